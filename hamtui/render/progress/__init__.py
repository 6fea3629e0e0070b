"""The student's progress."""
