"""One screen to a file. A screen composes widgets, and handles their messages."""
