"""Analysis of a code: weights, systematic form, bounds, and performance on a noisy channel."""
