"""Tables about a whole code: its properties, its error patterns and its probabilities."""
