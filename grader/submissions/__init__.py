"""From the files that students sent to the text of each answer."""

from grader.submissions.model import Collected, Skipped, Submission

__all__ = ["Collected", "Skipped", "Submission"]
