"""The sprint: the word and the clock while it runs, its result, and the choices for the next."""
