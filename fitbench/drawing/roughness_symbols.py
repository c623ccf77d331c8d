# SPDX-License-Identifier: LGPL-2.1-or-later
"""Roughness symbols (ISO 1302) as TechDraw symbols that stand on their surface."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from xml.sax.saxutils import escape

from FreeCAD import Vector

from fitbench.drawing import compat, layout, tags
from fitbench.drawing.appearance import apply_look
from fitbench.drawing.callouts import Callout
from fitbench.drawing.matching import Sight
from fitbench.drawing.views import View, holders, position
from fitbench.model import records
from fitbench.model.compat import DocumentObject

# For 2.5 mm lettering, ISO 1302 gives legs of 3.5 and 7.5 mm height, at 60° to the surface.
_SHORT_LEG_MM, _LONG_LEG_MM = 3.5, 7.5
_LEAN = math.tan(math.radians(30))
_FONT_MM = 4.0
_CHARACTER_MM = 0.5 * _FONT_MM
_SHELF_MM = 4.0
_X = Vector(1, 0, 0)


@dataclass(frozen=True)
class Stand(layout.Spot):
    """A symbol's place: the point on the surface, and the leader from there, if it has one."""

    tip: Vector
    degrees: float
    leader: Vector | None


def create(view: View, callout: Callout) -> DocumentObject:
    symbol = view.obj.Document.addObject("TechDraw::DrawViewSymbol", "Roughness")
    view.page.addView(symbol)
    records.add_property(symbol, "LinkHidden", "OnView", "The view it is on", records.INTERNAL)
    for name in tags.OFFSETS:
        records.add_property(symbol, "Distance", name, "Distance from the centre of its view")
    symbol.OnView = view.obj
    symbol.ScaleType = "Custom"
    for axis, offset in zip("XY", tags.OFFSETS, strict=True):
        terms = [f"{holder.Name}.{axis}" for holder in holders(view.obj)]
        symbol.setExpression(axis, " + ".join([*terms, offset]))
    tags.write(symbol, key=callout.key)
    apply_look(symbol)
    return symbol


def is_current(symbol: DocumentObject, sights: Iterable[Sight], callout: Callout) -> bool:
    tag = tags.read(symbol)
    on_surface = any(sight.anchor == tag.get("anchor") for sight in sights)
    return on_surface and f">{escape(callout.spec.spec)}<" in symbol.Symbol


def place(symbol: DocumentObject, sights: list[Sight], callout: Callout, room: layout.Room) -> None:
    """Draw a symbol. One whose surface is where it was keeps its place, also if it was moved."""
    text, tag = callout.spec.spec, tags.read(symbol)
    if not any(sight.anchor == tag.get("anchor") for sight in sights):
        options = {id(s): (s, sight) for sight in sights for s in _stands(sight, callout)}
        stand, sight = options[id(room.choose(stand for stand, _ in options.values()))]
        symbol.OffsetX, symbol.OffsetY, symbol.Rotation = stand.tip.x, stand.tip.y, stand.degrees
        leader = stand.leader and [round(stand.leader.x, 2), round(stand.leader.y, 2)]
        tags.write(symbol, anchor=sight.anchor, leader=leader)
    _draw(symbol, text)


def mark_lost(symbol: DocumentObject) -> None:
    if ">?<" not in symbol.Symbol:
        _draw(symbol, "?")


def keep_dragged_place(symbol: DocumentObject, axis: str) -> None:
    """Turn a drag into an offset, or the expression would put the symbol back."""
    if symbol.OnView is not None:
        offset = getattr(symbol, axis).Value - getattr(position(symbol.OnView), axis.lower())
        records.update(symbol, **{f"Offset{axis}": offset})


def footprint(symbol: DocumentObject) -> layout.Spot:
    tip = Vector(symbol.OffsetX.Value, symbol.OffsetY.Value, 0)
    text = str(tags.read(symbol).get("text", ""))
    return _stand(tip, symbol.Rotation.Value, _leader(symbol), text, 0)


def _leader(symbol: DocumentObject) -> Vector | None:
    leader = tags.read(symbol).get("leader")
    return Vector(float(leader[0]), float(leader[1]), 0) if leader else None


def _draw(symbol: DocumentObject, text: str) -> None:
    symbol.Symbol = svg(text, _leader(symbol))
    symbol.Scale = compat.SYMBOL_SCALE
    tags.write(symbol, text=text)
    origin = position(symbol.OnView)
    symbol.X, symbol.Y = origin.x + symbol.OffsetX.Value, origin.y + symbol.OffsetY.Value
    symbol.recompute()
    symbol.purgeTouched()


def _width(text: str) -> float:
    """Return how far the symbol reaches to the right of its point."""
    return _LONG_LEG_MM * _LEAN + len(text) * _CHARACTER_MM + 1


