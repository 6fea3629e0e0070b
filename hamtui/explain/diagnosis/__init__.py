"""Diagnosis of a wrong answer, by running faulty procedures until one gives that answer."""
