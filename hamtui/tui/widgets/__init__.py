"""Widgets that show values and post messages. None imports a screen or the app."""
