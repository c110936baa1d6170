"""What is true: physics, solvers and the step engine, in plain SI."""
