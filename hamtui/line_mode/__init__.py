"""Line mode: plain prompts, for screen readers, dumb terminals and pipes."""
