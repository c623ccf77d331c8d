# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find a stored face again after the model was edited, or decide that it is lost.

A fingerprint describes the face and its rivals: the part's other faces of the same kind and
direction. Old faces are paired with new ones, from the strictest likeness to the loosest, and
a pair counts only if neither side has a second suitor. So when a counterbore is deleted, the
hole below it claims the longer face, and the counterbore is lost instead of moving there.
"""

from __future__ import annotations

import hashlib
import math
from collections.abc import Callable, Sequence
from itertools import chain
from typing import Any, NamedTuple

from FreeCAD import Vector

from fitbench.model.compat import DocumentObject, tracks_faces
from fitbench.model.geometry import poses
from fitbench.model.geometry.scan import Scan, scan
from fitbench.model.geometry.surfaces import Cylinder, Plane, Surface
from fitbench.model.geometry.vectors import (
    SAME_ANGLE_RAD,
    SAME_LENGTH_MM,
    across,
    extent,
    shared,
    xyz,
)
from fitbench.model.storage import landmarks
from fitbench.model.storage.stored_json import are_numbers

_MOST_RIVALS = 40
Fingerprint = dict[str, Any]


class _Mark(NamedTuple):
    """A face's number and geometry.

    Cylinder: axis position (2), diameter, start, end. Plane: height, enclosing rectangle (4).
    Other: centre of area (3), area.
    """

    face: int
    values: tuple[float, ...]


_Likeness = Callable[[Sequence[float], Sequence[float]], bool]


def take(part: DocumentObject, surface: Surface) -> Fingerprint:
    direction = _direction(surface)
    marks = _marks(scan(part), surface.kind, direction)
    own = next(mark for mark in marks if mark.face == surface.faces[0])
    nearest = sorted(marks, key=lambda m: (m is not own, math.dist(m.values, own.values)))
    return {
        "kind": surface.kind,
        "direction": [round(value, 9) + 0.0 for value in xyz(direction)],
        "layout": _layout(part),
        "pose": poses.pose(scan(part)),
        "landmarks": landmarks.take(scan(part), surface),
        "tracked": tracks_faces(part.Shape),
        "faces": [[mark.face, *mark.values] for mark in nearest[: _MOST_RIVALS + 1]],
    }


def is_whole(stored: Any) -> bool:
    """Whether stored data has the form that `take` gives it."""
    try:
        kind, direction, rows = stored["kind"], stored["direction"], stored["faces"]
        has_direction, pose = kind in ("hole", "shaft", "plane"), stored.get("pose", poses.NONE)
        points = [direction, pose["middle"], pose["least"], pose["most"]]
        return (
            {type(kind), type(stored["layout"]), type(pose["figure"])} == {str}
            and type(stored["tracked"]) is bool
            and {*map(len, points)} == {3}
            and {(type(row[0]), len(row)) for row in rows} == {(int, 5 + has_direction)}
            and are_numbers([*chain(*points, *rows)])
            and (not has_direction or abs(math.hypot(*direction) - 1) <= 1e-3)
        )
    except (LookupError, TypeError, OverflowError):
        return False


def find(
    part: DocumentObject, old: Fingerprint, linked_face: int | None, *, was_lost: bool
) -> Surface | None:
    """Return the surface that a fingerprint was taken of, or None if that is not certain.

    `linked_face` is where FreeCAD's own link points now. What was once lost returns only in
    its old place: unchanged, as after Undo, or resized in a part that is otherwise as it was.
    """
    now = scan(part)
    if old.get("pose") == poses.pose(now) and (same := _untouched(now, old)):
        return same  # nearly always, and far quicker than what follows
    found = _by_place(part, old, linked_face, was_lost=was_lost)
    if found is None or _has_history(part, old, found, linked_face):
        return found
    return None if landmarks.point_elsewhere(now, old.get("landmarks", []), found) else found


def _has_history(
    part: DocumentObject, old: Fingerprint, found: Surface, linked: int | None
) -> bool:
    """Whether the steps that built the part vouch for the face too."""
    is_followed = (old["tracked"] and tracks_faces(part.Shape)) or old["layout"] == _layout(part)
    return part.TypeId != "Part::Feature" and linked in found.faces and is_followed


def _by_place(
    part: DocumentObject, old: Fingerprint, linked_face: int | None, *, was_lost: bool
) -> Surface | None:
    now, kind = scan(part), old["kind"]
    before = [_Mark(int(face), tuple(map(float, values))) for face, *values in old["faces"]]
    marks = _marks(now, kind, Vector(*old["direction"]))
    tracked = old["tracked"] and tracks_faces(part.Shape)
    if "pose" in old:  # format 1 has none
        if poses.is_turned(old["pose"], poses.pose(now)):
            same = now.surface_of.get(before[0].face)
            is_disputed = tracked and now.surface_of.get(linked_face or 0, same) is not same
            return same if same and same.kind == kind and not is_disputed else None
        before = _shifted_with_the_part(old, before, marks, poses.pose(now))
    own, unpaired = before[0], list(before)
    twins = [mark for mark in marks if _same(mark.values, own.values)]
    if len(twins) == 1 and sum(_same(was.values, twins[0].values) for was in before) == 1:
        return now.surface_of[twins[0].face]

    free = list(marks)
    unchanged = _pair(unpaired, free, _same)
    same_layout = old["layout"] == _layout(part)
    if was_lost and not same_layout:
        return None

    linked = None if was_lost else now.surface_of.get(linked_face or 0)
    linked_mark = next((m for m in free if linked and m.face == linked.faces[0]), None)
    if (
        linked_mark is not None
        and linked_mark.face == own.face
        and same_layout
        and all(was.face == now_is.face for was, now_is in unchanged.items())
        and _keeps_order(kind, own, before, marks)
        and (tracked or _is_plausible_move(part, kind, own, linked_mark))
    ):
        return linked

    is_recognisable = bool(unchanged) or same_layout or tracked or len(before) == len(marks)
    has_slid = _may_have_slid(kind, own, unpaired, free)
    for likeness in _likenesses(kind, loosely=is_recognisable):
        paired = _pair(unpaired, free, likeness).get(own)
        if paired is not None:
            disputed = (tracked or same_layout) and linked_mark not in (None, paired)
            if has_slid and not (tracked and linked_mark == paired):
                disputed = disputed or not _same(own.values[2:3], paired.values[2:3])
            return None if disputed else now.surface_of[paired.face]
    # Without FreeCAD's tracking: the same history made the same faces, and only this one differs.
    alone = len(unpaired) == len(free) == 1 and same_layout and not (tracked or was_lost)
    if alone and kind in ("hole", "shaft") and _is_plausible_move(part, kind, own, free[0]):
        return now.surface_of[free[0].face]
    if tracked and linked is not None and linked.kind == kind:
        turned = all(mark.face != linked.faces[0] for mark in marks)
        if linked_mark in free or (turned and not unchanged):
            return linked
    return _largest_piece(now, own, unpaired, free) if kind == "plane" else None


def _untouched(now: Scan, old: Fingerprint) -> Surface | None:
    face, *values = old["faces"][0]
    surface = now.surface_of.get(face)
    if surface is None or not _is_rival(surface, old["kind"], Vector(*old["direction"])):
        return None
    return surface if _same(_values(now, surface), values) else None


def _shifted_with_the_part(
    old: Fingerprint, before: list[_Mark], marks: list[_Mark], pose: poses.Pose
) -> list[_Mark]:
    """Move the old faces as the part's outline has moved, if more of them are then found."""
    direction = Vector(*old["direction"])
    readings = [
        [_Mark(was.face, _shifted(old["kind"], direction, was.values, shift)) for was in before]
        for shift in poses.likely_shifts(old["pose"], pose)
    ]
    if not readings:
        return before
    if old["pose"]["figure"] == pose["figure"]:
        return readings[0]
    return max(before, *readings, key=lambda some: len(_pair(list(some), list(marks), _same)))


