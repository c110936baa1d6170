"""The web page: each student's problems with feedback, the live report, and open practice."""
