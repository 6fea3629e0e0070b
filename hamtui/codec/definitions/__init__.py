"""One file for each way of defining a code. Each builds a `Code`."""
