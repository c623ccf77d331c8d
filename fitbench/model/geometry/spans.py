# SPDX-License-Identifier: LGPL-2.1-or-later
"""Widths and slots: pairs of parallel faces that stand opposite each other."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import chain, repeat
from operator import attrgetter, mul
from typing import Any, NamedTuple

import numpy as np
from FreeCAD import Vector

from fitbench.model.geometry.neighbours import as_array, batches, boxes, opposed
from fitbench.model.geometry.overlap import fills_its_corners, outline_is_rectangle, overlap_point
from fitbench.model.geometry.scan import Scan
from fitbench.model.geometry.surfaces import Plane
from fitbench.model.geometry.vectors import (
    SAME_ANGLE_RAD,
    SAME_LENGTH_MM,
    across,
    clean_size,
    unsigned,
    xyz,
)
from fitbench.model.grouping import clusters, grouped

_KINDS = ("width", "slot")
_UNKNOWN = -1


class Span(NamedTuple):
    """A face and the nearest one opposite it: through material (width) or air (slot).

    If each is the other's nearest, the span `is_mutual` and stands for both.
    """

    face: Plane
    opposite: Plane
    kind: str
    size_mm: float
    is_mutual: bool


_span = partial(tuple.__new__, Span)  # a third of the cost of calling Span


class _Direction(NamedTuple):
    """One solid's parallel faces, in their order.

    In a prism all other faces run along their normal. A plain solid has only planes and
    cylinders, so that FreeCAD gives its faces' exact extents.
    """

    planes: list[Plane]
    normals: Any
    is_prism: bool
    is_plain: bool


def spans(scan: Scan) -> list[Span]:
    """Return every face's width and slot."""
    if "spans" not in scan.derived:
        found = [span for group in _directions(scan) for span in _Parallel(scan, group).spans()]
        scan.derived["spans"] = sorted(found, key=attrgetter("face.faces"))
    return scan.derived["spans"]


def _directions(scan: Scan) -> Iterator[_Direction]:
    facing = grouped(scan.planes, lambda plane: (plane.solid, xyz(plane.normal)))
    firsts = grouped((some[0] for some in facing.values()), lambda plane: plane.solid)
    axes: dict[int, dict[int, Vector]] = {}
    for cylinder in scan.cylinders:  # parallel ones share their axis
        axes.setdefault(cylinder.solid, {})[id(cylinder.axis)] = cylinder.axis
    curved = {other.solid for other in scan.others}
    for alike in clusters(
        facing.values(),
        lambda some: (some[0].solid, *xyz(unsigned(some[0].normal))),
        SAME_ANGLE_RAD,
    ):
        if len(alike) > 1:
            planes = list(chain(*alike))
            order = np.array([plane.faces[0] for plane in planes]).argsort()
            normals = as_array(some[0].normal for some in alike).repeat([*map(len, alike)], axis=0)
            solid, way = planes[0].solid, planes[0].normal
            is_prism = (
                solid not in curved
                and all(axis.cross(way).Length < 1e-9 for axis in axes.get(solid, {}).values())
                and all(
                    min(abs(p.normal.dot(way)), p.normal.cross(way).Length) < 1e-9
                    for p in firsts[solid]
                )
            )
            in_order = [planes[index] for index in order.tolist()]
            yield _Direction(in_order, normals[order], is_prism, solid not in curved)


def _along(direction: Vector, points: Sequence[Vector]) -> Any:
    return np.fromiter(map(mul, points, repeat(direction)), float, len(points))


