"""Simulated students, with the truth about what each did, for demos and for measuring the diagnosis."""
