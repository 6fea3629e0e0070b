"""Arguments, one-shot commands, line mode and worksheets."""
