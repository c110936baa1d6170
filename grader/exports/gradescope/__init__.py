"""A Gradescope autograder. `packing` builds its zip; the other modules run inside it."""