def _foot(leader: Vector, text: str) -> Vector:
    """Return where the symbol's point stands on a leader's shelf."""
    return leader + _X * (_SHELF_MM if leader.x > 0 else -_width(text))


def _stand(tip: Vector, degrees: float, leader: Vector | None, text: str, penalty: float) -> Stand:
    along = Vector(math.cos(math.radians(degrees)), math.sin(math.radians(degrees)), 0)
    foot = tip + _foot(leader, text) if leader else tip
    left, right = -_SHORT_LEG_MM * _LEAN, _width(text)
    centre = foot + along * ((left + right) / 2) + Vector(-along.y, along.x, 0) * 4.3
    box = layout.Box(centre, along, right - left + 1, _LONG_LEG_MM)
    lines = ((tip, tip + leader),) if leader else ()
    return Stand(box, lines, penalty, tip, degrees, leader)


def _stands(sight: Sight, callout: Callout) -> Iterator[Stand]:
    """The symbol points at the material from the air, and reads from below or from the right."""
    scale, text = sight.view.scale, callout.spec.spec
    # In a section, what is within the outline is most likely hatched.
    hatched = layout.outline_box(sight.view, Vector()) if sight.view.is_section else None
    if sight.circle:
        air = -1 if callout.surface.kind == "hole" else 1
        rays = [Vector(math.cos(a), math.sin(a), 0) for a in (0.9, 2.2, -0.9, -2.2, math.pi / 2)]
        rays.append(rays[-1] * -1)
        points = [(sight.circle.centre + ray * sight.circle.radius, ray * air) for ray in rays]
    else:
        (trace,) = sight.traces
        start, end = trace.span
        shares = (0.3, 0.5, 0.12, 0.7, 0.88)
        points = [
            (trace.at(start + (end - start) * s), trace.across * trace.outward) for s in shares
        ]
    for rank, (point, outward) in enumerate(points):
        tip = point * scale
        degrees = math.degrees(math.atan2(outward.y, outward.x)) % 360 - 90
        if -45 < degrees < 90.01 and not (sight.circle and abs(degrees) > 1):
            yield _stand(tip, round(degrees, 3), None, text, rank + abs(degrees) / 30)
        for turn in (-50, 50, -25, 25, -70, 70):
            angle = math.atan2(outward.y, outward.x) + math.radians(turn)
            ray = Vector(math.cos(angle), math.sin(angle), 0)
            if min(abs(ray.x), abs(ray.y)) > 0.2:
                for reach in (8, 13, 19, 26, 35, 46, 60):
                    stand = _stand(tip, 0, ray * reach, text, 12 + rank + reach + abs(turn) / 25)
                    over_hatch = hatched is not None and hatched.overlaps(stand.box)
                    yield replace(stand, penalty=stand.penalty + 40 * over_hatch)


def svg(text: str, leader: Vector | None) -> str:
    """Draw a symbol whose point, or whose leader's arrow, is the centre of the picture."""

    def at(point: Vector) -> str:
        # In tenths of a millimetre, since FreeCAD 1.1 shrinks small font sizes.
        return f"{point.x * 10:.1f} {-point.y * 10:.1f}"

    foot = _foot(leader, text) if leader else Vector()
    short = foot + Vector(-_LEAN, 1, 0) * _SHORT_LEG_MM
    long = foot + Vector(_LEAN, 1, 0) * _LONG_LEG_MM
    end = foot + Vector(_width(text), _LONG_LEG_MM, 0)
    path, arrow = f"M{at(short)}L{at(foot)}L{at(long)}L{at(end)}", ""
    if leader:
        shelf_end = foot + _X * (_SHELF_MM if leader.x > 0 else -_SHELF_MM)
        path += f"M0 0L{at(leader)}L{at(shelf_end)}"
        back = leader * (3 / leader.Length)
        side = Vector(-back.y, back.x, 0) * (1 / 6)
        arrow = f'<path d="M0 0L{at(back + side)}L{at(back - side)}Z" fill="black"/>'
    x = math.ceil(max(abs(end.x), abs(foot.x) + _SHELF_MM, abs((leader or foot).x)) + 1)
    y = math.ceil(max(abs(end.y), abs(foot.y)) + 1)
    text_x, text_y = at(long + Vector(0.3, -3.9, 0)).split()
    return (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{2 * x}mm" height="{2 * y}mm" '
        f'viewBox="{-x} {-y} {2 * x} {2 * y}"><g transform="scale(0.1)">'
        f'<path d="{path}" fill="none" stroke="black" stroke-width="2.5"/>{arrow}'
        f'<text x="{text_x}" y="{text_y}" font-family="osifont" font-size="{_FONT_MM * 10:.0f}">'
        f"{escape(text)}</text></g></svg>"
    )