def _shifted(
    kind: str, direction: Vector, values: Sequence[float], by: Vector
) -> tuple[float, ...]:
    steps: tuple[float, ...] = (*xyz(by), 0)
    if kind in ("plane", "hole", "shaft"):
        x, y, along = (by.dot(axis) for axis in (*across(direction), direction))
        steps = (along, x, x, y, y) if kind == "plane" else (x, y, 0, along, along)
    return tuple(value + step for value, step in zip(values, steps, strict=True))


def _may_have_slid(kind: str, own: _Mark, old: list[_Mark], new: list[_Mark]) -> bool:
    """Whether a cylinder of its very size has turned up elsewhere on its axis."""

    def alike(marks: list[_Mark]) -> int:
        sizes = [(*v[:3], v[4] - v[3]) for v in (mark.values for mark in (own, *marks))]
        return sum(_same(sizes[0], size) for size in sizes[1:])

    return kind in ("hole", "shaft") and alike(new) >= alike(old) > 0


def _pair(old: list[_Mark], new: list[_Mark], alike: _Likeness) -> dict[_Mark, _Mark]:
    """Take out of both lists the pairs that are alike and have no other suitor."""
    suitors = {was: [mark for mark in new if alike(was.values, mark.values)] for was in old}
    claims = [mark for marks in suitors.values() for mark in marks]
    pairs = {was: m[0] for was, m in suitors.items() if len(m) == 1 and claims.count(m[0]) == 1}
    for was, mark in pairs.items():
        old.remove(was)
        new.remove(mark)
    return pairs


def _same(a: Sequence[float], b: Sequence[float]) -> bool:
    return abs(a[0] - b[0]) <= SAME_LENGTH_MM and all(
        abs(x - y) <= SAME_LENGTH_MM for x, y in zip(a, b, strict=True)
    )


def _meet(a: Sequence[float], b: Sequence[float]) -> bool:
    return shared((a[0], a[1]), (b[0], b[1])) > SAME_LENGTH_MM


