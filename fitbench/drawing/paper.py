# SPDX-License-Identifier: LGPL-2.1-or-later
"""Paper size, scale and title block of the pages that FitBench makes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from fitbench.drawing import tags, upkeep
from fitbench.model import records
from fitbench.model.compat import Document, DocumentObject
from fitbench.standards.text import number

# ISO 5455, largest first.
_SCALES = (20, 10, 5, 2, 1, *(1 / (step * 10**power) for power in range(4) for step in (2, 5, 10)))
_SIZES_MM = {"A4": (297, 210), "A3": (420, 297)}
FRAME_MM, _BINDING_MM = 10, 20
TITLE_BLOCK_MM = (180, 24)
_LABEL_ROOM_MM = 24
_LONGEST_TITLE = 44


@dataclass(frozen=True)
class Cell:
    """A view's place in the grid of views, rows counting down, and its unscaled size."""

    column: int
    row: int
    width_mm: float
    height_mm: float


@dataclass(frozen=True)
class Plan:
    size: str
    scale: float
    centres: list[tuple[float, float]]


def plan(cells: Sequence[Cell]) -> Plan:
    """Choose A4 where the views fit on it without being small, and else A3."""
    small, large = _largest(cells, "A4"), _largest(cells, "A3")
    longest = max(max(cell.width_mm, cell.height_mm) for cell in cells)
    roomy = small.scale >= 1 and longest * small.scale >= 70
    return small if roomy or small.scale == large.scale else large


def _largest(cells: Sequence[Cell], size: str) -> Plan:
    width, height = _SIZES_MM[size]
    left, top = _BINDING_MM, height - FRAME_MM
    free = width - FRAME_MM - left, top - FRAME_MM - TITLE_BLOCK_MM[1]
    columns = _bands([(cell.column, cell.width_mm) for cell in cells])
    rows = _bands([(cell.row, cell.height_mm) for cell in cells])
    scale = next(
        (
            scale
            for scale in _SCALES
            if all(
                sum(bands.values()) * scale + 2 * _LABEL_ROOM_MM * len(bands) <= room
                for bands, room in zip((columns, rows), free, strict=True)
            )
        ),
        None,
    )
    if scale is None:  # so many views that their margins alone fill the sheet
        fill = max(sum(b.values()) / room for b, room in zip((columns, rows), free, strict=True))
        scale = next((scale for scale in _SCALES if scale * fill <= 0.5), _SCALES[-1])
    xs, ys = _spread(columns, scale, free[0]), _spread(rows, scale, free[1])
    return Plan(size, scale, [(left + xs[cell.column], top - ys[cell.row]) for cell in cells])


def _bands(sizes: list[tuple[int, float]]) -> dict[int, float]:
    return dict(sorted(sizes))  # the largest of each band comes last, and stays


def _spread(bands: dict[int, float], scale: float, room: float) -> dict[int, float]:
    margin = (room - sum(bands.values()) * scale) / len(bands) / 2
    centres, reached = {}, 0.0
    for band, size in bands.items():
        centres[band] = reached + margin + size * scale / 2
        reached += size * scale + 2 * margin
    return centres


def new_page(doc: Document, title: str, subject: str) -> DocumentObject:
    page = doc.addObject("TechDraw::DrawPage", "Sheet")
    page.Label = f"{title} sheet"
    records.add_property(page, "String", tags.SHEET, "Made by Annotate", records.INTERNAL)
    setattr(page, tags.SHEET, subject)
    template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    template.Template = _template("A3")
    page.Template = template
    page.KeepUpdated = True
    page.ProjectionType = 0  # first angle; 1.1 respelled the name
    return page


def set_up(page: DocumentObject, chosen: Plan, title: str, general_note: str) -> None:
    template, scale = page.Template, chosen.scale
    template.Template = _template(chosen.size)
    template.EditableTexts = {
        "Title": title if len(title) <= _LONGEST_TITLE else f"{title[: _LONGEST_TITLE - 1]}…",
        "Scale": f"{number(scale)}:1" if scale >= 1 else f"1:{number(1 / scale)}",
        upkeep.GENERAL_FIELD: general_note,
    }
    template.recompute()
    template.purgeTouched()
    records.update(page, Scale=float(scale))


def remove_page(page: DocumentObject) -> None:
    doc, names = page.Document, (page.Name, page.Template.Name)
    for name in names:
        if doc.getObject(name):
            doc.removeObject(name)


def _template(size: str) -> str:
    return str(Path(__file__).with_name(f"sheet-{size}.svg"))
