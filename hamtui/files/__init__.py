"""Reading text and TOML as people really save them."""
