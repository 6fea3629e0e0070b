"""Reading what a student types. Each form of answer has a grammar, and a file.

Every word must have a place in the grammar, and the text exactly one meaning. Any other text
raises `InputError`, which costs the student nothing.
"""
