# SPDX-License-Identifier: LGPL-2.1-or-later
"""Frames, datums and roughness symbols: where each can stand on its feature, and its figure.

A stand is in millimetres from the centre of the view, and its figure from the stand's tip.
"""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import pairwise
from operator import itemgetter
from typing import Any, NamedTuple

from fitbench.drawing.callouts import Callout
from fitbench.drawing.figures import frames as frame_figures
from fitbench.drawing.figures import textures as texture_figures
from fitbench.drawing.figures.figure import Box, Figure
from fitbench.drawing.placing.room import Segment, Spot
from fitbench.drawing.reading.matching import Sight, Trace
from fitbench.drawing.reading.views import flat
from fitbench.drawing.style import Style
from fitbench.standards.geometric import Datum, Geometric
from fitbench.standards.roughness import Roughness

_REACHES_MM = (7, 11, 16, 22, 30, 40, 52, 66)
_BEYOND_MM = (6, 13, 22, 34)
_TRIANGLE_MM, _OFF_EDGES_MM = 3.5, 2.5
# A penalty, a leader, the side of its end that the content is on, and a turn in degrees.
Route = tuple[float, tuple[complex, ...], complex, float]


class Stand(NamedTuple):
    """`path` is a leader from the tip; the content hangs at its end, with its `side` there.

    `side` is the direction from that end into the content. `helpers` are extension lines, and
    `span` leads across a diameter or a width, whose axis or middle is then meant. `apex` is
    where a taper's sign points.
    """

    tip: complex
    path: tuple[complex, ...] = ()
    side: complex = 0
    degrees: float = 0
    helpers: tuple[Segment, ...] = ()
    span: complex = 0
    apex: complex = 0

    def stored(self) -> dict[str, Any]:
        points = {"path": self.path, "side": (self.side,), "span": (self.span,)}
        points["apex"] = (self.apex,) * bool(self.apex)
        points["helpers"] = tuple(end for helper in self.helpers for end in helper)
        return {
            key: [[round(p.real, 2), round(p.imag, 2)] for p in some]
            for key, some in points.items()
        }

    @classmethod
    def restored(cls, stored: dict[str, Any], tip: complex, degrees: float) -> Stand:
        path, (side,), (span,), ends = (
            [complex(*p) for p in stored[key]] for key in ("path", "side", "span", "helpers")
        )
        helpers = tuple(zip(ends[::2], ends[1::2], strict=True))
        apex = sum(complex(*p) for p in stored.get("apex", ()))
        return cls(tip, tuple(path), side, degrees, helpers, span, apex)


class Foot(NamedTuple):
    """A point of a feature or of its extension line, and the way out from it."""

    penalty: float
    tip: complex
    outward: complex
    helpers: tuple[Segment, ...] = ()
    span: complex = 0


