# SPDX-License-Identifier: LGPL-2.1-or-later
"""Whether two parallel flat faces cover each other, seen along their normal."""

from __future__ import annotations

import Part
from FreeCAD import Matrix, Vector

from fitbench.model.scan import Scan
from fitbench.model.surfaces import Plane
from fitbench.model.vectors import IDENTITY, SAME_LENGTH_MM, Frame, across, extent, shared

# Uneven fractions, so that no probe lands on an edge that two faces merely share.
_PROBES = (0.4871, 0.1237, 0.8819)
_LEAST_AREA_MM2 = 1e-3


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
    starts = [max(mine[0], theirs[0]) for mine, theirs in spans]
    corner = a.normal * a.centre.dot(a.normal) + x * starts[0] + y * starts[1]
    for s in _PROBES:
        for t in _PROBES:
            point = corner + x * (s * widths[0]) + y * (t * widths[1] * 0.9871)
            if covers(own, a, point) and covers(other, b, other_to_own.inverse.point(point)):
                return point
    return _common_point(own, a, other, b, other_to_own)


def covers(scan: Scan, plane: Plane, point: Vector) -> bool:
    """Whether a point, in the part's coordinates, is over the face."""
    face = scan.faces[plane.faces[0] - 1]
    on_plane = point + plane.normal * (plane.centre - point).dot(plane.normal)
    try:
        return bool(face.isInside(scan.placed.point(on_plane), 1e-6, True))
    except Part.OCCError:
        return False


def _common_point(own: Scan, a: Plane, other: Scan, b: Plane, other_to_own: Frame) -> Vector | None:
    shift = Matrix()
    shift.move(a.normal * (a.centre - other_to_own.point(b.centre)).dot(a.normal))
    onto = own.placed.after(Frame(shift)).after(other_to_own).after(other.placed.inverse)
    moved = other.faces[b.faces[0] - 1].copy()
    try:
        moved.transformShape(onto.matrix, True)
        common = own.faces[a.faces[0] - 1].common(moved, SAME_LENGTH_MM)
        if not common.Faces or common.Area < _LEAST_AREA_MM2:
            return None
        points, triangles = max(common.Faces, key=lambda f: f.Area).copy().tessellate(0.01)
    except (Part.OCCError, ValueError):
        return None
    inside = [points[i] for i in triangles[0]] if triangles else [common.Vertexes[0].Point] * 3
    return own.placed.inverse.point((inside[0] + inside[1] + inside[2]) * (1 / 3))
