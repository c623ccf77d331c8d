# SPDX-License-Identifier: LGPL-2.1-or-later
"""Load the standards' tables from YAML."""

from __future__ import annotations

import math
import os
from bisect import bisect_left
from dataclasses import dataclass
from functools import cache
from pathlib import Path
from typing import Any

import yaml

from fitbench.errors import FitbenchError
from fitbench.resources import resource

OVERRIDE_VARIABLE = "FITBENCH_TABLES"


@dataclass(frozen=True)
class SizeTable:
    """A table with one row per size range: over one size, up to and including the next."""

    starts_mm: float
    ends_mm: tuple[float, ...]
    rows: tuple[dict[str, float | None], ...]
    doubts: tuple[tuple[frozenset[str], float, str], ...]

    def value(self, column: str, size_mm: float) -> float | None:
        """Return a cell, or None where the standard defines nothing."""
        index = bisect_left(self.ends_mm, size_mm)
        if not size_mm >= self.starts_mm or index == len(self.rows):
            return None
        return self.rows[index].get(column)

    def span_mm(self, column: str) -> tuple[float, float]:
        """Return the sizes between which a column is filled."""
        filled = [i for i, row in enumerate(self.rows) if row.get(column) is not None]
        return (self.starts_mm, *self.ends_mm)[filled[0]], self.ends_mm[filled[-1]]

    def warnings(self, column: str, size_mm: float) -> tuple[str, ...]:
        """Return what a user must be told about a cell that is not verified."""
        return tuple(
            why for columns, over, why in self.doubts if column in columns and size_mm > over
        )


def table_path(name: str) -> Path:
    """Return a table's file; the shop's own copy wins over ours."""
    folder = os.environ.get(OVERRIDE_VARIABLE)
    if folder and (own := Path(folder, f"{name}.yaml")).is_file():
        return own
    return resource("tables", f"{name}.yaml")


@cache
def read_table(path: Path) -> Any:
    try:
        return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except (OSError, yaml.YAMLError) as error:
        reason = " ".join(str(error).split())
        raise FitbenchError(f"The table {path} cannot be read: {reason}") from error


def size_table(name: str) -> SizeTable:
    return _size_table(name, os.environ.get(OVERRIDE_VARIABLE))


@cache
def _size_table(name: str, _override_folder: str | None) -> SizeTable:
    path = table_path(name)
    data = read_table(path)
    try:
        columns = data["columns"]
        rows = [
            {c: None if v is None else float(v) for c, v in zip(columns, row, strict=True)}
            for row in data["rows"]
        ]
        starts = [row["over_mm"] or 0.0 for row in rows]
        ends = [row["up_to_mm"] or math.inf for row in rows]
        if not rows or starts[1:] != ends[:-1] or ends != sorted(ends):
            raise ValueError("its size ranges do not follow one another")
        doubts = [
            (frozenset(d["columns"]), float(d.get("over_mm", 0)), str(d["reason"]))
            for d in data.get("unverified", ())
        ]
    except (KeyError, TypeError, ValueError) as error:
        raise FitbenchError(f"The table {path} is malformed: {error}") from error
    if path != resource("tables", path.name):
        doubts.append((frozenset(columns), 0.0, f"uses the shop's own table {path}"))
    return SizeTable(starts[0], tuple(ends), tuple(rows), tuple(doubts))
