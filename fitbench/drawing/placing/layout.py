# SPDX-License-Identifier: LGPL-2.1-or-later
"""The places that a dimension's label can take, in millimetres from the centre of its view."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from operator import itemgetter

from fitbench.drawing.figures.figure import Box
from fitbench.drawing.placing.room import Segment, Spot
from fitbench.drawing.reading.matching import Circle, Sight
from fitbench.drawing.reading.views import flat

# TechDraw's line is about this far under the middle of the label; it varies with the version.
DROP_MM = 3.7
_HEIGHT_MM, _TALL_MM = 8.4, 10.0
_TAIL_MM, _OVERSHOOT_MM, _TIER_MM = 7.0, 3.0, 11.0
_ACROSS_THE_PART = 90
# Where a circle's leader may bend: a penalty, the distance from the circle, and the direction.
_JOINTS = sorted(
    (
        (rank + out / 3 + (ray.imag < 0), out, ray)
        # Any nearer, the arrow's tail may touch the label, and TechDraw leads to its far end.
        for out in (11, 15, 20, 26, 34, 43, 54, 68, 85, 105)
        for rank, angle in enumerate((45, 30, 60, 18, 72))
        for side, turn in ((0, 1), (180, -1), (0, -1), (180, 1))
        for ray in [cmath.rect(1, math.radians(side + turn * angle))]
    ),
    key=itemgetter(0),
)


@dataclass(frozen=True)
class Label:
    """The room that a dimension's text needs; `under` is that of frames stacked below it."""

    length: float
    is_tall: bool
    zoom: float = 1.0
    under: Box | None = None

    @property
    def height(self) -> float:
        return self.zoom * (_TALL_MM if self.is_tall else _HEIGHT_MM)

    @property
    def drop(self) -> float:
        return self.zoom * DROP_MM

    def box(self, centre: complex, along: complex) -> Box:
        cos, sin, length, height = abs(along.real), abs(along.imag), self.length, self.height
        return Box.at(centre, cos * length + sin * height, sin * length + cos * height)


def options(
    sight: Sight, label: Label, *, is_diameter: bool, is_overall: bool
) -> Iterable[tuple[float, complex]]:
    """Return centres for a label, each with its penalty, the cheapest first."""
    if sight.circle:
        return _around_circle(sight, sight.circle, label)
    return sorted(_between_traces(sight, label, is_diameter, is_overall), key=itemgetter(0))


def _between_traces(
    sight: Sight, label: Label, is_diameter: bool, is_overall: bool
) -> Iterator[tuple[float, complex]]:
    view, first = sight.view, sight.traces[0]
    across, along = reading(flat(first.across)), flat(first.along)
    low, high = sorted((flat(trace.at(0)) / across).real * view.scale for trace in sight.traces)
    middle, half = (low + high) / 2, label.length / 2
    fits = high - low > label.length + 2

    def centre(line_at: float, label_at: float) -> complex:
        return along * line_at + across * (label_at + 1j * label.drop)

    if is_diameter and not is_overall:
        # Across the seat itself, with the text beside the centre line or clear of the part.
        start, end = (value * view.scale for value in first.span)
        for rank, share in enumerate((0.5, 0.65, 0.35, 0.8, 0.2, 0.9, 0.1)):
            at = start + (end - start) * share
            if rank and min(at - start, end - at) < 2:  # the line would merge with the seat's end
                continue
            for shift in (0, half + 1.5, -half - 1.5) if fits else ():
                if abs(shift) + half < (high - low) / 2 - 2:
                    yield rank + bool(shift), centre(at, middle + shift)
            for out in (5, 9, 14, 20, 28, 38, 50, 65):
                yield 6 + rank + out / 2, centre(at, high + out + half)
                yield 8 + rank + out / 2, centre(at, low - out - half)
    near, far = view.reach(first.along)
    feet = [value * view.scale for trace in sight.traces for value in trace.span]
    beside = high + 5 + half, low - 5 - half
    spots = [(0 if fits else 60, middle), (8, beside[0]), (12, beside[1])]
    spots += [
        (5, middle + side * (half + 2)) for side in (1, -1) if high - low > 2 * label.length + 8
    ]
    if is_overall or not is_diameter:
        # The last resort, as when a cutting line's arrows bar both ends of a narrow view.
        for share in (0.5, 0.35, 0.65, 0.2, 0.8, 0.1, 0.9):
            at = near + (far - near) * share
            for penalty, label_at in spots:
                yield _ACROSS_THE_PART + penalty + 10 * abs(share - 0.5), centre(at, label_at)
    for side, edge, foot in ((1, far, max(feet)), (-1, near, min(feet))):
        # The text stands on its line, so on one side of the view the line must leave it room.
        faces_view = (1j * across / (along * side)).real < 0
        bias = 0 if side > 0 else 10 * (not is_diameter)
        for tier in range(8):
            line_at = edge + side * label.zoom * (8 + 3.5 * faces_view + tier * _TIER_MM)
            for penalty, label_at in spots:
                yield (
                    10 * is_diameter
                    + (2 if is_overall else 7) * tier  # it would rather lie outside all others
                    + penalty
                    + bias
                    + abs(edge - foot) / (2 if is_diameter else 8),
                    centre(line_at, label_at),
                )


