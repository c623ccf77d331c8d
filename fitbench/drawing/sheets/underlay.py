# SPDX-License-Identifier: LGPL-2.1-or-later
"""Hatching and centre lines of a view.

FitBench draws both on its own sheets. TechDraw hatches all parts alike, shafts too, and 1.x fills
hatched faces blue until a preference is set.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import Part

from fitbench.drawing import symbols, tags
from fitbench.drawing.figures.figure import Box, Figure
from fitbench.drawing.figures.guides import chain_line
from fitbench.drawing.placing.room import Segment
from fitbench.drawing.reading.matching import Circle, draws_wall, project
from fitbench.drawing.reading.turned_parts import is_uncut_shaft
from fitbench.drawing.reading.views import View, flat
from fitbench.model.compat import DocumentObject, Shape
from fitbench.model.grouping import clusters
from fitbench.model.instances import Instance

_HATCHES = ((45, 1), (135, 1), (45, 0.6), (135, 0.6), (45, 1.5), (135, 1.5))
_HATCH_WIDTH_MM, _OVERRUN_MM = 0.18, 2.5


def hatching(view: View) -> list[Segment]:
    """Return the hatch lines of a section; neighbouring parts differ, and shafts have none."""
    if not view.is_section:
        return []
    lines: list[Segment] = []
    done: list[tuple[Box, int]] = []
    for instance in view.instances:
        for index, solid in enumerate(instance.scan.solids):
            if not view.shows_one_part and is_uncut_shaft(view, instance, index):
                continue
            if loops := _cut(view, instance, solid):
                box = Box.around(np.hstack(loops).tolist(), 0.1)
                beside = [kind for other, kind in done if _touch(box, other)]
                kind = min(range(len(_HATCHES)), key=beside.count)
                done.append((box, kind))
                degrees, factor = _HATCHES[kind]
                pitch = min(3.0, max(1.5, math.sqrt(box.width * box.height) / 25)) * factor
                lines += _hatch(loops, degrees, pitch)
    return lines


def centre_lines(view: View) -> list[Segment]:
    lines: list[Segment] = []
    for instance in view.instances:
        for cylinder in (c for c in instance.scan.cylinders if c.arc_deg >= 170):
            for shape in project(view, instance, [cylinder]):
                if isinstance(shape, Circle) and any(map(shape.is_drawn_by, view.circles)):
                    hub, reach = flat(shape.centre) * view.scale, shape.radius * view.scale
                    lines += [
                        (hub - way * reach, hub + way * reach) for way in (1, 1j) if reach > 0.7
                    ]
                elif not isinstance(shape, Circle) and all(draws_wall(view, t) for t in shape):
                    ends = (flat(shape[0].at(end) + shape[1].at(end)) / 2 for end in shape[0].span)
                    first, last = (end * view.scale for end in ends)
                    lines += [(first, last)] * (abs(last - first) > 0.1)
    return list(_joined(lines))


def signature(view: View, guides: Figure) -> list[float]:
    lengths = np.abs(view.segments[:, 1] - view.segments[:, 0]).sum()
    middle = view.segments.mean()
    values = [*view.box, lengths, middle.real, middle.imag]
    values += [sum(abs(p) for line, _ in guides.strokes for p in line)] * bool(guides.strokes)
    return [round(float(value), 1) + 0.0 for value in values]


def draw(
    symbol: DocumentObject, view: View, hatch: list[Segment], centres: list[Segment], guides: Figure
) -> None:
    figure = guides.zoomed(1)
    is_bare = hasattr(view.obj, tags.SHEET) and getattr(view.obj, "CutSurfaceDisplay", "") in (
        "Color",
        "Hide",
    )
    for line in hatch if is_bare else ():
        figure.line(*line, width=_HATCH_WIDTH_MM)
    for line in centres:
        for dash in chain_line(*line):
            figure.line(*dash)
    symbols.draw(symbol, figure, 0, anchor=signature(view, guides))
    symbol.LockPosition = True
    symbol.purgeTouched()


def is_current(symbol: DocumentObject, view: View, guides: Figure) -> bool:
    return bool(tags.read(symbol).get("anchor") == signature(view, guides))


def _touch(a: Box, b: Box) -> bool:
    return a.left < b.right and b.left < a.right and a.bottom < b.top and b.bottom < a.top


def _cut(view: View, instance: Instance, solid: Shape) -> list[Any]:
    frame = instance.frame.after(instance.scan.placed.inverse)
    normal = frame.inverse.direction(view.towards_viewer)
    # A hair behind the plane, which may itself be tangent to a face or hold a seam.
    height = frame.inverse.point(view.cut.SectionOrigin).dot(normal) - 1e-3
    try:
        outlines = [
            wire.discretize(Deflection=0.05 / view.scale)
            for wire in solid.slice(normal, height)
            if wire.isClosed()
        ]
    except Part.OCCError:
        return []
    return [
        np.array([flat(view.point(frame.point(p))) for p in points]) * view.scale
        for points in outlines
        if len(points) > 2
    ]


def _hatch(loops: list[Any], degrees: float, pitch: float) -> list[Segment]:
    turn = cmath.rect(1, math.radians(degrees))
    starts, ends = (np.hstack([np.roll(loop, shift) for loop in loops]) / turn for shift in (0, 1))
    lines = []
    for row in range(math.floor(starts.imag.min() / pitch), math.ceil(starts.imag.max() / pitch)):
        height = (row + 0.5) * pitch
        crossing = (starts.imag < height) != (ends.imag < height)
        a, b = starts[crossing], ends[crossing]
        places = np.sort(
            a.real + (height - a.imag) / (b.imag - a.imag) * (b.real - a.real)
        ).tolist()
        pairs = zip(places[::2], places[1::2], strict=True)
        lines += [
            (complex(left, height) * turn, complex(right, height) * turn) for left, right in pairs
        ]
    return lines


def _joined(lines: list[Segment]) -> Iterator[Segment]:
    """Join what overlaps on one straight line, and let each run a little past its feature."""

    def way_of(line: Segment) -> complex:
        way = (line[1] - line[0]) / abs(line[1] - line[0])
        return way if way.real + 0.37 * way.imag > 0 else -way

    def straight(line: Segment) -> tuple[float, float]:
        return 100 * cmath.phase(way_of(line)), (line[0] / way_of(line)).imag

    for group in clusters(lines, straight, 0.1):
        way, level = way_of(group[0]), straight(group[0])[1]
        spans = sorted(sorted((end / way).real for end in line) for line in group)
        merged = [spans[0]]
        for start, end in spans[1:]:
            if start > merged[-1][1] + 4 * _OVERRUN_MM:
                merged.append([start, end])
            merged[-1][1] = max(merged[-1][1], end)
        for start, end in merged:
            yield complex(start - _OVERRUN_MM, level) * way, complex(end + _OVERRUN_MM, level) * way
