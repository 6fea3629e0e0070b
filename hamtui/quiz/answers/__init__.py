"""Readers for what a student types. Each answer format has a grammar.

Every word must fit the grammar, and the text must have exactly one meaning. Any other text raises
`InputError`, and does not count as an attempt.
"""
