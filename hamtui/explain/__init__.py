"""Worked solutions and the diagnosis of mistakes, as data."""
