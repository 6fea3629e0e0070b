"""The command line: its arguments, and a function for each command."""
