"""The files that hamtui keeps between runs: settings, progress and packs."""
