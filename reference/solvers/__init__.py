"""One module a problem type; each defines `solver`."""
