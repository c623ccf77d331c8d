# SPDX-License-Identifier: LGPL-2.1-or-later
"""Put the dimensions and symbols that need a place on their pages."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from itertools import pairwise
from operator import itemgetter
from typing import NamedTuple, TypeVar

from fitbench import progress
from fitbench.drawing import dimensions, symbols, tags
from fitbench.drawing.callouts import Callout
from fitbench.drawing.figures.figure import Figure
from fitbench.drawing.figures.guides import guide_lines
from fitbench.drawing.placing import layout, obstacles
from fitbench.drawing.placing.element_marks import mark_for
from fitbench.drawing.placing.marks import Mark, Stand
from fitbench.drawing.placing.room import CROWDED, Cost, Room, Segment, Spot
from fitbench.drawing.reading.matching import Sight
from fitbench.drawing.reading.views import View, flat, position
from fitbench.drawing.sheets import underlay
from fitbench.drawing.sheets.furniture import Piece
from fitbench.drawing.style import Style
from fitbench.model.compat import DocumentObject
from fitbench.model.snapshot import Snapshot
from fitbench.model.storage import records

_ORDER = ("diameter", "length", "reach", "corner", "note", "datum", "frames", "roughness")
_MOST_TRIES, _MOST_STUCK = 4, 6
_Place = TypeVar("_Place")


@dataclass(frozen=True)
class Waiting:
    obj: DocumentObject
    callout: Callout
    sights: Sequence[Sight]


class _Standing(NamedTuple):
    mark: Mark
    stand: Stand
    sight: Sight
    under: DocumentObject | None = None


class Placer:
    """`dimension_of` finds the dimension that a callout's frames can be stacked under."""

    def __init__(
        self,
        model: Snapshot,
        style: Style,
        dimension_of: Callable[[Callout, View], DocumentObject | None],
    ) -> None:
        self.style, self._dimension_of = style, dimension_of
        self.guides_of = cache(partial(guide_lines, model))
        self.waiting: dict[DocumentObject, Waiting] = {}
        self.pieces: dict[DocumentObject, tuple[DocumentObject, Piece]] = {}
        self.crowded: dict[DocumentObject, str] = {}
        self.costs: dict[DocumentObject, Cost] = {}
        self.chosen: dict[DocumentObject, Sight] = {}
        self._standing: dict[DocumentObject, _Standing] = {}
        self._piece_places: dict[DocumentObject, complex] = {}
        self._lines: dict[View, tuple[list[Segment], list[Segment]]] = {}

    def lines_of(self, view: View) -> tuple[list[Segment], list[Segment]]:
        """Return a view's hatching, and the centre lines that it has if it is ours."""
        if view not in self._lines:
            centres = underlay.centre_lines(view) if hasattr(view.obj, tags.SHEET) else []
            self._lines[view] = underlay.hatching(view), centres
        return self._lines[view]

    def place_page(self, page: DocumentObject, views: Sequence[View]) -> None:
        waiting = [one for one in self.waiting.values() if one.sights[0].view.page is page]
        pieces = {obj: piece for obj, (own, piece) in self.pieces.items() if own is page}
        if not waiting and not pieces:
            return
        # What found no room goes first in a further try, as it has the least choice.
        first: list[DocumentObject] = []
        for _ in range(_MOST_TRIES):
            for obj in (*(one.obj for one in waiting), *pieces):
                self.crowded.pop(obj, None)
            self._try(page, views, waiting, pieces, first)
            stuck = [one.obj for one in waiting if one.obj in self.crowded]
            if not 0 < len(stuck) <= _MOST_STUCK or set(stuck) <= set(first[: len(stuck)]):
                break
            first = list(dict.fromkeys([*stuck, *first]))
        for obj, piece in pieces.items():
            draw_piece(obj, piece, self._piece_places[obj] + piece.middle)
            tags.write(obj, placed=[round(value, 2) for value in (obj.X.Value, obj.Y.Value)])
        self._draw_marks()
        page.purgeTouched()

    def _draw_marks(self) -> None:
        """One step at a time for all, as FreeCAD's parsers then run twice as fast."""
        for obj, one in self._standing.items():
            if one.under or symbols.dimension_of(obj) or not obj.ExpressionEngine:
                symbols.follow(obj, one.under)
        for obj, one in self._standing.items():
            _move_mark(obj, one.mark, one.stand, one.sight)
        pictures = {obj: one.mark.figure(one.stand).svg() for obj, one in self._standing.items()}
        for obj, picture in pictures.items():
            symbols.paint(obj, picture)
        self._standing.clear()

    def forget_placed(self) -> None:
        self.waiting.clear()
        self.pieces.clear()

    def _try(
        self,
        page: DocumentObject,
        views: Sequence[View],
        waiting: Sequence[Waiting],
        pieces: dict[DocumentObject, Piece],
        first: list[DocumentObject],
    ) -> None:
        room = obstacles.room_of(page, views, {*self.waiting, *self.pieces})
        for view in (view for view in views if view.edges):
            guides = [step for line, _ in self.guides_of(view).strokes for step in pairwise(line)]
            for lines in (*self.lines_of(view), guides):
                room.add_ink(lines, flat(position(view.obj)))
        for obj, piece in pieces.items():
            self._place_piece(obj, piece, room)
        for one in waiting:
            if one.callout.kind in ("length", "reach"):
                room.foresee(layout.ways_out(one.sights[0]), flat(position(one.sights[0].view.obj)))
        stacked = {
            dimension: one
            for one in waiting
            if one.callout.kind == "frames" and one.callout.is_of_axis and one.sights[0].circle
            if (dimension := self._dimension_of(one.callout, one.sights[0].view))
        }
        # Short lengths come first, so that they lie inside long ones.
        ahead = {obj: index for index, obj in enumerate(first)}
        for frames in stacked.values():  # they wait for their dimension
            ahead.pop(frames.obj, None)
        under_of = {frames.obj: dimension for dimension, frames in stacked.items()}
        turns = sorted(waiting, key=lambda one: (ahead.get(one.obj, len(first)), _turn(one)))
        origin_of = cache(lambda view: flat(position(view.obj)))
        for one in progress.through(turns, "Laying out the page"):
            origin = origin_of(one.sights[0].view)
            if one.callout.is_dimension:
                self._place_dimension(one, room, origin, stacked.get(one.obj))
            else:
                under = under_of.get(one.obj)
                if not (under and self._stack(one, under, room, origin)):
                    self._place_mark(one, room, origin)

    def _place_piece(self, obj: DocumentObject, piece: Piece, room: Room) -> None:
        box = piece.box

        def spot(at: complex) -> Spot:
            return Spot([box.moved(at)._replace(top=box.top + at.imag + 1)])

        self._piece_places[obj], cost = room.choose(piece.places(room.frame), spot)
        self._note(obj, cost, obj.Label)

    def _place_dimension(
        self, one: Waiting, room: Room, origin: complex, frames: Waiting | None
    ) -> None:
        callout, label = one.callout, dimensions.label_of(one.obj, one.callout.size_mm)
        if frames is not None:
            label = replace(label, under=self._mark(frames).box)
        kinds = {"is_diameter": callout.kind == "diameter", "is_overall": callout.view is not None}
        (sight, centre), cost = room.choose(
            _merged(one.sights, lambda sight: layout.options(sight, label, **kinds)),
            lambda option: layout.spot(option[0], label, option[1]),
            origin,
        )
        dimensions.place(one.obj, sight, centre)
        self.chosen[one.obj] = sight
        self._note(one.obj, cost, callout.label)

    def _stack(self, one: Waiting, dimension: DocumentObject, room: Room, origin: complex) -> bool:
        """Put frames under their dimension; under an older one only if there is room."""
        mark, sight = self._mark(one), one.sights[0]
        assert sight.circle
        label = replace(dimensions.label_of(dimension, 2 * sight.circle.radius), under=mark.box)
        centre = dimensions.label_centre(dimension)
        # In a pattern, the dimension may be on any member.
        circles = (edge.centre for edge in dimensions.referenced_edges(sight.view, dimension))
        hub = next((centre for centre in circles if centre is not None), sight.circle.centre)
        at = layout.under_label(label, 1 if centre.real > hub.x * sight.view.scale else -1)
        spot = Spot([mark.box.moved(at)])
        if dimension not in self.waiting and room.clashes(spot, origin + centre) >= CROWDED:
            return False
        room.take(spot, origin + centre)
        stand = Stand(at + dimensions.label_shift(dimension))
        self._standing[one.obj] = _Standing(mark, stand, sight, dimension)
        return True

    def _place_mark(self, one: Waiting, room: Room, origin: complex) -> None:
        mark = self._mark(one)
        options = _merged(one.sights[:6], mark.stands)
        (sight, stand), cost = room.choose(options, lambda option: mark.spot(option[1]), origin)
        self._standing[one.obj] = _Standing(mark, stand, sight)
        self._note(one.obj, cost, one.callout.label)

    def _mark(self, one: Waiting) -> Mark:
        return mark_for(one.callout, self.style, tags.read(one.obj).get("zoom", 1))

    def _note(self, obj: DocumentObject, cost: Cost, what: str) -> None:
        self.costs[obj] = cost
        if cost.is_crowded:
            self.crowded[obj] = what


