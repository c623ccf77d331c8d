# SPDX-License-Identifier: LGPL-2.1-or-later
"""Know a face by its distances from the part's rarest faces.

A new export may be turned or mirrored, numbered anew and edited too. Another face can then lie
just where the stored one lay, but not at its distances from the rest.
"""

from __future__ import annotations

from collections import Counter
from typing import Any

import numpy as np
from FreeCAD import Vector

from fitbench.model.geometry.neighbours import as_array
from fitbench.model.geometry.scan import Scan
from fitbench.model.geometry.surfaces import Cylinder, OtherFace, Plane, Surface
from fitbench.model.geometry.vectors import SAME_LENGTH_MM
from fitbench.model.grouping import grouped
from fitbench.model.storage.stored_json import fits

_MOST_ALIKE, _MOST_SORTS, _MOST_STORED = 8, 32, 12
_LEAST_VOTES = 3
_OFF_HALVES_MM = 1.37e-4  # so that no modelled size lies where rounding could go either way


def take(now: Scan, surface: Surface) -> list[list[Any]]:
    """Return rows of a sort of face, its distance, and how many faces of this kind share that."""
    centre, rows = _centre(now, surface), set()
    for sort in list(_sorts(now))[:_MOST_SORTS]:
        distance = round(min(map(centre.distanceToPoint, _sorts(now)[sort])), 4)
        rows.add((len(_at(now, surface.kind, sort, distance)), sort, distance))
    return [[sort, distance, count] for count, sort, distance in sorted(rows)[:_MOST_STORED]]


def point_elsewhere(now: Scan, stored: Any, surface: Surface) -> bool:
    """Whether another face suits stored landmarks better than this one."""
    votes: Counter[Surface] = Counter()
    for sort, distance, count in stored if fits(stored, [[str, float, int]]) else ():
        faces = _at(now, surface.kind, sort, distance) if sort in _sorts(now) else []
        if len(faces) >= count:  # with fewer, the face has moved and left only its twins there
            votes.update(faces)
    most = max(votes.values(), default=0)
    return most > votes[surface] and most >= min(_LEAST_VOTES, len(stored))


def _at(now: Scan, kind: str, sort: str, distance: float) -> list[Surface]:
    """Return the faces of a kind that are so far from the nearest face of a sort."""
    if ("centres", kind) not in now.derived:
        faces = [surface for surface in now.surfaces if surface.kind == kind]
        now.derived["centres", kind] = faces, as_array(_centre(now, face) for face in faces)
    faces, centres = now.derived["centres", kind]
    if (key := ("distances", kind, sort)) not in now.derived:
        between = centres[:, None] - as_array(_sorts(now)[sort])
        now.derived[key] = np.linalg.norm(between, axis=2).min(axis=1)
    is_there = np.abs(now.derived[key] - distance) <= SAME_LENGTH_MM
    return [faces[index] for index in np.flatnonzero(is_there)]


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


def _sort(surface: Plane | Cylinder) -> str:
    if isinstance(surface, Plane):
        sizes = [surface.corners[0].distanceToPoint(surface.corners[2])]
    else:
        sizes = [surface.diameter_mm, surface.start.distanceToPoint(surface.end)]
    return " ".join([surface.kind, *(f"{size + _OFF_HALVES_MM:.2f}" for size in sizes)])


def _centre(now: Scan, surface: Surface) -> Vector:
    if isinstance(surface, OtherFace):
        return now.placed.inverse.point(now.faces[surface.faces[0] - 1].CenterOfMass)
    return surface.centre
