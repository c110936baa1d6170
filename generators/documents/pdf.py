"""Documents as PDF, set by Typst."""

import json
from functools import cache
from pathlib import Path

import typst

from generators.documents.document import Document
from generators.documents.maths import GROUPS
from generators.errors import InputError

_TEMPLATE = Path(__file__).with_name("templates") / "document.typ"

#: Typst carries the first two itself. It looks through the system's fonts for what these lack.
FONTS = (
    "Libertinus Serif",
    "New Computer Modern Math",
    "Noto Serif",
    "Noto Serif CJK SC",
    "Noto Naskh Arabic",
)


@cache
def system_fonts() -> typst.Fonts:
    return typst.Fonts()


def pdf_bytes(document: Document, paper: str) -> bytes:
    """`paper` is one of Typst's names, such as "a4" or "us-letter"."""
    inputs = {
        "document": json.dumps(document, default=vars, ensure_ascii=False),
        "fonts": json.dumps(FONTS),
        "groups": json.dumps(GROUPS),
        "paper": paper,
    }
    try:
        data = _compiler().compile(format="pdf", sys_inputs=inputs)
    except typst.TypstError as error:
        raise InputError(f"the PDF for student '{document.student}' cannot be set: {error}") from error
    assert isinstance(data, bytes)
    return data


@cache
def _compiler() -> typst.Compiler:
    return typst.Compiler(_TEMPLATE, font_paths=system_fonts())
