"""The report as a PowerPoint deck: `outline` chooses, `layout` places, `shapes` and `deck` write."""
