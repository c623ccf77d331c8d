# SPDX-License-Identifier: LGPL-2.1-or-later
"""The flat faces that run along a cylinder: the walls of keyways, and the flanks of splines."""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from FreeCAD import Vector

from fitbench.model.geometry.scan import Scan
from fitbench.model.geometry.surfaces import Cylinder, Plane, Surface
from fitbench.model.geometry.vectors import (
    SAME_ANGLE_RAD,
    SAME_LENGTH_MM,
    Interval,
    across,
    extent,
    shared,
    xyz,
)

# Any skew direction spreads the planes out, so that a search looks at few of them.
_SKEW = 0.6 + 0.8j


@dataclass(frozen=True, eq=False)
class Wall:
    """A plane along a cylinder's axis, `offset_mm` from it: positive where it faces the axis.

    `outward` lies in the plane, square to the axis, and points to the side that the face is on.
    `points` are its vertices, from the cylinder's start.
    """

    plane: Plane
    offset_mm: float
    outward: Vector
    points: tuple[Vector, ...]

    @property
    def heights(self) -> Interval:
        return extent(self.points, self.outward)


def vertices(scan: Scan, surface: Surface) -> list[Vector]:
    key = ("vertices", surface.faces)
    if key not in scan.derived:
        faces, local = (scan.faces[face - 1] for face in surface.faces), scan.placed.inverse
        scan.derived[key] = [local.point(v.Point) for face in faces for v in face.Vertexes]
    return scan.derived[key]


def span_of(cylinder: Cylinder) -> Interval:
    """Where a cylinder lies along its axis, from its own start."""
    return 0.0, (cylinder.end - cylinder.start).Length


def planes_along(scan: Scan, cylinder: Cylinder, reach_mm: float) -> list[Plane]:
    """Return the planes parallel to the axis whose middles are within a distance of it."""
    axis = cylinder.axis
    key = ("planes along", *xyz(axis))  # parallel cylinders share their axis, digit for digit
    if key not in scan.derived:
        planes = [plane for plane in scan.planes if abs(plane.normal.dot(axis)) < SAME_ANGLE_RAD]
        x, y = across(axis)
        x, y = x * _SKEW.real + y * _SKEW.imag, y * _SKEW.real - x * _SKEW.imag
        planes.sort(key=lambda plane: plane.centre * x)
        places = [complex(centre * x, centre * y) for centre in (plane.centre for plane in planes)]
        scan.derived[key] = planes, x, y, np.array(places), [place.real for place in places]
    planes, x, y, places, ranks = scan.derived[key]
    rank = cylinder.start * x
    first, last = bisect_left(ranks, rank - reach_mm), bisect_left(ranks, rank + reach_mm)
    if first == last:
        return []
    (near,) = (abs(places[first:last] - complex(rank, cylinder.start * y)) < reach_mm).nonzero()
    return [planes[first + i] for i in near.tolist() if planes[first + i].solid == cylinder.solid]


def walls(scan: Scan, cylinder: Cylinder, planes: list[Plane], offsets: Interval) -> Iterator[Wall]:
    """Yield those beside the cylinder whose offset is in a range, and that lie to one side."""
    for plane in planes:
        offset_mm = (cylinder.start - plane.centre).dot(plane.normal)
        if not offsets[0] <= offset_mm <= offsets[1]:
            continue
        points = tuple(point - cylinder.start for point in vertices(scan, plane))
        if not points or shared(extent(points, cylinder.axis), span_of(cylinder)) < SAME_LENGTH_MM:
            continue
        sideways = cylinder.axis.cross(plane.normal)
        low, high = extent(points, sideways)
        if low * high > 0:
            yield Wall(plane, offset_mm, sideways if low > 0 else sideways * -1, points)
