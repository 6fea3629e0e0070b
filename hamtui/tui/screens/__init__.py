"""One Textual screen to a file: it holds the state, and handles the messages of its widgets."""
