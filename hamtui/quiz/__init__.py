"""Questions, marking, rounds, mastery and packs. Nothing here uses the terminal."""
