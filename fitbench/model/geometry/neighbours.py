# SPDX-License-Identifier: LGPL-2.1-or-later
"""Which of many things may meet which, without trying every pair."""

from __future__ import annotations

from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import reduce
from itertools import chain
from typing import Any, Generic, TypeVar

import numpy as np
from FreeCAD import Vector

from fitbench import progress
from fitbench.model.geometry.distances import COAXIAL_MM
from fitbench.model.geometry.vectors import SAME_LENGTH_MM, xyz

_BATCH, _FEW = 96, 64
_SKEW = Vector(0.48, 0.6, 0.64)  # a unit vector along which no pattern lies in rows
_Item = TypeVar("_Item")
Axis = tuple[Vector, Vector]


class PointIndex(Generic[_Item]):
    """Things at points, to be found by a point within `reach_mm` of theirs."""

    def __init__(self, placed: Iterable[tuple[Vector, _Item]], reach_mm: float) -> None:
        self._placed, self._reach_mm = list(placed), reach_mm
        ranked = sorted((point.dot(_SKEW), i) for i, (point, _) in enumerate(self._placed))
        self._ranks, self._order = [rank for rank, _ in ranked], [i for _, i in ranked]

    def at(self, point: Vector) -> list[_Item]:
        """Return them in the order in which they were given."""
        rank, reach = point.dot(_SKEW), self._reach_mm
        near = slice(
            bisect_left(self._ranks, rank - reach), bisect_right(self._ranks, rank + reach)
        )
        found = (self._placed[index] for index in sorted(self._order[near]))
        return [item for place, item in found if place.distanceToPoint(point) <= reach]


class AxisIndex(Generic[_Item]):
    """Things with axes, to be found by a stretch of line that may run along one of those."""

    def __init__(self, axes: Sequence[tuple[Axis, _Item]]) -> None:
        ends = as_array(end for axis, _ in axes for end in axis).reshape(-1, 2, 3)
        self._lows, self._highs = ends.min(axis=1).T.copy(), ends.max(axis=1).T.copy()
        self._items = [item for _, item in axes]

    def along(self, axis: Axis) -> list[_Item]:
        ends = as_array(axis)[:, :, None]
        low, high = ends.min(axis=0) - 2 * COAXIAL_MM, ends.max(axis=0) + 2 * COAXIAL_MM
        near = np.flatnonzero(((self._lows <= high) & (self._highs >= low)).all(axis=0))
        return list(dict.fromkeys(self._items[index] for index in near))


def as_array(points: Iterable[Vector]) -> Any:
    return np.fromiter(chain.from_iterable(map(xyz, points)), np.float64).reshape(-1, 3)


def boxes(points: Any, margin: float = 0) -> Any:
    """Return a column for each thing, from some points of it: its least and minus its most values.

    One box then holds another if all its numbers are smaller.
    """
    each = points.transpose(1, 2, 0).copy()
    return np.concatenate((reduce(np.minimum, each), -reduce(np.maximum, each))) - margin


def opposed(some: Any) -> Any:
    """Return the limits that the numbers of other boxes stay under, if they meet these."""
    half = len(some) // 2
    return -np.concatenate((some[half:], some[:half]))


def batches(own: Any, others: Any, what: str) -> Iterator[tuple[Any, Any]]:
    """Yield the indices of a few of `own` boxes that lie together, and of `others` near them."""
    count, limits = own.shape[1], opposed(own)
    if min(count, others.shape[1]) <= _FEW and max(count, others.shape[1]) <= _FEW**2:
        yield np.arange(count), np.arange(others.shape[1])
        return
    lows, highs = own[: len(own) // 2], limits[: len(own) // 2]
    sizes = (highs - lows)[:, :: 1 + count // _FEW]
    spread = np.ptp(lows, axis=1) / (np.sort(sizes)[:, sizes.shape[1] // 2] + SAME_LENGTH_MM)
    order, starts = np.lexsort(lows.round(3)[np.argsort(spread)]), range(0, count, _BATCH)
    reaches = np.maximum.reduceat(limits[:, order], starts, axis=1).T[:, :, None]
    for start, reach in zip(progress.through(starts, what), reaches, strict=True):
        yield order[start : start + _BATCH], (others <= reach).all(axis=0).nonzero()[0]


def engagements(holes: Sequence[Axis], shafts: Sequence[Axis]) -> list[tuple[int, int, float]]:
    """Return in order the holes and shafts that overlap on one axis, and by what length."""
    if not holes or not shafts:
        return []
    bores, pins = (
        as_array(end for axis in some for end in axis).reshape(-1, 2, 3) for some in (holes, shafts)
    )
    starts, spans = pins[:, 0], pins[:, 1] - pins[:, 0]
    lengths = np.maximum(np.linalg.norm(spans, axis=1), 1e-9)
    axes = spans / lengths[:, None]
    found: list[tuple[int, int, float]] = []
    for batch, near in batches(boxes(bores, 2 * COAXIAL_MM), boxes(pins), "Finding mates"):
        # Each hole's two ends, measured along and across each shaft.
        offsets = bores[batch, :, None, :] - starts[near]
        along = np.einsum("hesk,sk->hes", offsets, axes[near])
        engaged = np.minimum(along.max(axis=1), lengths[near]) - np.maximum(along.min(axis=1), 0)
        hole, shaft = np.nonzero(engaged > SAME_LENGTH_MM)
        aside = np.cross(offsets[hole, :, shaft], axes[near[shaft], None])
        is_on_axis = np.linalg.norm(aside, axis=2).max(axis=1) <= COAXIAL_MM
        hole, shaft = hole[is_on_axis], shaft[is_on_axis]
        columns = batch[hole], near[shaft], engaged[hole, shaft]
        found += zip(*(column.tolist() for column in columns), strict=True)
    return sorted(found)
