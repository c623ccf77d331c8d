# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read a delimited text file as spreadsheets save it."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Collection
from dataclasses import dataclass
from pathlib import Path

from fitbench.errors import FitbenchError

LARGEST_FILE_BYTES = 100_000_000
_HEADER_WITHIN_ROWS = 50
_HEADER = re.compile(r"(.*?)(?:\s*[(\[]\s*(.*?)\s*[)\]]|[\s,_]+(mm|um|µm|in))?")


@dataclass(frozen=True)
class Table:
    """The rows under a header, by line number, with the unit that each header names."""

    units: dict[str, str | None]
    rows: list[tuple[int, dict[str, str]]]


def read_table(path: Path, required: Collection[str]) -> Table:
    """Read the rows below the first row that holds all the `required` headers."""
    text = _read_text(path)
    for delimiter in ",;\t|":
        rows = csv.reader(io.StringIO(text, newline=""), delimiter=delimiter, skipinitialspace=True)
        try:
            for _, cells in zip(range(_HEADER_WITHIN_ROWS), rows, strict=False):
                header = [_split_header(cell) for cell in cells]
                if set(required) <= {name for name, _ in header}:
                    body = [(rows.line_num, row) for row in rows if any(c.strip() for c in row)]
                    return _table(path, header, body)
        except csv.Error as error:
            raise FitbenchError(f"{path.name}, line {rows.line_num}: {error}.") from error
    raise FitbenchError(f"{path.name} has no header row with the columns {', '.join(required)}.")


def _table(
    path: Path,
    header: list[tuple[str, str | None]],
    body: list[tuple[int, list[str]]],
) -> Table:
    names = [name for name, _ in header]
    for name in names:
        if name and names.count(name) > 1:
            raise FitbenchError(f"{path.name} has two columns named '{name}'.")
    rows = []
    for line, cells in body:
        if any(cell.strip() for cell in cells[len(names) :]):
            raise FitbenchError(
                f"{path.name}, line {line}: more cells than the header has. "
                "A decimal comma needs quotes, or semicolons between the cells."
            )
        rows.append((line, {name: cell.strip() for name, cell in zip(names, cells, strict=False)}))
    return Table(dict(header), rows)


def _split_header(cell: str) -> tuple[str, str | None]:
    match = _HEADER.fullmatch(" ".join(cell[:100].lower().replace("μ", "µ").split()))
    assert match
    return match[1], match[2] or match[3]


def _read_text(path: Path) -> str:
    try:
        if path.stat().st_size > LARGEST_FILE_BYTES:
            raise FitbenchError(f"{path.name} is over 100 MB, which is too large to read.")
        text = _decode(path.read_bytes())
    except OSError as error:
        raise FitbenchError(f"Cannot read {path}: {error.strerror}.") from error
    if "\0" in text:
        raise FitbenchError(f"{path.name} is not a text file; save it as CSV.")
    return text.rstrip("\x1a")


def _decode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16", "replace")
    if data[1:8:2] == b"\0\0\0\0":
        return data.decode("utf-16-le", "replace")
    if data[0:8:2] == b"\0\0\0\0":
        return data.decode("utf-16-be", "replace")
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        # Digits, signs, ± and µ are the same in both code pages, so only names depend on this.
        cyrillic_word = re.search(rb"[\xc0-\xff]{3}", data)
        return data.decode("cp1251" if cyrillic_word else "cp1252", "replace")
