"""Bits, conventions, codes and decoding. Standard library only."""
