"""Running the stages: one job from end to end, and many jobs."""
