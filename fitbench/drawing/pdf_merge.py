# SPDX-License-Identifier: LGPL-2.1-or-later
"""Join the one-page PDFs that TechDraw writes; FreeCAD brings no PDF library.

It handles what Qt writes, a plain cross-reference table, and nothing else.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from itertools import pairwise

from fitbench.errors import FitbenchError

_REFERENCE = re.compile(rb"(\d+) 0 (R|obj)\b")
_CATALOG, _PAGES = 1, 2


def merge(documents: Sequence[bytes]) -> bytes:
    if len(documents) == 1:
        return documents[0]
    objects: dict[int, bytes] = {}
    pages = []
    for document in documents:
        shift = max(objects, default=_PAGES)
        for number, body in _objects(document).items():
            head, marker, stream = body.partition(b"stream")
            head = _renumbered(head, shift)
            if re.search(rb"/Type\s*/Page\b", head):
                head = re.sub(rb"/Parent \d+ 0 R", b"/Parent %d 0 R" % _PAGES, head)
                pages.append(number + shift)
            objects[number + shift] = head + marker + stream
    kids = b" ".join(b"%d 0 R" % page for page in pages)
    for number, entries in (
        (_CATALOG, b"/Type /Catalog /Pages %d 0 R" % _PAGES),
        (_PAGES, b"/Type /Pages /Kids [%s] /Count %d" % (kids, len(pages))),
    ):
        objects[number] = b"%d 0 obj\n<< %s >>\nendobj\n" % (number, entries)
    return _assembled(objects)


def _objects(document: bytes) -> dict[int, bytes]:
    pointer = re.search(rb"startxref\s+(\d+)\s+%%EOF\s*$", document)
    table = int(pointer[1]) if pointer else 0
    if not re.match(rb"xref\s+0 ", document[table:]):
        raise FitbenchError("FreeCAD wrote a PDF that FitBench cannot join to others.")
    entries = re.findall(rb"(\d{10}) \d{5} ([nf])", document[table:])
    starts = sorted((int(at), n) for n, (at, use) in enumerate(entries) if use == b"n" and int(at))
    return {n: document[start:end] for (start, n), (end, _) in pairwise([*starts, (table, 0)])}


def _renumbered(head: bytes, shift: int) -> bytes:
    return _REFERENCE.sub(lambda match: b"%d 0 %s" % (int(match[1]) + shift, match[2]), head)


def _assembled(objects: dict[int, bytes]) -> bytes:
    size = max(objects) + 1
    output = bytearray(b"%PDF-1.6\n%\xe2\xe3\xcf\xd3\n")
    table = bytearray(b"xref\n0 %d\n" % size)
    for number in range(size):
        table += (
            b"%010d 00000 n \n" % len(output) if number in objects else b"0000000000 65535 f \n"
        )
        output += objects.get(number, b"")
    trailer = b"trailer\n<< /Size %d /Root %d 0 R >>\nstartxref\n%d\n%%%%EOF\n"
    return bytes(output + table + trailer % (size, _CATALOG, len(output)))
