"""What is asked: problem types, draws, assignments, rosters and handouts."""
