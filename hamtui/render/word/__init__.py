"""Drawings of one word: the board, the Venn diagram, the grid, the matrices and the division."""
