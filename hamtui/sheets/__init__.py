"""Worksheets: the quiz's questions on paper, in Moodle, or for a program."""
