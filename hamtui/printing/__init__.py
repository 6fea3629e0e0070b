"""What commands and line mode print: text, tables and JSON."""
