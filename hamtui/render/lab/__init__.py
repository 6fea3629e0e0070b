"""The Lab's views."""
