"""What the screens show and share. Nothing here imports Textual."""
