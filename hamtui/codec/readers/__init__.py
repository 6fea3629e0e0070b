"""Parsers for what users type or paste, with one module for each type of input."""
