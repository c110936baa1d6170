"""One module a problem type; each defines `problem`."""