def draw_mark(obj: DocumentObject, mark: Mark, stand: Stand) -> None:
    _move_mark(obj, mark, stand)
    symbols.paint(obj, mark.figure(stand).svg())


def _move_mark(obj: DocumentObject, mark: Mark, stand: Stand, sight: Sight | None = None) -> None:
    """With a sight, the mark has just been placed on that."""
    tag: dict[str, object] = {"text": mark.text, "stand": stand.stored(), "kind": mark.kind}
    if sight is not None:
        tag.update(anchor=sight.anchor, placed=[round(stand.tip.real, 2), round(stand.tip.imag, 2)])
    records.update(obj, Rotation=float(stand.degrees))
    symbols.move(obj, stand.tip, mark.spot(stand), **tag)


def stand_of(obj: DocumentObject) -> Stand:
    tag, tip = tags.read(obj), symbols.offset(obj)
    if "stand" in tag:
        return Stand.restored(tag["stand"], tip, obj.Rotation.Value)
    leader = complex(*tag["leader"]) if tag.get("leader") else 0  # as format 1 has it
    return Stand(tip, (leader,) if leader else (), 1 if leader.real > 0 else -1, obj.Rotation.Value)


def draw_piece(obj: DocumentObject, piece: Piece, middle: complex) -> None:
    figure = Figure()
    figure.add(piece.figure, -piece.middle)
    spot = Spot([piece.box.moved(middle - piece.middle)])
    symbols.draw(obj, figure, middle, spot, text=piece.text)


def _merged(
    sights: Sequence[Sight], options_on: Callable[[Sight], Iterable[tuple[float, _Place]]]
) -> Iterable[tuple[float, tuple[Sight, _Place]]]:
    """Return the options on all sights, which like those on each come cheapest first."""

    def labelled(sight: Sight) -> Iterator[tuple[float, tuple[Sight, _Place]]]:
        return ((penalty, (sight, place)) for penalty, place in options_on(sight))

    if len(sights) == 1:
        return labelled(sights[0])
    return heapq.merge(*map(labelled, sights), key=itemgetter(0))


def _turn(one: Waiting) -> tuple[int, float]:
    is_overall = one.callout.view is not None
    kind = "reach" if is_overall else one.callout.kind  # an overall size lies outside all others
    return 2 * _ORDER.index(kind) + is_overall, one.callout.size_mm
