"""Each takes a value to show, and posts typed messages. None knows a screen or the app."""
