"""Every workaround for Textual or a terminal. Each says what goes wrong without it.

Each fault was last reproduced with Textual 8.2.8. Only this folder uses Textual's private names.
"""
