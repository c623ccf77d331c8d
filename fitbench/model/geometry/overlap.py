# SPDX-License-Identifier: LGPL-2.1-or-later
"""Whether two parallel flat faces cover each other, seen along their normal."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product
from typing import Any

import numpy as np
import Part
from FreeCAD import Matrix, Vector

from fitbench.model.compat import Shape, reader
from fitbench.model.geometry.neighbours import as_array
from fitbench.model.geometry.scan import Scan
from fitbench.model.geometry.surfaces import Plane
from fitbench.model.geometry.vectors import (
    IDENTITY,
    SAME_LENGTH_MM,
    Frame,
    Interval,
    across,
    extent,
    off_axis,
    shared,
)

# Uneven fractions, so that no probe lands on an edge that two faces merely share.
_PROBES = [
    *product((0.4871, 0.1237, 0.8819), repeat=2),
    *((0.0173, 0.4871), (0.9793, 0.4871), (0.4871, 0.0173)),  # for a narrow ring
]
_FEW_HOLES = 40
_EXACT_MM = 1e-7
_LEAST_AREA_MM2 = 1e-3
_length, _count = reader(Part.Shape, "Length"), Part.Shape.countElement
_edges, _curve = reader(Part.Shape, "Edges"), reader(Part.Edge, "Curve")
_centre = reader(Part.Circle, "Center")


def overlap_point(
    own: Scan, a: Plane, other: Scan, b: Plane, other_to_own: Frame = IDENTITY
) -> Vector | None:
    """Return a point of face `a` that face `b` covers, in `own` coordinates, if there is one."""
    x, y = across(a.normal)
    corners = [other_to_own.point(corner) for corner in b.corners]
    spans = [(extent(a.corners, axis), extent(corners, axis)) for axis in (x, y)]
    widths = [shared(*pair) for pair in spans]
    if min(widths) <= SAME_LENGTH_MM:
        return None
    if (rings := _coaxial_rings(own, a, other, b, other_to_own)) is not None:
        inner, width = max(radii[0] for radii in rings), shared(*rings)
        return a.centre + x * (inner + width / 2) if width > SAME_LENGTH_MM else None
    starts = [max(mine[0], theirs[0]) for mine, theirs in spans]
    corner = a.normal * a.centre.dot(a.normal) + x * starts[0] + y * starts[1]
    is_pierced = _holes(own, a) or _holes(other, b)  # then the middle is likely to be over a hole
    for s, t in reversed(_PROBES) if is_pierced else _PROBES:
        point = corner + x * (s * widths[0]) + y * (t * widths[1] * 0.9871)
        if covers(own, a, point) and covers(other, b, other_to_own.inverse.point(point)):
            return point
    return _common_point(own, a, other, b, other_to_own)


def covers(scan: Scan, plane: Plane, point: Vector) -> bool:
    """Whether a point, in the part's coordinates, is over the face."""
    on_plane = point + plane.normal * (plane.centre - point).dot(plane.normal)
    try:
        face = _face_near(scan, plane, [on_plane])
        return bool(face.isInside(scan.placed.point(on_plane), 1e-6, True))
    except Part.OCCError:
        return False


def _coaxial_rings(
    own: Scan, a: Plane, other: Scan, b: Plane, other_to_own: Frame
) -> tuple[Interval, Interval] | None:
    """Return the radii of two discs or rings on one axis, such as the faces of turned parts."""
    if off_axis(other_to_own.point(b.centre), a.centre, a.normal) > _EXACT_MM:
        return None
    first = _radii(own, a)
    second = first and _radii(other, b)
    return (first, second) if first and second else None


def _radii(scan: Scan, plane: Plane) -> Interval | None:
    face = scan.faces[plane.faces[0] - 1]
    if _count(face, "Edge") > 2:
        return None
    return _between_cylinders(scan, plane, _length(face)) or _between_circles(scan, plane, face)


def _between_cylinders(scan: Scan, plane: Plane, rim_mm: float) -> Interval | None:
    """Mostly cylinders end on both rims. That spares reading edges, which is slow on 1.x."""
    if len(scan.cylinders) > _FEW_HOLES:
        return None
    away, outer = plane.centre.distanceToPoint, (plane.corners[1] - plane.corners[0]).Length / 2
    ending = (c for c in scan.cylinders if min(away(c.start), away(c.end)) < _EXACT_MM)
    radii, inner = [0.0, *(c.diameter_mm / 2 for c in ending)], rim_mm / math.tau - outer
    is_ring = all(any(abs(radius - own) < _EXACT_MM for radius in radii) for own in (inner, outer))
    return (inner, outer) if is_ring else None


