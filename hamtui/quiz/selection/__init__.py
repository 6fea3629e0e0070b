"""Selection of the questions of a round, by a seed or by the student's mastery."""
