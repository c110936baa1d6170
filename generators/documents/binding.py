"""Joining PDFs into one for printing, written as they come.

pypdf's own writer keeps every page in memory. Here a PDF is taken apart into objects named by the hash
of their content, in a worker, and the binder only numbers them; what several PDFs share is stored once.
"""

import hashlib
import io
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby
from typing import Any, BinaryIO, cast

from pypdf import PdfReader
from pypdf.generic import ArrayObject, DictionaryObject, IndirectObject, StreamObject

#: An object's text, in which each `str` is the hash of another object that it refers to.
Body = list[bytes | str]

_KEPT_OF_PAGE = ("/Contents", "/Resources", "/MediaBox", "/Group")
_MOST_REMEMBERED = 50_000
_CATALOGUE, _PAGE_TREE = 1, 2


@dataclass(frozen=True)
class Leaves:
    """The pages of one PDF, and the objects that they use, each after those that it refers to."""

    objects: dict[str, Body]
    pages: list[Body]


def leaves_of(pdf: bytes) -> Leaves:
    """Take apart a PDF that Typst wrote. A blank page is added where the last sheet has a side to spare."""
    objects: dict[str, Body] = {}
    hashes: dict[int, str] = {}

    def entries(items: Any) -> Body:
        return [piece for key, value in items for piece in (*body(key), b" ", *body(value), b" ")]

    def body(item: Any) -> Body:
        if isinstance(item, IndirectObject):
            if item.idnum not in hashes:
                found = _joined(body(item.get_object()))
                digest = hashlib.sha256(b"\0".join(p if isinstance(p, bytes) else p.encode() for p in found))
                hashes[item.idnum] = digest.hexdigest()
                objects[digest.hexdigest()] = found
            return [hashes[item.idnum]]
        if isinstance(item, StreamObject):
            # The stream is copied still compressed; pypdf gives it that way only by writing it out.
            data = _written(item).partition(b"\nstream\n")[2].removesuffix(b"\nendstream")
            described = entries(pair for pair in item.items() if pair[0] != "/Length")
            return [b"<<", *described, b"/Length %d>>\nstream\n" % len(data), data, b"\nendstream"]
        if isinstance(item, DictionaryObject):
            return [b"<<", *entries(item.items()), b">>"]
        if isinstance(item, ArrayObject):
            return [b"[", *(piece for member in item for piece in (*body(member), b" ")), b"]"]
        return [_written(item)]

    read = PdfReader(io.BytesIO(pdf), strict=True).pages
    pages = [_joined(entries(pair for pair in page.items() if pair[0] in _KEPT_OF_PAGE)) for page in read]
    if len(pages) % 2:
        pages.append([b"/Resources <<>> /MediaBox ", _written(read[-1].mediabox)])
    return Leaves(objects, pages)


class Binder:
    """Call `add` for each PDF, then `finish`. Of a page, only a few numbers stay in memory."""

    def __init__(self, file: BinaryIO) -> None:
        self._file = file
        self._offsets = [0] * _PAGE_TREE
        self._pages: list[int] = []
        self._numbers: dict[str, int] = {}
        file.write(b"%PDF-1.7\n%\x80\x80\x80\x80\n")

    def add(self, leaves: Leaves) -> None:
        if len(self._numbers) > _MOST_REMEMBERED:
            self._numbers.clear()
        for name, body in leaves.objects.items():
            if name not in self._numbers:
                self._numbers[name] = self._write(body)
        for page in leaves.pages:
            self._pages.append(self._write([b"<</Type /Page /Parent %d 0 R " % _PAGE_TREE, *page, b">>"]))

    def finish(self) -> None:
        kids = b"\n".join(b"%d 0 R" % page for page in self._pages)
        self._write([b"<</Type /Pages /Count %d /Kids [%b]>>" % (len(self._pages), kids)], _PAGE_TREE)
        self._write([b"<</Type /Catalog /Pages %d 0 R>>" % _PAGE_TREE], _CATALOGUE)
        start, size = self._file.tell(), len(self._offsets) + 1
        self._file.write(b"xref\n0 %d\n0000000000 65535 f \n" % size)
        self._file.writelines(b"%010d 00000 n \n" % offset for offset in self._offsets)
        self._file.write(b"trailer\n<</Size %d /Root %d 0 R>>\n" % (size, _CATALOGUE))
        self._file.write(b"startxref\n%d\n%%%%EOF\n" % start)

    def _write(self, body: Body, number: int | None = None) -> int:
        if number is None:
            self._offsets.append(0)
            number = len(self._offsets)
        self._offsets[number - 1] = self._file.tell()
        text = b"".join(p if isinstance(p, bytes) else b"%d 0 R" % self._numbers[p] for p in body)
        self._file.write(b"%d 0 obj\n%b\nendobj\n" % (number, text))
        return number


def _written(item: Any) -> bytes:
    buffer = io.BytesIO()
    item.write_to_stream(buffer)
    return buffer.getvalue()


def _joined(body: Body) -> Body:
    return [
        piece
        for kind, run in groupby(body, type)
        for piece in ([b"".join(cast("Iterable[bytes]", run))] if kind is bytes else run)
    ]
