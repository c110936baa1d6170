"""From the files that students sent to the text of each answer."""

from grader.submissions.collecting import collect, read_own_answers
from grader.submissions.model import Collected, Skipped, Submission
from grader.submissions.questions import Questions

__all__ = ["Collected", "Questions", "Skipped", "Submission", "collect", "read_own_answers"]
