# SPDX-License-Identifier: LGPL-2.1-or-later
"""Choose where labels go, clear of the outline and of each other.

All is in millimetres on the page, from the centre of one view.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import TypeVar

from FreeCAD import Vector

from fitbench.drawing.callouts import Callout
from fitbench.drawing.matching import Circle, Sight
from fitbench.drawing.views import View
from fitbench.model.vectors import extent, shared

CHARACTER_MM = 2.55
LABEL_HEIGHT_MM = 8.0
_ARROW_TAIL_MM = 8.0
_OVERSHOOT_MM = 4.0
_TIER_MM = 10.0
_X = Vector(1, 0, 0)

Segment = tuple[Vector, Vector]


@dataclass(frozen=True)
class Box:
    """A rectangle whose length runs along the unit vector `along`."""

    centre: Vector
    along: Vector
    length: float
    height: float

    @property
    def axes(self) -> tuple[Vector, Vector]:
        return self.along, Vector(-self.along.y, self.along.x, 0)

    @property
    def corners(self) -> list[Vector]:
        u, v = self.axes
        halves = (-0.5, 0.5)
        return [
            self.centre + u * (s * self.length) + v * (t * self.height)
            for s in halves
            for t in halves
        ]

    def overlaps(self, other: Box) -> bool:
        mine, theirs = self.corners, other.corners
        return all(shared(extent(mine, a), extent(theirs, a)) > 0 for a in self.axes + other.axes)

    def is_crossed_by(self, segment: Segment) -> bool:
        start, step = segment[0] - self.centre, segment[1] - segment[0]
        first, last = 0.0, 1.0
        for axis, size in zip(self.axes, (self.length, self.height), strict=True):
            at, rate = start.dot(axis), step.dot(axis)
            if abs(rate) < 1e-9:
                if abs(at) >= size / 2:
                    return False
                continue
            enter, leave = sorted(((-size / 2 - at) / rate, (size / 2 - at) / rate))
            first, last = max(first, enter), min(last, leave)
        return first < last


@dataclass(frozen=True)
class Spot:
    """A possible place for a label: the room it takes, the lines it draws, how unwelcome it is."""

    box: Box
    lines: tuple[Segment, ...]
    penalty: float


_Spot = TypeVar("_Spot", bound=Spot)


class Room:
    """What is already drawn in and around one view."""

    def __init__(self, view: View, sheet: Box, obstacles: Iterable[Box]) -> None:
        self.view = view
        self.sheet = sheet
        self.boxes = list(obstacles)
        self.lines: list[Segment] = []
        if view.obj.Caption:  # TechDraw prints it under the outline
            under = Vector(0, view.reach(Vector(0, 1, 0))[0] - 7, 0)
            self.boxes.append(upright_box(under, 3.5 * len(view.obj.Caption) + 5, 10))

    def take(self, spot: Spot) -> None:
        self.boxes.append(spot.box)
        self.lines += spot.lines

    def choose(self, spots: Iterable[_Spot]) -> _Spot:
        best: tuple[float, _Spot] | None = None
        for spot in sorted(spots, key=lambda spot: spot.penalty):
            if best and spot.penalty >= best[0]:
                break
            cost = spot.penalty + self._clashes(spot)
            if best is None or cost < best[0]:
                best = cost, spot
        assert best
        self.take(best[1])
        return best[1]

    def _clashes(self, spot: Spot) -> float:
        box = spot.box
        off_sheet = sum(not self.sheet.is_crossed_by((c, c)) for c in box.corners)
        return (
            400 * sum(map(box.overlaps, self.boxes))
            + 400 * off_sheet
            + 150 * any(map(box.is_crossed_by, self.view.segments))
            + 100 * sum(map(box.is_crossed_by, self.lines))
            + 20 * sum(_cross(a, b) for a in spot.lines for b in self.lines)
            + 100 * sum(other.is_crossed_by(line) for other in self.boxes for line in spot.lines)
        )


def _cross(a: Segment, b: Segment) -> bool:
    def parts(line: Segment, ends: Segment) -> bool:
        first, second = ((line[1] - line[0]).cross(end - line[0]).z for end in ends)
        return first * second < -1e-6

    return parts(a, b) and parts(b, a)


def dimension_spots(sight: Sight, callout: Callout, characters: float) -> Iterator[Spot]:
    """Yield places for the label of a callout's dimension."""
    length = characters * CHARACTER_MM + 2
    if sight.circle:
        return _around_circle(sight.view, sight.circle, length)
    is_bore = callout.surface.kind == "hole" and sight.view.shows_one_part
    inside_is_clear = is_bore or not sight.view.is_section
    return _between_lines(sight, length, callout.spec.kind == "diameter", inside_is_clear)


