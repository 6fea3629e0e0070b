"""Reading text and TOML files, in the encodings and styles in which users save them."""
