# SPDX-License-Identifier: LGPL-2.1-or-later
"""Paper size, scale and title block of the pages that FitBench makes."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from fitbench.drawing import tags
from fitbench.drawing.sheets import title_blocks
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.storage import records

# ISO 5455, largest first.
_SCALES = (20, 10, 5, 2, 1, *(1 / (step * 10**power) for power in range(4) for step in (2, 5, 10)))
_LEAST_SUBJECT_MM, _LEAST_FEATURE_MM = 70, 5
_AROUND_VIEWS, _TIGHT_MARGINS = 0.7, 0.8


@dataclass(frozen=True)
class Cell:
    """A view's place in the grid of views, rows counting down, and its unscaled size."""

    column: int
    row: int
    width_mm: float
    height_mm: float
    labels: int = 0

    @property
    def margin_mm(self) -> float:
        return min(60, 18 + 5 * self.labels**0.5 + 0.5 * self.labels)


@dataclass(frozen=True)
class Plan:
    size: str
    scale: float
    centres: list[tuple[float, float]]


def plan(
    cells: Sequence[Cell],
    standard: str,
    smallest_mm: float,
    strip_mm: float,
    beside_mm: float,
    above_scale: float = 0,
) -> Plan:
    """Choose the smallest paper on which the subject and its smallest size can be read.

    `strip_mm` is the height of what stands at the foot of the page besides the title block,
    and `beside_mm` the width of a table to the right of the views. With `above_scale`, it is
    the smallest paper that allows a larger scale, where one does.
    """
    # GOST 2.104 allows A4 upright only.
    sizes = list(title_blocks.SIZES_MM)[standard == "ESKD" or beside_mm > 0 :]
    plans = [_largest(cells, size, standard, strip_mm, beside_mm) for size in sizes]
    if larger := [one for one in plans if one.scale > above_scale > 0]:
        return larger[0]
    longest = max(max(cell.width_mm, cell.height_mm) for cell in cells)
    labels = [cell.labels for cell in cells]
    least_mm = min(200, _LEAST_SUBJECT_MM + 9 * max(labels))
    # A subject with few labels may be reduced further before it takes larger paper.
    least_scales = (
        {"A4": 1, "A3": 0.5, "A2": 0.2} if sum(labels) < 6 else {"A4": 1, "A3": 1, "A2": 0.5}
    )
    for one in plans:
        is_legible = (
            longest * one.scale >= least_mm and smallest_mm * one.scale >= _LEAST_FEATURE_MM
        )
        is_enough = one.scale >= least_scales.get(one.size, 0) and (is_legible or one.size != "A4")
        if is_enough or one.scale == plans[-1].scale:
            # Scales are far apart, so narrower margins are better than a half-empty sheet.
            return _largest(cells, one.size, standard, strip_mm, beside_mm, _TIGHT_MARGINS)
    return plans[-1]


def _largest(
    cells: Sequence[Cell],
    size: str,
    standard: str,
    strip_mm: float,
    beside_mm: float,
    margins: float = 1,
) -> Plan:
    frame, foot = (
        title_blocks.frame(size, standard),
        max(strip_mm, title_blocks.BLOCKS_MM[standard][1]),
    )
    free = frame.width - beside_mm, frame.height - foot
    columns = _bands([(cell.column, cell.width_mm, cell.margin_mm) for cell in cells])
    rows = _bands([(cell.row, cell.height_mm, cell.margin_mm) for cell in cells])

    def fits(scale: float, share: float) -> bool:
        return all(
            sum(length * scale + 2 * share * margin for length, margin in bands.values()) <= room
            for bands, room in zip((columns, rows), free, strict=True)
        )

    # With very many views, their margins alone can fill the sheet.
    scale = next((s for share in (margins, 0.4, 0) for s in _SCALES if fits(s, share)), _SCALES[-1])
    xs, ys = _spread(columns, scale, free[0]), _spread(rows, scale, free[1])
    return Plan(
        size, scale, [(frame.left + xs[cell.column], frame.top - ys[cell.row]) for cell in cells]
    )


def _bands(cells: list[tuple[int, float, float]]) -> dict[int, tuple[float, float]]:
    bands: dict[int, tuple[float, float]] = {}
    for band, length, margin in sorted(cells):
        bands[band] = length, max(margin, bands.get(band, (0, 0))[1])
    return bands


def _spread(bands: dict[int, tuple[float, float]], scale: float, room: float) -> dict[int, float]:
    """Room beyond the margins goes mostly around the views, so that they stand together."""
    spare = room - sum(length * scale for length, _ in bands.values())
    margins = sum(margin for _, margin in bands.values())
    around = _AROUND_VIEWS * max(0, spare - 2 * margins)
    centres, reached = {}, around / 2
    for band, (length, margin) in bands.items():
        taken = length * scale + margin * (spare - around) / margins
        centres[band], reached = reached + taken / 2, reached + taken
    return centres


def new_page(doc: Document, title: str, subject: str) -> DocumentObject:
    page = doc.addObject("TechDraw::DrawPage", "Sheet")
    page.Label = f"{title} sheet"
    records.add_property(page, "String", tags.SHEET, "Made by Annotate", records.INTERNAL)
    setattr(page, tags.SHEET, subject)
    template = doc.addObject("TechDraw::DrawSVGTemplate", "Template")
    template.Template = title_blocks.template("A3", "ISO")
    page.Template = template
    page.KeepUpdated = True
    page.ProjectionType = 0  # first angle; 1.1 respelled the name
    return page


def paper_of(page: DocumentObject) -> tuple[str, str] | None:
    """Return the size and standard of a page whose template is one of ours."""
    template = page.Template
    sizes = [
        size
        for size, (width, _) in title_blocks.SIZES_MM.items()
        if abs(width - template.Width.Value) < 1
    ]
    standard = title_blocks.standard_with(getattr(template, "EditableTexts", {}))
    return (sizes[0], standard) if sizes and standard else None


def set_up(
    page: DocumentObject, size: str, standard: str, values: dict[str, str], *, cut: bool = True
) -> None:
    """Give a page its template and fill it in; with `cut`, text is shortened to its cell."""
    template = page.Template
    if paper_of(page) != (size, standard):
        template.Template = title_blocks.template(size, standard)
    texts = title_blocks.fitted(standard, values)
    template.EditableTexts = texts if cut else {name: values.get(name, "-") for name in texts}
    template.recompute()
    template.purgeTouched()
    page.purgeTouched()


def remove_page(page: DocumentObject) -> None:
    doc, names = page.Document, (page.Name, page.Template.Name)
    for name in names:
        if doc.getObject(name):
            doc.removeObject(name)
