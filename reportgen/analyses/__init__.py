"""One module or folder for each `type:` in a job, with its options, its result and `run`."""
