# SPDX-License-Identifier: LGPL-2.1-or-later
"""Tell whether a part's whole geometry has moved in its own coordinates, as a new export's may.

Then a face can lie exactly where another lay, and its place alone would name the wrong one.
"""

from __future__ import annotations

import hashlib
from typing import Any

from FreeCAD import Vector

from fitbench.model.geometry.scan import Scan
from fitbench.model.geometry.surfaces import Cylinder, Plane, Surface
from fitbench.model.geometry.vectors import SAME_LENGTH_MM, xyz

Pose = dict[str, Any]
NONE: Pose = {"figure": "", "middle": [0, 0, 0], "least": [0, 0, 0], "most": [0, 0, 0]}


def pose(now: Scan) -> Pose:
    """Return where a shape is, and in `figure` a digest of what moving or mirroring it keeps."""
    if "pose" not in now.derived:
        centres: dict[Surface, Vector] = {s: s.centre for s in now.planes}
        centres.update((s, s.centre) for s in now.cylinders)
        middle = sum(centres.values(), Vector()) / max(len(centres), 1)
        figure = [
            (s.faces, s.kind, round((centres.get(s, middle) - middle).Length, 3), _size(s))
            for s in sorted(now.surfaces, key=lambda surface: surface.faces)
        ]
        points = [xyz(corner) for plane in now.planes for corner in plane.corners]
        points += [xyz(end) for one in now.cylinders for end in (one.start, one.end)]
        axes = list(zip(*points or [(0, 0, 0)], strict=True))
        place = {"middle": xyz(middle), "least": map(min, axes), "most": map(max, axes)}
        now.derived["pose"] = {
            "figure": hashlib.sha256(repr(figure).encode()).hexdigest()[:16],
            **{key: [round(value, 4) + 0.0 for value in point] for key, point in place.items()},
        }
    return now.derived["pose"]


def is_turned(old: Pose, new: Pose) -> bool:
    """Whether the same faces, with the same numbers, were turned or mirrored together."""
    first, *others = (Vector(*new[key]) - Vector(*old[key]) for key in ("middle", "least", "most"))
    is_shifted = all((first - other).Length <= SAME_LENGTH_MM for other in others)
    return old["figure"] == new["figure"] and not is_shifted


def likely_shifts(old: Pose, new: Pose) -> list[Vector]:
    """Return how far each end of a shape went, along the axes on which both went the same way."""
    ends = [[b - a for a, b in zip(old[key], new[key], strict=True)] for key in ("least", "most")]
    together = [a * b > SAME_LENGTH_MM**2 for a, b in zip(*ends, strict=True)]
    shifts = [Vector(*(v * on for v, on in zip(end, together, strict=True))) for end in ends]
    return shifts if any(together) else []


def _size(surface: Surface) -> float:
    if isinstance(surface, Plane):
        return round((surface.corners[2] - surface.corners[0]).Length, 3)
    return round(surface.diameter_mm, 3) if isinstance(surface, Cylinder) else 0
