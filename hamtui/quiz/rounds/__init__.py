"""A round that is in progress: practice or an exam, and the student's attempts."""
