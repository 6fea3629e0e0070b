"""One file for each thing that people type or paste."""