class Mark:
    """One callout's symbol. `text` changes whenever its look does."""

    def __init__(
        self, callout: Callout | None, style: Style, zoom: float = 1, kind: str = ""
    ) -> None:
        self.callout, self.zoom, self.kind = callout, zoom, callout.kind if callout else kind
        said = tuple(spec.designation for spec in callout.specs) if callout else ()
        self.text = self.text_of(callout, style) if callout else "?"
        self.content, self.box, self._first_row = _content(said, style, zoom)
        # Under its dimension a frame has the count from that; on a leader it needs its own.
        self._counted, self._counted_box = self.content, self.box
        if callout and (count := len(callout.features)) > 1:
            self._counted = self.content.zoomed(1)
            at = -5 + 6j if self.kind == "roughness" else frame_figures.ROW_MM + 1.5 + 1.4j
            self._counted.text(at * zoom, f"{count}×", 4.2 * zoom)
            self._counted_box = self._counted.box

    @staticmethod
    def text_of(callout: Callout, style: Style) -> str:
        look = (style.settings.standard, style.settings.units, style.settings.roughness_standard)
        count = f" {len(callout.features)}×" * (len(callout.features) > 1)
        usual = look == ("ISO", "mm", "ISO 1302")
        return (
            "; ".join(spec.spec for spec in callout.specs)
            + count
            + ("" if usual else f" {' '.join(look)}")
        )

    def stands(self, sight: Sight) -> Iterator[tuple[float, Stand]]:
        """Yield the stands with their penalties, the cheapest first."""
        on_circle = sight.circle is not None
        ways = [
            (foot.penalty + route[0], foot, route)
            for foot in self._feet(sight)
            for route in self.routes(foot, on_circle)
        ]
        for penalty, foot, (_, path, side, degrees) in sorted(ways, key=itemgetter(0)):
            yield penalty, Stand(foot.tip, path, side, degrees, foot.helpers, foot.span, sight.apex)

    def routes(self, foot: Foot, on_circle: bool) -> Iterable[Route]:
        if self.kind == "roughness":
            return texture_routes(foot.outward, on_circle)
        return self._frame_routes(foot)

    def spot(self, stand: Stand) -> Spot:
        box = self.box if self._is_stacked(stand) else self._counted_box
        tip = stand.tip
        if self.kind == "roughness" and not stand.path:  # its point touches the surface
            turn = cmath.rect(1, math.radians(stand.degrees))
            box = Box.around(corner * turn for corner in box._replace(bottom=1.8).corners)
        lines = [(tip + a, tip + b) for a, b in pairwise((0, *stand.path))]
        if stand.span:
            lines.append((tip, tip + stand.span))
        padded = box.moved(tip + self._corner(stand), margin=0.8)
        helpers = [(tip + a, tip + b) for a, b in stand.helpers]
        return Spot([padded], lines, helpers, 0.3, leads=not stand.span)

    def figure(self, stand: Stand) -> Figure:
        figure, turn = Figure(), cmath.rect(1, -math.radians(stand.degrees))
        figure.add(self.content if self._is_stacked(stand) else self._counted, self._corner(stand))
        for start, end in stand.helpers:
            figure.line(start * turn, end * turn)
        if stand.span:
            inward = stand.span / abs(stand.span)
            is_roomy = abs(stand.span) > 9
            figure.line(0, stand.span + (0 if is_roomy else 6 * inward))
            figure.arrowhead(stand.span, -inward if is_roomy else inward)
            if is_roomy:
                figure.arrowhead(0, inward)
        if stand.path:
            outward = stand.path[0] / abs(stand.path[0])
            figure.line(0, *stand.path)
            if self.kind == "datum":
                half = _TRIANGLE_MM * self.zoom * outward / math.sqrt(3)
                figure.fills.append([1j * half, -1j * half, _TRIANGLE_MM * self.zoom * outward])
            else:
                figure.arrowhead(0, outward)
            if self.kind == "roughness":
                figure.line(stand.path[-1], self._corner(stand) + 4 * stand.side)
        return figure

    def _is_stacked(self, stand: Stand) -> bool:
        return self.kind == "frames" and not stand.path

    def _corner(self, stand: Stand) -> complex:
        """Return where the content's own origin lies."""
        if not stand.path:
            return 0
        end, row = stand.path[-1], frame_figures.ROW_MM * self.zoom
        if self.kind == "roughness":
            return end + (
                1 - self._counted_box.left if stand.side.real > 0 else -self.box.right - 1
            )
        if stand.side.real:
            return end + 0.5j * row - (self._first_row if stand.side.real < 0 else 0)
        return end - row / 2 + (1j * self.box.height if stand.side.imag > 0 else 0)

    def _feet(self, sight: Sight) -> Iterator[Foot]:
        assert self.callout
        scale, of_axis = sight.view.scale, self.callout.is_of_axis
        if sight.circle:
            hub, radius = flat(sight.circle.centre) * scale, sight.circle.radius * scale
            inward = self.callout.surfaces[0].kind == "hole" and not of_axis
            for rank, degrees in enumerate(
                (55, 125, -55, -125, 30, 150, -30, -150, 75, 105, -75, -105)
            ):
                ray = cmath.rect(1, math.radians(degrees))
                yield Foot(
                    rank / 2,
                    hub + ray * radius,
                    -ray if inward else ray,
                    (),
                    -2 * radius * ray * of_axis,
                )
            return
        for near, far in (sight.traces, sight.traces[::-1]) if of_axis else [sight.traces * 2]:
            span = flat(far.at(0) - near.at(0)) * scale
            outward = -span / abs(span) if of_axis else flat(near.across) * near.outward
            for penalty, at, foot in _places(sight, near):
                tip = flat(near.at(at)) * scale
                lines = [(near, 0j), *([(far, span)] if of_axis else [])] if at != foot else []
                past = flat(near.along) * math.copysign(2, at - foot)
                helpers = tuple(
                    (flat(t.at(min(max(at, t.span[0]), t.span[1]))) * scale - tip, end + past)
                    for t, end in lines
                )
                in_material = (
                    of_axis
                    and not helpers
                    and (flat(near.across) * near.outward / outward).real < 0
                )
                yield Foot(
                    penalty + 25 * in_material + (outward.imag < -0.5), tip, outward, helpers, span
                )

    def _frame_routes(self, foot: Foot) -> Iterator[Route]:
        """The leader leaves at right angles to the feature, and meets the frame square."""
        out = foot.outward
        for reach in _REACHES_MM:
            knee = out * reach * self.zoom
            if abs(out.imag) < 0.01:
                yield reach / 2, (knee,), round(out.real), 0
                for jog in (10, -10, 18, -18, 30, -30, 45, -45):
                    upright = complex(0, math.copysign(1, jog))
                    yield reach / 2 + 6 + abs(jog) / 2, (knee, knee + 1j * jog), upright, 0
                continue
            if abs(out.real) < 0.01:
                yield (
                    reach / 2 + 2 * (self.kind != "datum"),
                    (knee,),
                    complex(0, round(out.imag)),
                    0,
                )
            for side in (1, -1) if abs(out.real) < 0.01 else (math.copysign(1, out.real),):
                for rank, shelf in enumerate((4, 12, 24)):
                    yield (
                        reach / 2 + 1 + 5 * rank + (side < 0),
                        (knee, knee + side * shelf),
                        side,
                        0,
                    )


