"""Packs, which are quizzes written as TOML: loading them and checking them."""
