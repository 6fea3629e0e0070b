"""Tables and charts of the student's progress."""