@lru_cache(maxsize=256)
def _content(said: tuple[object, ...], style: Style, zoom: float) -> tuple[Figure, Box, float]:
    """Return a symbol's figure, its box, and the width of its first row."""
    if not said:
        figure = frame_figures.datum_box("?")
    elif isinstance(said[0], Roughness):
        figure = texture_figures.texture(said[0], style)
    elif isinstance(said[0], Datum):
        figure = frame_figures.datum_box(said[0].letter)
    else:
        figure = frame_figures.frames([f for f in said if isinstance(f, Geometric)], style)
    figure = figure.zoomed(zoom)
    top = [p.real for points, _ in figure.strokes for p in points if abs(p.imag) < 1e-9]
    return figure, figure.box, max(top, default=0)


@lru_cache(maxsize=256)
def texture_routes(outward: complex, on_circle: bool) -> list[Route]:
    """The symbol points at the material from the air, and reads from below or the right."""
    degrees, routes = math.degrees(cmath.phase(outward)) % 360 - 90, list[Route]()
    if -45 < degrees < 90.01 and not on_circle:
        routes.append((abs(degrees) / 30, (), 0, round(degrees, 3)))
    for turn in (0, -20, 20) if on_circle else (-50, 50, -25, 25, -70, 70):
        ray = outward * cmath.rect(1, math.radians(turn))
        if min(abs(ray.real), abs(ray.imag)) > 0.2:
            penalty, side = 12 + abs(turn) / 25 + 6 * (abs(turn) > 60), math.copysign(1, ray.real)
            routes += [(penalty + reach / 1.5, (ray * reach,), side, 0) for reach in _REACHES_MM]
    return routes


def _places(sight: Sight, trace: Trace) -> Iterator[tuple[float, float, float]]:
    """Yield places along a trace, on it and past the view's ends, each with the nearest on it."""
    (start, end), scale = trace.span, sight.view.scale
    for rank, share in enumerate((0.3, 0.5, 0.7, 0.14, 0.86) if end > start else (0,)):
        at = start + (end - start) * share
        # In a corner, an arrow might as well mean the next face.
        in_corner = 0 < min(at - start, end - at) * scale < _OFF_EDGES_MM
        yield rank + 10 * in_corner, at, at
    near, far = sight.view.reach(trace.along)
    for foot, edge, way in ((start, near, -1), (end, far, 1)) if end > start else ():
        beyond = {foot * scale + way * mm for mm in _BEYOND_MM[:2]} | {
            edge + way * mm for mm in _BEYOND_MM
        }
        for place in sorted(beyond):
            is_within = near - _OFF_EDGES_MM < place < far + _OFF_EDGES_MM
            # On the edge of another face, a symbol would be taken for that one's.
            if not is_within or sight.view.gap_mm(trace.at(place / scale)) > _OFF_EDGES_MM:
                in_hatching = 40 * (is_within and sight.view.is_section)
                yield 6 + abs(place - foot * scale) / 3 + in_hatching, place / scale, foot