class _Parallel:
    """Parallel faces of one solid, each with its height and its box across the normal.

    Between equals, the first face wins.
    """

    def __init__(self, scan: Scan, direction: _Direction) -> None:
        self.scan, (self.planes, normals, self.is_prism, self.is_plain) = scan, direction
        normal = self.planes[0].normal
        x, y = across(normal)
        a, b, c, _ = zip(*[plane.corners for plane in self.planes], strict=True)
        a_xyz, c_xyz = (np.array([_along(way, some) for way in (x, y, normal)]) for some in (a, c))
        self.centres, self.normals = (a_xyz + c_xyz).T / 2, normals @ as_array((x, y, normal)).T
        self.sides, self.heights = np.sign(self.normals[:, 2]), self.centres[:, 2].round(7)
        b_x = _along(x, b)
        self._is_upright = np.minimum(abs(b_x - a_xyz[0]), abs(b_x - c_xyz[0])) < 1e-7
        b_xy = a_xyz[:2] if self._is_upright.all() else np.array([b_x, _along(y, b)])
        corners = a_xyz[:2], b_xy, c_xyz[:2], a_xyz[:2] + c_xyz[:2] - b_xy
        self.boxes = boxes(np.array(corners).transpose(2, 0, 1))
        self._boxes = self.boxes.T.round(6)
        self._is_full = np.where(self._is_upright, _UNKNOWN, 0)
        self._covering: dict[tuple[int, int], bool] = {}

    def spans(self) -> Iterator[Span]:
        count = len(self.planes)
        # Each face looks up and down. A row for each way has the faces in the order of meeting.
        levels = np.array([self.heights, -self.heights])
        orders = levels.argsort(axis=1, kind="stable")
        ranks = orders.argsort(axis=1).astype(np.min_scalar_type(-count - 2))
        beyond = zip(np.sort(levels), levels + SAME_LENGTH_MM, strict=True)
        first_untried = np.array(
            [met.searchsorted(own, "right") for met, own in beyond], ranks.dtype
        )
        opposite = np.full((2, count), -1)
        while len(looking := np.flatnonzero((first_untried < count).any(axis=0))):
            nearest, is_last = self._nearest(looking, ranks, first_untried)
            ways, own = np.nonzero(nearest < count)
            other = orders[ways, nearest[ways, own]]
            # Material ends somewhere, so in a prism the last face behind another is opposite it.
            hits = is_last[ways, own] & self._is_inward(ways, own) & self.is_prism
            opposite[ways[hits], own[hits]] = other[hits]
            hits |= opposite[1 - ways, other] == own
            hits[~hits] = self._overlap(own[~hits], other[~hits])
            opposite[ways[hits], own[hits]] = other[hits]
            first_untried = np.where(is_last | (opposite >= 0), count, nearest + 1).astype(
                ranks.dtype
            )
        return self._measured(opposite)

    def _nearest(self, looking: Any, ranks: Any, first_untried: Any) -> tuple[Any, Any]:
        """Return the rank of each face's next candidate both ways, and whether no more follow."""
        count = len(self.planes)
        nearest, is_last = np.full((2, count), count), np.ones((2, count), bool)
        limits, is_up = opposed(self.boxes) - SAME_LENGTH_MM, self.sides > 0
        for side in (is_up, ~is_up):
            own, others = looking[side[looking]], np.flatnonzero(~side)
            if not len(own) or not len(others):
                continue
            # Indexing would lay these out by columns, on which numpy is several times slower.
            theirs, their_ranks = self.boxes.take(others, 1), ranks.take(others, 1)
            for some, near in batches(self.boxes.take(own, 1), theirs, "Finding widths and slots"):
                batch, met = own[some], their_ranks.take(near, 1)[:, :, None]
                within = theirs.take(near, 1)[:, :, None] < limits.take(batch, 1)[:, None]
                facing = within[0] & within[1] & within[2] & within[3]
                ahead = (facing & (met >= first_untried.take(batch, 1)[:, None])).astype(met.dtype)
                nearest[:, batch] = count - (ahead * (count - met)).max(axis=1, initial=0)
                is_last[:, batch] = ahead.sum(axis=1, dtype=met.dtype) < 2
        return nearest, is_last

    def _is_inward(self, ways: Any, own: Any) -> Any:
        return (self.sides[own] > 0) == (ways == 1)

    def _measured(self, opposite: Any) -> Iterator[Span]:
        ways, own = np.nonzero(opposite >= 0)
        other = opposite[ways, own]
        is_slot, is_mutual = ~self._is_inward(ways, own), opposite[1 - ways, other] == own
        sizes = np.abs(((self.centres[other] - self.centres[own]) * self.normals[own]).sum(axis=1))
        listed = np.flatnonzero((own < other) | ~is_mutual)
        listed = listed[np.argsort(is_slot[listed], kind="stable")]
        faces, opposites, slots, sizes_mm, mutual = (
            column[listed].tolist() for column in (own, other, is_slot, sizes, is_mutual)
        )
        plane, kind = self.planes.__getitem__, _KINDS.__getitem__
        columns = (
            map(plane, faces),
            map(plane, opposites),
            map(kind, slots),
            map(clean_size, sizes_mm),
        )
        return map(_span, zip(*columns, mutual, strict=True))

    def _overlap(self, own: Any, other: Any) -> Any:
        """Whether faces overlap whose boxes do. Mostly the boxes tell, for want of notches."""
        hits = self._cross(own, other)
        first, second = np.minimum(own, other), np.maximum(own, other)
        for outer, inner in ((first, second), (second, first)):
            asked = ~hits & (self._boxes[outer] <= self._boxes[inner]).all(axis=1)
            hits[asked] = self._are_full(outer[asked])
        hits[~hits] = self._are_full(own[~hits]) & self._are_full(other[~hits])
        hits[~hits] = [*map(self._cover, first[~hits].tolist(), second[~hits].tolist())]
        return hits

    def _cross(self, own: Any, other: Any) -> Any:
        """If each box reaches right across the other one way, the faces must meet.

        Only two that are pointed at the same corner, as the halves of a square, can merely touch.
        """
        beyond = self._boxes[other] - self._boxes[own]
        holds, is_held = (np.logical_and(*np.hsplit(way >= 0, 2)).T for way in (beyond, -beyond))
        are_exact = self._is_upright[own] & self._is_upright[other] & self.is_plain
        return are_exact & ((holds[0] & is_held[1]) | (holds[1] & is_held[0]))

    def _are_full(self, faces: Any) -> Any:
        unread = np.unique(faces[self._is_full[faces] == _UNKNOWN]).tolist()
        self._is_full[unread] = [fills_its_corners(self.scan, self.planes[i]) for i in unread]
        return self._is_full[faces] == 1

    def _cover(self, i: int, j: int) -> bool:
        if (i, j) not in self._covering:
            a, b = self.planes[i], self.planes[j]
            self._covering[i, j] = (
                self._have_one_rim(i, j) or overlap_point(self.scan, a, self.scan, b) is not None
            )
        return self._covering[i, j]

    def _have_one_rim(self, i: int, j: int) -> bool:
        """A plate's two sides overlap along its rim, however many holes they have."""
        return self._boxes[i].tolist() == self._boxes[j].tolist() and all(
            self._is_upright[k] and outline_is_rectangle(self.scan, self.planes[k]) for k in (i, j)
        )
