"""Questions, marking, sessions, mastery and packs. No terminal."""