def _around_circle(view: View, circle: Circle, length: float) -> Iterator[Spot]:
    centre, radius = circle.centre * view.scale, circle.radius * view.scale
    for turn, degrees in enumerate((30, 150, -30, -150, 50, 130, -50, -130, 12, 168, -12, -168)):
        ray = Vector(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0)
        clear = view.reach(ray)[1] - centre.dot(ray) + 3
        for out in (*range(7, 70, 7), *(clear - radius + extra for extra in (0, 8, 16))):
            if out < 7:
                continue
            label = centre + ray * (radius + out + length / 2)
            line = centre - ray * radius, centre + ray * (radius + out)
            over_part = 40 if radius + out < clear - 3 and view.is_section else 0
            box = Box(label, ray, length, LABEL_HEIGHT_MM)
            yield Spot(box, (line,), turn + out / 3 + over_part)


def _between_lines(
    sight: Sight, length: float, is_diameter: bool, inside_is_clear: bool
) -> Iterator[Spot]:
    view, (first, second) = sight.view, sight.traces
    across, along, scale = first.across, first.along, view.scale
    low, high = sorted((first.level * scale, second.level * scale))
    middle, fits = (low + high) / 2, high - low > length + 4
    # TechDraw draws the line on the side of the text that the reader sees as below it.
    vertical = abs(across.y) > 0.999
    below = _X if vertical else Vector(across.y, -across.x, 0) * (1 if across.x > 0 else -1)
    drop = below.dot(along) * (LABEL_HEIGHT_MM / 2 + 1)

    def spot(line_at: float, label_at: float, penalty: float) -> Spot:
        box = Box(along * (line_at - drop) + across * label_at, across, length, LABEL_HEIGHT_MM)
        tail = 0 if label_at == middle else _ARROW_TAIL_MM
        reach = min(low - tail, label_at - length / 2), max(high + tail, label_at + length / 2)
        lines = [tuple(along * line_at + across * end for end in reach)]
        for trace in sight.traces:
            foot = min(max(line_at, trace.span[0] * scale), trace.span[1] * scale)
            level = across * (trace.level * scale)
            tip = line_at + math.copysign(_OVERSHOOT_MM, line_at - foot)
            lines.append((level + along * foot, level + along * tip))
            penalty += is_diameter * abs(line_at - foot)
        return Spot(box, tuple((a, b) for a, b in lines), penalty)

    if is_diameter:
        # Across the seat itself, with the text inside it or carried clear of the part.
        start, end = (value * scale for value in first.span)
        for rank, share in enumerate((0.5, 0.65, 0.35, 0.8, 0.2)):
            at = start + (end - start) * share
            if rank and min(at - start, end - at) < 3:  # the line would merge with the seat's end
                continue
            if fits and inside_is_clear:
                yield spot(min(max(at + drop / 2, start), end), middle, rank)
            # Only the outline in the strip where the label would stand is in its way.
            strip = at - drop - LABEL_HEIGHT_MM, at - drop + LABEL_HEIGHT_MM
            beside_it = (s for s in view.segments if shared(extent(s, along), strip) >= 0)
            bottom, top = extent([*(p for s in beside_it for p in s), across * middle], across)
            for out in (5, 13, 21):
                yield spot(at, top + out + length / 2, 6 + rank + out + (top - high) / 6)
                yield spot(at, bottom - out - length / 2, 9 + rank + out + (low - bottom) / 6)
    near, far = view.reach(along)
    beside = (high + 5 + length / 2, low - 5 - length / 2)
    # Lengths go below or to the right, but not between a view and its caption.
    far_penalty = 20 * bool(view.obj.Caption and not vertical)
    for tier in range(1, 8):
        sides = far + tier * _TIER_MM + max(drop, 0), near - tier * _TIER_MM + min(drop, 0)
        for penalty, line_at in zip((far_penalty, 0 if is_diameter else 15), sides, strict=True):
            for rank, label_at in zip((0 if fits else 8, 1, 2), (middle, *beside), strict=True):
                yield spot(line_at, label_at, 10 * is_diameter + 6 * tier + penalty + 8 * rank)


def upright_box(centre: Vector, width: float, height: float) -> Box:
    return Box(centre, _X, width, height)


def outline_box(view: View, offset: Vector) -> Box:
    (left, right), (bottom, top) = view.reach(_X), view.reach(Vector(0, 1, 0))
    centre = Vector((left + right) / 2, (bottom + top) / 2, 0)
    return upright_box(centre + offset, right - left, top - bottom)
