"""Keeping links out of the logs. Flask and waitress both name the path of a request that fails."""

import logging
import re
import traceback

# Half a token is enough to match, so that a link that was cut short is hidden too.
_TOKEN = re.compile(r"[0-9a-f]{16,}", re.IGNORECASE)


def hide_links(logger: logging.Logger) -> None:
    logger.addFilter(_without_links)


def _without_links(record: logging.LogRecord) -> bool:
    text = record.getMessage()
    if record.exc_info:
        text += "\n" + "".join(traceback.format_exception(*record.exc_info)).rstrip()
    record.msg, record.args, record.exc_info, record.exc_text = _TOKEN.sub("[hidden]", text), (), None, None
    return True
