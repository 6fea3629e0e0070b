"""The working for a code as a whole: its forms, distance, bounds and error probabilities."""
