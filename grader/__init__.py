"""What was answered: reading, marking, diagnosis, reports, the command line and the web page."""
