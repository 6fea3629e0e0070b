"""What commands and line mode print: text, tables and the fields of JSON."""
