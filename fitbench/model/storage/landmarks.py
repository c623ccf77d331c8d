# SPDX-License-Identifier: LGPL-2.1-or-later
"""Know a face by its distances from the part's rarest faces.

A new export may be turned or mirrored, numbered anew and edited too. Another face can then lie
just where the stored one lay, but not at its distances from the rest.
"""

from __future__ import annotations

from collections import Counter
from itertools import islice
from typing import Any

import numpy as np
from FreeCAD import Vector

from fitbench.model.geometry.neighbours import as_array
from fitbench.model.geometry.scan import Scan
from fitbench.model.geometry.surfaces import Cylinder, OtherFace, Plane, Surface
from fitbench.model.geometry.vectors import SAME_LENGTH_MM
from fitbench.model.grouping import grouped
from fitbench.model.storage.stored_json import fits

_MOST_ALIKE, _MOST_TRIED, _MOST_STORED = 8, 32, 12
_LEAST_VOTES = 3
_OFF_HALVES_MM = 1.37e-4  # so that no modelled size lies where rounding could go either way


def take(now: Scan, surface: Surface) -> list[list[Any]]:
    """Return rows of a sort of face and its distance, the most telling first.

    Each row also counts the faces of this kind at that distance, and those of this very sort.
    """
    centre, own, rows = _centre(now, surface), _sort(surface), []
    marks = ((sort, point) for sort, points in _sorts(now).items() for point in points)
    for sort, distance in {
        (sort, round(centre.distanceToPoint(point), 4))
        for sort, point in islice(marks, _MOST_TRIED)
    }:
        there = _at(now, surface.kind, sort, distance)
        rows.append((sum(map(len, there.values())), sort, distance, len(there.get(own, ()))))
    return [[sort, mm, count, alike] for count, sort, mm, alike in sorted(rows)[:_MOST_STORED]]


def point_elsewhere(now: Scan, stored: Any, surface: Surface) -> bool:
    """Whether another face suits stored landmarks better than this one."""
    votes: Counter[Surface] = Counter()
    rows = stored if fits(stored, [[str, float, int, int]]) else []
    for sort, distance, count, alike in rows:
        there = _at(now, surface.kind, sort, distance).values() if sort in _sorts(now) else ()
        # With fewer than before, the face has moved and left only its twins at this distance.
        is_whole = sum(map(len, there)) >= count
        for faces in there:
            votes.update(faces if is_whole and len(faces) >= alike else {surface} & {*faces})
    most = max(votes.values(), default=0)
    return most > votes[surface] and most >= min(_LEAST_VOTES, len(rows))


def _at(now: Scan, kind: str, sort: str, distance: float) -> dict[str, list[Surface]]:
    """Return, by their own sorts, the faces of a kind that are so far from a face of a sort."""
    if ("centres", kind) not in now.derived:
        own = [surface for surface in now.surfaces if surface.kind == kind]
        named = [(_sort(face), face) for face in own]
        now.derived["centres", kind] = named, as_array(_centre(now, face) for face in own)
    faces, centres = now.derived["centres", kind]
    if (key := ("distances", kind, sort)) not in now.derived:
        now.derived[key] = np.linalg.norm(as_array(_sorts(now)[sort])[:, None] - centres, axis=2)
    found: dict[str, list[Surface]] = {}
    for index in np.flatnonzero((np.abs(now.derived[key] - distance) <= SAME_LENGTH_MM).any(0)):
        found.setdefault(faces[index][0], []).append(faces[index][1])
    return found


def _sorts(now: Scan) -> dict[str, list[Vector]]:
    """Return the centres of the faces that have few equals, the rarest first."""
    if "sorts" not in now.derived:
        sized: list[Plane | Cylinder] = [*now.planes, *now.cylinders]
        alike = sorted(grouped(sized, _sort).items(), key=lambda one: (len(one[1]), one[0]))
        now.derived["sorts"] = {
            sort: [face.centre for face in faces]
            for sort, faces in alike
            if len(faces) <= _MOST_ALIKE
        }
    return now.derived["sorts"]


def _sort(surface: Surface) -> str:
    if isinstance(surface, OtherFace):
        return surface.kind
    if isinstance(surface, Plane):
        sizes = [surface.corners[0].distanceToPoint(surface.corners[2])]
    else:
        sizes = [surface.diameter_mm, surface.start.distanceToPoint(surface.end)]
    return " ".join([surface.kind, *(f"{size + _OFF_HALVES_MM:.2f}" for size in sizes)])


def _centre(now: Scan, surface: Surface) -> Vector:
    if isinstance(surface, OtherFace):
        return now.placed.inverse.point(now.faces[surface.faces[0] - 1].CenterOfMass)
    return surface.centre
