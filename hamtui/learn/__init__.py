"""The lesson and the formula sheet, in any notation: one text for the app and line mode."""