def ways_out(sight: Sight) -> list[Segment]:
    """Return the lines on which a dimension's extension lines can leave its view."""
    if sight.circle:
        return []
    near, far = sight.view.reach(sight.traces[0].along)
    ends = (near - 3 * _TIER_MM) / sight.view.scale, (far + 3 * _TIER_MM) / sight.view.scale
    return [
        (flat(t.at(ends[0])) * sight.view.scale, flat(t.at(ends[1])) * sight.view.scale)
        for t in sight.traces
    ]


def spot(sight: Sight, label: Label, centre: complex) -> Spot:
    """Return the room that a dimension takes with its label at a place."""
    scale = sight.view.scale
    if sight.circle:
        return leader_spot(
            flat(sight.circle.centre) * scale, sight.circle.radius * scale, label, centre
        )
    along = flat(sight.traces[0].along)
    line_at = ((centre - 1j * label.drop * reading(flat(sight.traces[0].across))) / along).real
    feet = [
        flat(trace.at(min(max(line_at / scale, trace.span[0]), trace.span[1]))) * scale
        for trace in sight.traces
    ]
    return linear_spot((feet[0], feet[1]), flat(sight.traces[0].across), label, centre)


def linear_spot(feet: Segment, across: complex, label: Label, centre: complex) -> Spot:
    across = reading(across)
    own = centre / across  # from here on, x runs along the dimension line
    level, ends = own.imag - label.drop, [foot / across for foot in feet]
    low, high = sorted(end.real for end in ends)
    tail = (
        0 if low < own.real - label.length / 2 and own.real + label.length / 2 < high else _TAIL_MM
    )
    reach = (
        min(low - tail, own.real - label.length / 2),
        max(high + tail, own.real + label.length / 2),
    )
    line = complex(reach[0], level) * across, complex(reach[1], level) * across
    extensions = [
        (
            end * across,
            complex(end.real, level + math.copysign(_OVERSHOOT_MM, level - end.imag)) * across,
        )
        for end in ends
    ]
    return Spot([label.box(centre, across)], [line], extensions)


def leader_spot(hub: complex, radius: float, label: Label, centre: complex) -> Spot:
    """A circle's label stands level on a shelf, from which a line runs through the centre."""
    side = 1 if centre.real > hub.real else -1
    joint = centre - side * (label.length / 2 + 1) - 1j * label.drop
    ray = (joint - hub) / (abs(joint - hub) or 1)
    boxes = [label.box(centre, 1)]
    if label.under:
        boxes.append(label.under.moved(centre + under_label(label, side)))
    return Spot(boxes, [(hub - ray * (radius + _TAIL_MM * (radius < 12)), joint)])


def under_label(label: Label, side: int) -> complex:
    """Return where frames start under a label, which is to the right or left of its circle."""
    width = label.under.width if label.under else 0
    left = -label.length / 2 + 2 if side > 0 else label.length / 2 - 2 - width
    return complex(left, -label.drop - 3 * label.zoom)


def _around_circle(sight: Sight, circle: Circle, label: Label) -> Iterator[tuple[float, complex]]:
    scale = sight.view.scale
    hub, radius = flat(circle.centre) * scale, circle.radius * scale
    half, drop = label.length / 2 + 1, 1j * label.drop
    for penalty, out, ray in _JOINTS:
        yield penalty, hub + ray * (radius + out) + math.copysign(half, ray.real) + drop


def reading(direction: complex) -> complex:
    """Text reads from the bottom or from the right."""
    is_forward = direction.imag > 0 if abs(direction.real) < 1e-6 else direction.real > 0
    return direction if is_forward else -direction
