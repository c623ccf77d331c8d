# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a page says besides its views: its tables, the general roughness and tolerances."""

from __future__ import annotations

import heapq
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from operator import itemgetter

from fitbench.drawing import tags
from fitbench.drawing.callouts import Callout
from fitbench.drawing.figures import elements as element_figures
from fitbench.drawing.figures import textures as texture_figures
from fitbench.drawing.figures.figure import CAPITAL, MEDIUM, Box, Figure, text_width
from fitbench.drawing.sheets import upkeep
from fitbench.drawing.style import Style
from fitbench.model.compat import DocumentObject
from fitbench.model.elements.statements import DataTable
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Specification
from fitbench.standards.roughness import Roughness

_EM_MM, _ROW_MM, _MOST_ROWS = 4.2, 6.0, 8
_STEP_MM, _BLOCK_AND_MARGINS_MM = 12, 225


@dataclass(frozen=True)
class Piece:
    """`corner` is the corner of the frame that it belongs in, as (right, top) of 0 or 1."""

    name: str
    text: str
    figure: Figure
    corner: tuple[int, int]
    inset_mm: float = 2

    @cached_property
    def box(self) -> Box:
        return self.figure.box

    @property
    def middle(self) -> complex:
        return sum(self.box.corners) / 4

    def places(self, frame: Box) -> Iterator[tuple[float, complex]]:
        """Return places for the figure's origin, the nearest to its corner first."""
        box, (right, top) = self.box, self.corner
        first = complex(
            frame.right - box.right - 2 if right else frame.left - box.left + 2,
            frame.top - box.top - self.inset_mm if top else frame.bottom - box.bottom + 2,
        )

        def column(across: int) -> Iterator[tuple[float, complex]]:
            # Finely along the frame, where it is most likely to end up.
            for up in range(0, max(1, int(frame.height - box.height)), _STEP_MM if across else 2):
                penalty = (across * (3 if right else 0.5) + up) / 8
                yield penalty, first + complex(across * (1 - 2 * right), up * (1 - 2 * top))

        columns = map(column, range(0, max(1, int(frame.width - box.width)), _STEP_MM))
        return heapq.merge(*columns, key=itemgetter(0))


def pieces(
    model: Snapshot,
    page: DocumentObject,
    parts: Sequence[DocumentObject],
    shown: Sequence[Callout],
    style: Style,
) -> Iterator[Piece]:
    """Yield what belongs on a page that draws these parts and states these callouts."""
    if (rows := fit_rows(shown, style)) and style.settings.fit_table == "shown":
        beside_block_mm = page.Template.Width.Value - _BLOCK_AND_MARGINS_MM
        yield Piece("table", repr(rows), table(rows, beside_block_mm), (0, 0))
    default = model.specification(parts[0], "default-roughness") if len(parts) == 1 else None
    if default and default.status == "ok" and isinstance(default.designation, Roughness):
        has_others = any(spec.kind == "roughness" for spec in model.by_part[parts[0]])
        figure = texture_figures.general_texture(default.designation, style, has_others=has_others)
        text = (
            f"{default.spec} {has_others} {style.settings.standard} "
            f"{style.settings.roughness_standard}"
        )
        yield Piece("roughness", text, figure, (1, int(style.is_eskd)))
    yield from data_tables(model, parts[0], style) if len(parts) == 1 else ()
    # Our own ISO title block has a field for it.
    if (shown or default) and (style.is_eskd or not hasattr(page, tags.SHEET)):
        note, figure = upkeep.general_note(model.doc, parts), Figure()
        words = f"Общие допуски по {note}" if style.is_eskd else f"General tolerances {note}"
        words += (", размеры в дюймах" if style.is_eskd else ", sizes in inches") * style.is_inch
        figure.text(0, words, _EM_MM)
        yield Piece("note", words, figure, (1, 0))


def of_whole_parts(model: Snapshot) -> list[Specification]:
    """Return the specifications that only a page of their part alone can state."""
    return [
        spec
        for spec in model.in_force.values()
        if spec.status == "ok"
        if spec.kind == "default-roughness"
        or any(isinstance(s, DataTable) for s in spec.statements)
    ]


def data_tables(model: Snapshot, part: DocumentObject, style: Style) -> list[Piece]:
    """GOST 2.403 leaves 20 mm above the table, for the general roughness."""
    specs = (spec for spec in model.by_part.get(part, ()) if spec.status == "ok")
    tables = [one for spec in specs for one in spec.statements if isinstance(one, DataTable)]
    return [
        Piece(
            f"data:{index}",
            repr(rows),
            element_figures.data_table(rows, style),
            (1, 1),
            18.5 if style.is_eskd else 2,
        )
        for index, rows in enumerate(table.eskd if style.is_eskd else table.iso for table in tables)
    ]


def fit_rows(shown: Iterable[Callout], style: Style) -> list[list[str]]:
    """Return the header and a row for each class on a page; nothing where no class is written."""
    if style.is_inch or style.settings.sizes in ("deviations", "limits"):
        return []
    rows = {}
    for callout in shown:
        for limits in (callout.limits, callout.shaft and callout.shaft.limits):
            if limits and limits.tolerance_class:
                size = "Ø" * (callout.kind == "diameter") + style.size(limits.nominal_mm)
                stated = f"{size}{'' if style.is_eskd else ' '}{limits.tolerance_class}"
                deviations = (one.strip() for one in style.aligned(*style.deviations(limits)))
                rows[callout.kind, limits.nominal_mm, stated] = [stated, *deviations]
    header = ["Размер", "Верхнее", "Нижнее"] if style.is_eskd else ["Size", "Upper", "Lower"]
    return [header, *(rows[key] for key in sorted(rows))] if rows else []


def table(rows: list[list[str]], room_mm: float = 0) -> Figure:
    """A long table goes on to the right, in three blocks or as many as there is room for."""
    header, body, figure, left = rows[0], rows[1:], Figure(), 0.0
    widths = [
        max(text_width(cell, _EM_MM) for cell in column) + 3 for column in zip(*rows, strict=True)
    ]
    blocks = max(3, int(room_mm / (sum(widths) + 3)))
    per_block = max(_MOST_ROWS, -(-len(body) // blocks))
    for first in range(0, len(body), per_block):
        block = [header, *body[first : first + per_block]]
        box = Box(left, 0, left + sum(widths), len(block) * _ROW_MM)
        figure.loop(*box.corners, width=MEDIUM)
        for row in range(1, len(block)):
            figure.line(complex(box.left, row * _ROW_MM), complex(box.right, row * _ROW_MM))
        for column, width in enumerate(widths):
            figure.line(left, complex(left, box.top))
            for row, cells in enumerate(block):
                baseline = box.top - row * _ROW_MM - (_ROW_MM + CAPITAL * _EM_MM) / 2 + 0.2
                figure.text(complex(left + width / 2, baseline), cells[column], _EM_MM, 0.5)
            left += width
        left += 3
    return figure
