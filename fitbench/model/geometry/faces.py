# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read one face into plain data. This runs for every face, so it asks FreeCAD for little."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import Part
from FreeCAD import Vector

from fitbench.model.compat import Shape, reader
from fitbench.model.geometry.fitting import FittedPlane, fit_surface
from fitbench.model.geometry.patches import Patch
from fitbench.model.geometry.surfaces import OtherFace, Plane
from fitbench.model.geometry.vectors import (
    Frame,
    across,
    clean_size,
    extent,
    points_forward,
    unit,
    widest_gap,
)

Reading = Plane | Patch | OtherFace

_NEVER_CYLINDERS = ("Cone", "Sphere", "Toroid")
_surface, _range, _orientation = (
    reader(Part.Face, name) for name in ("Surface", "ParameterRange", "Orientation")
)
# These serve every kind of surface. The normal is u × v, not a mirrored plane's axis.
_at, _normal = Part.Plane.value, Part.Plane.normal
_centre, _axis, _radius = (reader(Part.Cylinder, name) for name in ("Center", "Axis", "Radius"))


def read(face: Shape, number: int, solid: int | None, placed: Frame) -> Reading:
    if solid is None:
        return OtherFace((number,), -1, "loose face")
    try:
        surface = _surface(face)
        kind = type(surface)
        if kind is Part.Plane:
            return _plane(face, surface, number, solid)
        if kind is Part.Cylinder:
            return _patch(face, surface, number, solid)
        if kind.__name__ in _NEVER_CYLINDERS:
            return OtherFace((number,), solid, kind.__name__.lower())
        return _free_form(face, number, solid, placed)
    except (Part.OCCError, TypeError, ZeroDivisionError):
        return OtherFace((number,), solid, "unreadable face")


def move(readings: Iterable[Reading], frame: Frame) -> None:
    point, direction = frame.point, frame.direction
    for one in readings:
        if type(one) is Plane:
            one.normal, one.corners = direction(one.normal), tuple(map(point, one.corners))
        elif type(one) is Patch:
            one.axis, one.outward = direction(one.axis), direction(one.outward)
            one.start, one.end = point(one.start), point(one.end)
            _orient(one)


def _plane(face: Shape, surface: Any, number: int, solid: int) -> Plane:
    u0, u1, v0, v1 = _range(face)
    normal = _normal(surface, u0, v0)
    if _orientation(face) == "Reversed":
        normal = -normal
    corners = _at(surface, u0, v0), _at(surface, u1, v0), _at(surface, u1, v1), _at(surface, u0, v1)
    return Plane((number,), solid, normal, corners)


def _patch(face: Shape, surface: Any, number: int, solid: int) -> Patch:
    u0, u1, v0, v1 = _range(face)
    centre, axis, middle = _centre(surface), _axis(surface), (u0 + u1) / 2
    outward = _at(surface, middle, 0) - centre
    # The Orientation flag alone is wrong on mirrored and revolved solids, where u runs clockwise.
    is_clockwise = _normal(surface, middle, 0) * outward < 0
    is_hole = is_clockwise != (_orientation(face) == "Reversed")
    size_mm, start, end = clean_size(2 * _radius(surface)), centre + axis * v0, centre + axis * v1
    return _orient(Patch(number, solid, is_hole, size_mm, axis, start, end, outward, u1 - u0))


def _orient(patch: Patch) -> Patch:
    """Have all parallel axes point the same way."""
    if not points_forward(patch.axis):
        patch.axis, patch.start, patch.end = -patch.axis, patch.end, patch.start
    return patch


def _free_form(face: Shape, number: int, solid: int, placed: Frame) -> Reading:
    fitted = fit_surface(face)
    if fitted is None:
        return OtherFace((number,), solid, "free-form face")
    rim = [p for edge in face.Edges if not edge.Degenerated for p in edge.discretize(49)]
    if isinstance(fitted, FittedPlane):
        return Plane((number,), solid, fitted.normal, _corners(rim, fitted.normal, placed))
    axis = unit(fitted.axis)
    rim = [point - fitted.origin for point in rim]
    start, end = (fitted.origin + axis * along for along in extent(rim, axis))
    arc = _arc(rim, axis)
    return _orient(Patch(number, solid, fitted.is_hole, fitted.diameter_mm, axis, start, end, *arc))


def _corners(rim: list[Vector], normal: Vector, placed: Frame) -> tuple[Vector, ...]:
    """Return a rectangle that lies the same way on the part, wherever that is placed."""
    x, y = map(placed.direction, across(placed.inverse.direction(normal)))
    (x0, x1), (y0, y1), base = extent(rim, x), extent(rim, y), normal * rim[0].dot(normal)
    return tuple(base + x * a + y * b for a, b in ((x0, y0), (x1, y0), (x1, y1), (x0, y1)))


def _arc(rim: list[Vector], axis: Vector) -> tuple[Vector, float]:
    """Return the way from the axis to the middle of an arc, and its angle."""
    x, y = across(axis)
    gap, after = widest_gap(rim, x, y)
    arc = math.tau if gap < math.tau / 24 else math.tau - gap
    return x * math.cos(after + arc / 2) + y * math.sin(after + arc / 2), arc
