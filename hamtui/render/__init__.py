"""Pure functions that turn results into lines of styled text."""
