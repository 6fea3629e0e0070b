"""Binary codes: their definitions, encoding, decoding and analysis. Start with `code.py`."""
