# SPDX-License-Identifier: LGPL-2.1-or-later
"""Widths and slots: pairs of parallel faces that stand opposite each other."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from fitbench.model.overlap import overlap_point
from fitbench.model.scan import Scan
from fitbench.model.surfaces import Plane, length_kind
from fitbench.model.vectors import (
    SAME_ANGLE_RAD,
    SAME_LENGTH_MM,
    across,
    clusters,
    extent,
    unsigned,
    xyz,
)


@dataclass(frozen=True)
class Span:
    """A face and the nearest one opposite it: through material (width) or air (slot)."""

    face: Plane
    opposite: Plane

    @property
    def kind(self) -> str:
        return length_kind(self.face, self.opposite)

    @property
    def size_mm(self) -> float:
        return abs(self.face.distance_to(self.opposite))


def spans(scan: Scan) -> list[Span]:
    """Return every face's width and slot; a pair may be there from both of its ends."""
    if "spans" not in scan.derived:
        groups = clusters(
            scan.planes, lambda p: (p.solid, *xyz(unsigned(p.normal))), SAME_ANGLE_RAD
        )
        found = [span for group in groups if len(group) > 1 for span in _among(scan, group)]
        scan.derived["spans"] = sorted(found, key=lambda span: span.face.faces)
    return scan.derived["spans"]


def _among(scan: Scan, planes: list[Plane]) -> Iterator[Span]:
    normal = planes[0].normal
    x, y = across(normal)
    sides = np.sign([plane.normal.dot(normal) for plane in planes])
    heights = np.array([plane.centre.dot(normal) for plane in planes])
    lows, highs = np.array([(extent(p.corners, x), extent(p.corners, y)) for p in planes]).T
    covering: dict[frozenset[int], bool] = {}
    for i, plane in enumerate(planes):
        common = np.minimum(highs, highs[:, [i]]) - np.maximum(lows, lows[:, [i]])
        facing = (sides != sides[i]) & (common.min(axis=0) > SAME_LENGTH_MM)
        for towards in (-1, 1):
            distances = (heights - heights[i]) * sides[i] * towards
            candidates = np.flatnonzero(facing & (distances > SAME_LENGTH_MM))
            for j in candidates[np.argsort(distances[candidates], kind="stable")].tolist():
                pair = frozenset((i, j))
                if pair not in covering:
                    covering[pair] = overlap_point(scan, plane, scan, planes[j]) is not None
                if covering[pair]:
                    yield Span(plane, planes[j])
                    break
