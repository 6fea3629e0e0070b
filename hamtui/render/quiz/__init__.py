"""A question, the feedback on its answer, and the state of a round."""
