"""`compare`: whether suppliers, plants or variants differ, or whether a change has helped."""
