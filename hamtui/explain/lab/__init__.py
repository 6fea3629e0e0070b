"""The values that the Lab shows: one word, a message of several words, and error-rate curves."""
