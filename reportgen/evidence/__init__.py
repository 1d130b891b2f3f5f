"""What a PDF encloses so that its receiver can recompute it: packing a `Case` into files, and reading it back."""
