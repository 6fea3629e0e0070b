"""The working for encoding and decoding, step by step."""
