"""The working for questions on a code as a whole: its forms, distance, bounds and chances."""
