"""Modal screens. Each returns a value, or None if it is cancelled."""
