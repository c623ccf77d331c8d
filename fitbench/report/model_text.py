# SPDX-License-Identifier: LGPL-2.1-or-later
"""What was read from a model, or done to it, as a person reads it in a terminal."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

from fitbench.report.text import clearances, table
from fitbench.standards.text import number, size_range

if TYPE_CHECKING:
    from fitbench.drawing.annotated import Annotated
    from fitbench.model.elements.gears.pairs import GearPair
    from fitbench.model.features import Feature
    from fitbench.model.mates import Mate
    from fitbench.model.sketches import Dimension
    from fitbench.model.specifications import Specification


def size_text(kind: str, size_mm: float) -> str:
    sign = {"hole": "Ø", "shaft": "Ø", "diameter": "Ø", "radius": "R"}.get(kind, "")
    return sign + number(size_mm, 4)


def feature_text(feature: Feature) -> str:
    return feature.name or size_text(feature.kind, feature.size_mm)


def mate_size_text(mate: Mate) -> str:
    if mate.name:
        return mate.name
    shaft = f" / Ø{number(mate.size_mm - mate.clearance_mm, 4)}" if mate.clearance_mm else ""
    return size_text("hole", mate.size_mm) + shaft


def backlash(pair: GearPair) -> str:
    if pair.backlash_min_um is None or pair.backlash_max_um is None:
        return pair.fault or "no backlash is known until both gears have limits of thickness"
    return f"backlash {number(pair.backlash_min_um)} … {number(pair.backlash_max_um)} µm"


def model_text(
    features: Sequence[Feature],
    candidates: Sequence[Feature],
    mates: Sequence[Mate],
    near_mates: Sequence[Mate],
    gear_pairs: Sequence[GearPair],
    dimensions: Sequence[Dimension],
    specifications: Sequence[Specification],
) -> str:
    def mate_rows(found: Sequence[Mate]) -> list[list[str]]:
        return [[mate_size_text(m), m.spec or "", m.hole, m.shaft] for m in found]

    def faces(refs: Sequence[str]) -> str:
        return ", ".join(
            [*refs[:1], *(ref.rpartition(".")[2] for ref in refs[1:6]), *["…"] * (len(refs) > 6)]
        )

    sections = {
        "Features": [
            [f.kind, feature_text(f), f.spec or "", f.part, faces(f.refs)] for f in features
        ],
        "Candidates, to confirm by assigning": [
            [f.kind, feature_text(f), f.suggestion, f.part, f.ref] for f in candidates
        ],
        "Mates (hole, shaft)": mate_rows(mates),
        "Modelled in two sizes (hole, shaft)": mate_rows(near_mates),
        "Gear pairs": [
            [p.name, f"{p.pinion_part} / {p.wheel_part}", backlash(p)] for p in gear_pairs
        ],
        "Dimensions in sketches and drawings": [
            [d.source, d.name, size_text(d.kind, d.size_mm), d.spec or "", " ".join(d.refs)]
            for d in dimensions
        ],
        "Specifications": [
            [s.label, f"{s.status}: {s.problem}" if s.problem else faces(s.refs)]
            for s in specifications
        ],
    }
    blocks = [f"{title}\n{table(rows)}" for title, rows in sections.items() if rows]
    return "\n\n".join(blocks) or "No features: the model has no holes, shafts or parallel faces."


def fit_rows(mates: Sequence[Mate]) -> list[list[str]]:
    return [
        [f"{mate_size_text(m)} {m.spec}", f"{m.hole_part} / {m.shaft_part}", clearances(m.fit)]
        for m in mates
        if m.fit
    ]


def fits_text(mates: Sequence[Mate]) -> str:
    return f"Fits\n{table(fit_rows(mates))}"


def stored_text(specifications: Sequence[Specification]) -> str:
    lines = [
        f"Stored {spec.label}"
        + (f", {size_range(spec.limits.min_mm, spec.limits.max_mm)}" if spec.limits else "")
        for spec in specifications
    ]
    return "\n".join(lines) or "Nothing to store."


def annotated_text(done: Annotated) -> str:
    sections = {
        "New pages": done.new_pages,
        "Added": done.added,
        "Updated": done.updated,
        "Removed": done.removed,
        "Left out": done.left_out,
        "Too crowded to stand clear": done.crowded,
    }
    blocks = [
        f"{title}\n{table([line] for line in lines)}" for title, lines in sections.items() if lines
    ]
    return "\n".join(blocks) or "Nothing to add or update."
