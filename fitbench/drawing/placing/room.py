# SPDX-License-Identifier: LGPL-2.1-or-later
"""What is drawn on a page, as a raster, and the choice of a place for one thing more."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from typing import Any, NamedTuple, TypeVar

import numpy as np

from fitbench.drawing.figures.figure import Box

Segment = tuple[complex, complex]
CROWDED = 150  # a cost from which something lies over something else
_AWKWARD = 70  # one from which it is far from its feature, or across much

_CELLS_PER_MM = 2
# What a cell holds. A lane is the strip beside a line, in which another would be taken for it.
_TEXT, _INK, _LINE, _LANE, _BODY, _FORESEEN, _LEADER = (1 << bit for bit in range(7))
_UNDER_TEXT = {_TEXT: 500, _INK: 300, _LINE: 200, _BODY: 8, _FORESEEN: 40}
_BOX_COSTS = [sum(cost for bit, cost in _UNDER_TEXT.items() if held & bit) for held in range(128)]
_INK_COST, _LANE_COST = 0.3, 0.35  # for each cell that a line crosses
_CROSSING_CELLS, _ALONG_COST = 36, 1.2  # more lane than three crossings take means running along it
_BESIDE = 1j * np.arange(-5, 6)[:, None]  # the cells across a lane
# For `bytes.translate`, which counts the few cells of a line much sooner than numpy does.
_WITHOUT = {
    bit: bytes(held for held in range(128) if not held & bit)
    for bit in (_TEXT, _INK, _LANE, _LEADER)
}
_OFF_SHEET, _THROUGH_TEXT, _ACROSS_LEADER = 2000, 250, 40
_PATIENCE = 40  # further options that are tried once one will do
_NEARLY_CLEAR = 18  # over the part, and across an edge and a line
_DEEP_MM = 20  # from so far inside a view, the way out costs more than lying over it
_Option = TypeVar("_Option")


class Spot(NamedTuple):
    """The room that something takes. `extensions` are lines that may run along others.

    With `leads`, its lines are a leader, which no other line should cross.
    """

    boxes: Sequence[Box]
    lines: Sequence[Segment] = ()
    extensions: Sequence[Segment] = ()
    extension_weight: float = 0.02
    leads: bool = False


class Cost(NamedTuple):
    """Of a chosen place: how unusual it is in itself, and what it lies over."""

    penalty: float
    clashes: float

    @property
    def is_crowded(self) -> bool:
        return self.clashes >= CROWDED

    @property
    def is_awkward(self) -> bool:
        return self.penalty + self.clashes >= _AWKWARD


class Room:
    """Coordinates are millimetres from the page's bottom left corner; spots are from `origin`."""

    def __init__(self, width: float, height: float, frame: Box) -> None:
        self.frame = frame
        self._cells = np.zeros(
            (int(width * _CELLS_PER_MM) + 2, int(height * _CELLS_PER_MM) + 2), np.uint8
        )
        self._deep: list[Box] = []
        self._steps = np.arange(sum(self._cells.shape) + 2, dtype=float)

    def add_ink(self, segments: Any, origin: complex = 0) -> None:
        """Mark lines of the drawing itself, given as an array of pairs of ends."""
        if len(segments):
            self._cells[self._along(np.asarray(segments) + origin)] |= _INK

    def foresee(self, segments: Sequence[Segment], origin: complex) -> None:
        """Mark where extension lines will probably run, so that labels leave them a way."""
        if segments:
            self._cells[self._along(np.array(segments) + origin)] |= _FORESEEN

    def add_body(self, box: Box) -> None:
        self._cells[self._within(box)] |= _BODY
        self._deep.append(box.grown(-_DEEP_MM))

    def take(self, spot: Spot, origin: complex = 0) -> None:
        for box in spot.boxes:
            self._cells[self._within(box, origin)] |= _TEXT
        cells = self._cells.ravel()
        for index, segment in enumerate((*spot.lines, *spot.extensions)):
            step = segment[1] - segment[0]
            lane = self._indices(
                self._points(segment, origin) + _BESIDE * (step / (abs(step) or 1))
            )
            cells[lane] |= _LANE | _LEADER * (spot.leads and index < len(spot.lines))
            cells[lane[len(lane) // 2]] |= _LINE

    def choose(
        self,
        options: Iterable[tuple[float, _Option]],
        spot_of: Callable[[_Option], Spot],
        origin: complex = 0,
    ) -> tuple[_Option, Cost]:
        """Take the best of some options, each with its own penalty.

        The options must come cheapest first, as most are never looked at.
        """
        best: tuple[float, float, _Option, Spot] | None = None
        patience, unavoidable = _PATIENCE, 0
        for penalty, option in options:
            if best and best[1] < CROWDED:
                patience -= 1 if best[1] >= _NEARLY_CLEAR else _PATIENCE // 8
            if best and (penalty + unavoidable >= best[0] or patience < 0):
                break
            spot = spot_of(option)
            clashes = self.clashes(spot, origin, best[0] - penalty if best else np.inf)
            if best is None or penalty + clashes < best[0]:
                best = penalty + clashes, clashes, option, spot
                unavoidable = self._deep_cost(spot, origin) if clashes < CROWDED else 0
        assert best
        self.take(best[3], origin)
        return best[2], Cost(best[0] - best[1], best[1])

    def clashes(self, spot: Spot, origin: complex = 0, enough: float = np.inf) -> float:
        """Return what a spot costs; once that is `enough`, the rest is not looked at."""
        cost, frame, x, y = 0.0, self.frame, origin.real, origin.imag
        for box in spot.boxes:
            if (
                box.left + x < frame.left
                or box.right + x > frame.right
                or box.bottom + y < frame.bottom
                or box.top + y > frame.top
            ):
                cost += _OFF_SHEET
            cost += _BOX_COSTS[np.bitwise_or.reduce(self._cells[self._within(box, origin)], None)]
            if cost >= enough:
                return cost
        for segments, weight in ((spot.lines, 1), (spot.extensions, spot.extension_weight)):
            if segments and cost < enough:
                crossed = b"".join([self._under(segment, origin) for segment in segments])
                text, ink, lane, led = [
                    len(crossed.translate(None, no)) for no in _WITHOUT.values()
                ]
                beside = _LANE_COST * lane + _ALONG_COST * max(0, lane - _CROSSING_CELLS)
                cost += weight * (_INK_COST * ink + beside + _ACROSS_LEADER * bool(led))
                cost += _THROUGH_TEXT * bool(text)
        return cost

    def _deep_cost(self, spot: Spot, origin: complex) -> int:
        deep = (any(b.holds(box.moved(origin)) for b in self._deep) for box in spot.boxes)
        return _UNDER_TEXT[_BODY] * sum(deep)

    def _within(self, box: Box, origin: complex = 0) -> tuple[slice, slice]:
        x, y = origin.real, origin.imag
        left, right = int((box.left + x) * _CELLS_PER_MM), int((box.right + x) * _CELLS_PER_MM)
        bottom, top = int((box.bottom + y) * _CELLS_PER_MM), int((box.top + y) * _CELLS_PER_MM)
        if left < 0 or bottom < 0:
            left, right, bottom, top = (max(end, 0) for end in (left, right, bottom, top))
        return slice(left, right + 1), slice(bottom, top + 1)

    def _under(self, segment: Segment, origin: complex) -> bytes:
        """Past the page's edge it reads other cells, which only a place off the sheet leads to."""
        places = self._points(segment, origin).view(float).astype(int)
        return bytes(
            self._cells.take(places[::2] * self._cells.shape[1] + places[1::2], mode="clip")
        )

    def _points(self, segment: Segment, origin: complex) -> Any:
        """Return a point in each cell along one line, in cells from the corner."""
        start, step = (segment[0] + origin) * _CELLS_PER_MM, segment[1] - segment[0]
        count = min(int(abs(step) * _CELLS_PER_MM) + 2, len(self._steps))
        return self._steps[:count] * complex(step * _CELLS_PER_MM / (count - 1)) + start

    def _indices(self, points: Any) -> Any:
        places = points.real.astype(int), points.imag.astype(int)
        return np.ravel_multi_index(places, self._cells.shape, mode="clip")

    def _along(self, ends: Any) -> tuple[Any, Any]:
        starts, steps = ends[:, 0] * _CELLS_PER_MM, (ends[:, 1] - ends[:, 0]) * _CELLS_PER_MM
        counts = np.minimum(np.abs(steps), sum(self._cells.shape)).astype(int) + 2
        within = np.arange(counts.sum()) - np.repeat(counts.cumsum() - counts, counts)
        points = np.repeat(starts, counts) + within * np.repeat(steps / (counts - 1), counts)
        across, up = self._cells.shape
        xs, ys = points.real.astype(int), points.imag.astype(int)
        return np.minimum(np.maximum(xs, 0), across - 1), np.minimum(np.maximum(ys, 0), up - 1)
