"""A code as a whole: its weights, its forms, its bounds, and how it fares on a noisy channel."""
