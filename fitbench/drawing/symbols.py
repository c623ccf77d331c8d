# SPDX-License-Identifier: LGPL-2.1-or-later
"""The TechDraw symbols that carry our figures, and follow their view or their dimension."""

from __future__ import annotations

from fitbench.drawing import compat, tags
from fitbench.drawing.appearance import apply_look
from fitbench.drawing.figures.figure import Box, Figure
from fitbench.drawing.placing.room import Spot
from fitbench.drawing.reading.views import flat, holders, position
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.storage import records


def create(doc: Document, view: DocumentObject | None, name: str, **tag: object) -> DocumentObject:
    """Make a symbol that is on no page yet, and is yet to be told what to `follow`."""
    symbol = doc.addObject("TechDraw::DrawViewSymbol", name)
    records.add_property(symbol, "LinkHidden", "OnView", "The view it is on", records.INTERNAL)
    for offset in tags.OFFSETS:
        records.add_property(symbol, "Distance", offset, "Distance from what it follows")
    symbol.OnView, symbol.ScaleType = view, "Custom"
    tags.write(symbol, **tag)
    apply_look(symbol)
    return symbol


def follow(symbol: DocumentObject, dimension: DocumentObject | None) -> None:
    """Tie a symbol to its view, and to the label of a dimension there."""
    if symbol.OnView is None:
        return
    if dimension is not None or dimension_of(symbol) is not None:
        records.add_property(
            symbol, "LinkHidden", "OnDimension", "What it is under", records.INTERNAL
        )
        symbol.OnDimension = dimension
    followed = [*holders(symbol.OnView), *([dimension] if dimension else [])]
    for axis, offset in zip("XY", tags.OFFSETS, strict=True):
        symbol.setExpression(
            axis, " + ".join([*(f"{obj.Name}.{axis}" for obj in followed), offset])
        )


def dimension_of(symbol: DocumentObject) -> DocumentObject | None:
    return getattr(symbol, "OnDimension", None)


def base(symbol: DocumentObject) -> complex:
    """Return the point of the page that a symbol's offset counts from."""
    dimension = dimension_of(symbol)
    label = complex(dimension.X.Value, dimension.Y.Value) if dimension else 0
    return (flat(position(symbol.OnView)) if symbol.OnView else 0) + label


def offset(symbol: DocumentObject) -> complex:
    if symbol.OnView is None:
        return complex(symbol.X.Value, symbol.Y.Value)
    return complex(symbol.OffsetX.Value, symbol.OffsetY.Value)


def draw(
    symbol: DocumentObject, figure: Figure, at: complex, spot: Spot | None = None, **tag: object
) -> None:
    move(symbol, at, spot, **tag)
    paint(symbol, figure.svg())  # last, as the window draws it anew at every change


def move(symbol: DocumentObject, at: complex, spot: Spot | None = None, **tag: object) -> None:
    """Give a symbol its offset; `spot` is the room that it takes, from the same base."""
    records.update(symbol, Scale=1.0, OffsetX=at.real, OffsetY=at.imag)
    place = base(symbol) + at
    records.update(symbol, X=place.real, Y=place.imag)
    if spot is not None:
        ends = [end - at for line in (*spot.lines, *spot.extensions) for end in line]
        tag["boxes"] = [[round(value, 1) for value in box.moved(-at)] for box in spot.boxes]
        tag["lines"] = [[round(end.real, 1), round(end.imag, 1)] for end in ends]
    tags.write(symbol, **tag)


def paint(symbol: DocumentObject, svg: str) -> None:
    symbol.Symbol = svg
    symbol.purgeTouched()


def catch_up(symbol: DocumentObject) -> None:
    """Put a symbol where its expressions say, without waiting for a recompute."""
    place = base(symbol) + offset(symbol)
    if records.update(symbol, X=place.real, Y=place.imag):
        _show_move(symbol)


def _show_move(symbol: DocumentObject) -> None:
    is_locked = symbol.LockPosition  # 0.20's window leaves a locked symbol where it was
    records.update(symbol, LockPosition=False)
    symbol.touch("X")
    records.update(symbol, LockPosition=is_locked)
    symbol.purgeTouched()


def show_in_place(doc: Document) -> None:
    """Have the window show all symbols at their true places, after something was moved."""
    with records.working(), compat.unsnapped():
        for symbol in filter(tags.is_symbol, tags.tagged(doc)):
            if symbol.OnView is not None:
                catch_up(symbol)
            _show_move(symbol)


def is_placed_by_us(symbol: DocumentObject) -> bool:
    placed = tags.read(symbol).get("placed")
    return placed is not None and abs(complex(*placed) - offset(symbol)) < 0.1


def keep_dragged_place(symbol: DocumentObject, axis: str) -> None:
    """Turn a drag into an offset, or the expression would put the symbol back."""
    if symbol.OnView is not None:
        origin = base(symbol).real if axis == "X" else base(symbol).imag
        records.update(symbol, **{f"Offset{axis}": getattr(symbol, axis).Value - origin})


def footprint(symbol: DocumentObject) -> Spot:
    """Return the room that a symbol takes on the page; one of format 1 did not record it."""
    tag, at = tags.read(symbol), base(symbol) + offset(symbol)
    ends = [at + complex(*end) for end in tag.get("lines", ())]
    boxes = [Box(*box).moved(at) for box in tag.get("boxes", [(-3, 1, 18, 8)])]
    return Spot(boxes, list(zip(ends[::2], ends[1::2], strict=True)))