def _trimmed_plane(a: Sequence[float], b: Sequence[float]) -> bool:
    return _same(a[:1], b[:1]) and _meet(a[1:3], b[1:3]) and _meet(a[3:], b[3:])


def _likenesses(kind: str, *, loosely: bool) -> list[_Likeness]:
    """Only `loosely` may both sizes of a cylinder change: that also fits another part's."""
    if kind == "plane":
        return [lambda a, b: _trimmed_plane(a, b) or _same(a[1:], b[1:])]
    if kind == "cone":  # it has lost a little, to a chamfer, a hole or a keyway
        return [
            lambda a, b: (
                math.dist(a[:3], b[:3]) < abs(a[3]) ** 0.5 / 25 and abs(b[3] - a[3]) < 0.15 * a[3]
            )
        ]
    if kind not in ("hole", "shaft"):
        return []
    return [
        # Lengthened or resized, and then both at once.
        lambda a, b: (
            _same(a[:2], b[:2])
            and ((_same(a[2:3], b[2:3]) and _meet(a[3:], b[3:])) or _same(a[3:], b[3:]))
        ),
        lambda a, b: (
            _same(a[:2], b[:2])
            and shared((a[3], a[4]), (b[3], b[4])) > max(a[4] - a[3], b[4] - b[3]) / 2
        ),
    ][: 1 + loosely]


def _largest_piece(now: Scan, own: _Mark, old: list[_Mark], new: list[_Mark]) -> Surface | None:
    """A groove may cut a plane in two; any piece still gives its lengths."""
    pieces = [
        mark
        for mark in new
        if [was for was in old if _trimmed_plane(was.values, mark.values)] == [own]
    ]
    if len(pieces) < 2:
        return None
    return now.surface_of[max(pieces, key=lambda mark: now.faces[mark.face - 1].Area).face]


def _keeps_order(kind: str, own: _Mark, before: list[_Mark], marks: list[_Mark]) -> bool:
    """Whether no rival has changed sides with the face, as happens when numbers are swapped."""

    def position(mark: _Mark) -> Sequence[float]:
        v = mark.values
        if kind == "plane":
            return v[0], v[1] + v[2], v[3] + v[4]
        return (v[0], v[1], v[3] + v[4]) if kind in ("hole", "shaft") else v[:3]

    after = {mark.face: mark for mark in marks}
    if any(mark.face not in after for mark in before):
        return False
    return all(
        (a - b) * (c - d) > -(SAME_LENGTH_MM**2)
        for rival in before
        for a, b, c, d in zip(
            *map(position, (own, rival, after[own.face], after[rival.face])), strict=True
        )
    )


def _is_plausible_move(part: DocumentObject, kind: str, was: _Mark, now: _Mark) -> bool:
    """Without history, a cylinder on another axis may as well be a new one."""
    if kind not in ("hole", "shaft") or _same(was.values[:2], now.values[:2]):
        return True
    return part.TypeId != "Part::Feature" and _same(was.values[2:3], now.values[2:3])


def _direction(surface: Surface) -> Vector:
    if isinstance(surface, Plane):
        return surface.normal
    return surface.axis if isinstance(surface, Cylinder) else Vector()


def _is_rival(surface: Surface, kind: str, direction: Vector) -> bool:
    return surface.kind == kind and (_direction(surface) - direction).Length < SAME_ANGLE_RAD


def _marks(now: Scan, kind: str, direction: Vector) -> list[_Mark]:
    key = ("marks", kind, tuple(round(value, 6) for value in xyz(direction)))
    if key not in now.derived:
        now.derived[key] = [
            _Mark(surface.faces[0], tuple(round(v, 4) + 0.0 for v in _values(now, surface)))
            for surface in now.surfaces
            if _is_rival(surface, kind, direction)
        ]
    return now.derived[key]


def _values(now: Scan, surface: Surface) -> tuple[float, ...]:
    if isinstance(surface, Plane):
        x, y = across(surface.normal)
        height = surface.centre.dot(surface.normal)
        return height, *extent(surface.corners, x), *extent(surface.corners, y)
    if isinstance(surface, Cylinder):
        x, y = across(surface.axis)
        ends = extent((surface.start, surface.end), surface.axis)
        return surface.centre.dot(x), surface.centre.dot(y), surface.diameter_mm, *ends
    face = now.faces[surface.faces[0] - 1]
    return *xyz(now.placed.inverse.point(face.CenterOfMass)), face.Area


def _layout(part: DocumentObject) -> str:
    """Digest what a change of sizes leaves alone: the history, and each face's kind."""
    now = scan(part)
    if "layout" not in now.derived:
        faces = [
            (face, surface.kind, [round(value, 3) + 0.0 for value in xyz(_direction(surface))])
            for face, surface in sorted(now.surface_of.items())
        ]
        history = sorted(o.Name for o in part.OutListRecursive if o.isDerivedFrom("Part::Feature"))
        now.derived["layout"] = hashlib.sha256(repr((history, faces)).encode()).hexdigest()[:16]
    return now.derived["layout"]