def _between_circles(scan: Scan, plane: Plane, face: Shape) -> Interval | None:
    centre, radii = scan.placed.point(plane.centre), [0.0]
    for edge in _edges(face):
        try:
            curve = _curve(edge)
        except TypeError:  # of a kind that FreeCAD cannot name
            return None
        is_circle = isinstance(curve, Part.Circle) and Part.Edge.isClosed(edge)
        if not is_circle or _centre(curve).distanceToPoint(centre) > _EXACT_MM:
            return None
        radii.append(curve.Radius)
    radii.sort()
    return (radii[-2], radii[-1]) if len(radii) > 1 else None


def fills_its_corners(scan: Scan, plane: Plane) -> bool:
    """Whether a face is the whole of its enclosing rectangle."""
    return _is_rectangle(scan.faces[plane.faces[0] - 1], plane)


def outline_is_rectangle(scan: Scan, plane: Plane) -> bool:
    return _is_rectangle(scan.faces[plane.faces[0] - 1].OuterWire, plane)


def _is_rectangle(shape: Shape, plane: Plane) -> bool:
    """Any other four edges inside the rectangle are shorter, or longer, than it."""
    a, b, c, _ = plane.corners
    perimeter = 2 * (a.distanceToPoint(b) + b.distanceToPoint(c))
    return bool(abs(_length(shape) - perimeter) < _EXACT_MM and _count(shape, "Edge") == 4)


def _face_near(scan: Scan, plane: Plane, points: Sequence[Vector]) -> Shape:
    """Return a face, but of many holes only those over some points: OCC would look at them all."""
    if (holes := _holes(scan, plane)) is None:
        return scan.faces[plane.faces[0] - 1]
    on_plane = (p + plane.normal * (plane.centre - p).dot(plane.normal) for p in points)
    return holes.face_near(as_array(map(scan.placed.point, on_plane)))


def _holes(scan: Scan, plane: Plane) -> _Holes | None:
    if (key := ("holes", plane)) not in scan.derived:
        face = scan.faces[plane.faces[0] - 1]
        try:
            scan.derived[key] = _Holes(face) if face.countElement("Wire") > _FEW_HOLES else None
        except Part.OCCError:
            scan.derived[key] = None
    return scan.derived[key]


class _Holes:
    def __init__(self, face: Shape) -> None:
        self._face, self._outline = face, face.OuterWire
        self._wires = [wire for wire in face.Wires if not wire.isSame(self._outline)]
        boxes = (wire.BoundBox for wire in self._wires)
        ends = np.array([(b.XMin, b.XMax, b.YMin, b.YMax, b.ZMin, b.ZMax) for b in boxes]).T.copy()
        # The box of a meshed wire is too small.
        margin = 0.1 * (ends[1::2] - ends[::2]).max(axis=0) + SAME_LENGTH_MM
        self._lows, self._highs = ends[::2] - margin, ends[1::2] + margin
        self._made: dict[tuple[int, ...], Shape] = {}

    def face_near(self, points: Any) -> Shape:
        low, high = points.min(axis=0)[:, None], points.max(axis=0)[:, None]
        is_near = ((self._lows <= high) & (self._highs >= low)).all(axis=0)
        near = tuple(np.flatnonzero(is_near).tolist())
        if len(near) > _FEW_HOLES:
            return self._face
        if near not in self._made:
            wires = [self._outline, *(self._wires[index] for index in near)]
            self._made[near] = Part.Face(wires, "Part::FaceMakerCheese")
        return self._made[near]


def _common_point(own: Scan, a: Plane, other: Scan, b: Plane, other_to_own: Frame) -> Vector | None:
    shift = Matrix()
    shift.move(a.normal * (a.centre - other_to_own.point(b.centre)).dot(a.normal))
    onto = own.placed.after(Frame(shift)).after(other_to_own).after(other.placed.inverse)
    try:
        mine = _face_near(own, a, [other_to_own.point(corner) for corner in b.corners])
        moved = _face_near(other, b, [other_to_own.inverse.point(c) for c in a.corners]).copy()
        moved.transformShape(onto.matrix, True)
        common = mine.common(moved, SAME_LENGTH_MM)
        if not common.Faces or common.Area < _LEAST_AREA_MM2:
            return None
        points, triangles = max(common.Faces, key=lambda f: f.Area).copy().tessellate(0.01)
    except (Part.OCCError, ValueError):
        return None
    inside = [points[i] for i in triangles[0]] if triangles else [common.Vertexes[0].Point] * 3
    return own.placed.inverse.point((inside[0] + inside[1] + inside[2]) * (1 / 3))
