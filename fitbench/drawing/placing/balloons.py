# SPDX-License-Identifier: LGPL-2.1-or-later
"""The inspection plan's numbers in balloons, each beside the annotation that it follows."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator, Sequence
from functools import partial
from itertools import groupby, pairwise
from operator import itemgetter
from string import ascii_lowercase

from fitbench.drawing import dimensions, symbols, tags
from fitbench.drawing.annotations import Annotations
from fitbench.drawing.figures.figure import CAPITAL, Box, Figure, text_width
from fitbench.drawing.placing import obstacles
from fitbench.drawing.placing.obstacles import BALLOON
from fitbench.drawing.placing.room import Room, Spot
from fitbench.drawing.reading.views import View, flat, position
from fitbench.model.characteristics import Entry, Numbering
from fitbench.model.compat import DocumentObject
from fitbench.model.elements.statements import DataTable

_EM_MM, _RADIUS_MM = 4.2, 3.2
_GAPS_MM = (1, 2.2, 4.5, 7, 11, 16, 23, 32, 45)
# Which way from a label, the usual ones first.
_WAYS = [cmath.rect(1, math.radians(a)) for a in (0, 90, 180, 45, 135, 270, 315, 225)]


def shown_by(
    annotations: Annotations, entries: Sequence[Entry]
) -> dict[DocumentObject, list[Entry]]:
    """Return the characteristics that each dimension, symbol or table states."""
    by_id: dict[str, list[Entry]] = {}
    for entry in entries:
        for name in (entry.spec.key, f"{entry.spec.key}~{entry.characteristic.statement}"):
            by_id.setdefault(name, []).append(entry)
    found = {}
    for obj, key in annotations.keys.items():
        is_sound = key in annotations.callouts and ":" not in key
        sides = [annotations.callouts.get(side) for side in key.split("/")] if is_sound else []
        found[obj] = [e for side in sides if side for i in side.ids for e in by_id.get(i, ())]
    for page, drawn in annotations.pages().items():
        parts = {instance.part for view in drawn for instance in view.instances}
        own = [entry for entry in entries if {entry.spec.part} == parts]
        pieces = {"roughness": [e for e in own if e.spec.kind == "default-roughness"]}
        specs = (spec for part in parts for spec in annotations.model.by_part.get(part, ()))
        tabled = [
            spec.record
            for spec in specs
            for one in spec.statements
            if spec.status == "ok" and isinstance(one, DataTable)
        ]
        for index, record in enumerate(tabled):
            pieces[f"data:{index}"] = [entry for entry in own if entry.spec.record is record]
        for name, stated in pieces.items():
            if obj := annotations.extras.get(f"page:{page.Name}:{name}"):
                found[obj] = stated
    return {obj: stated for obj, stated in found.items() if stated}


def words(numbers: Sequence[str], all_numbers: Sequence[str]) -> str:
    """Write `7` for the whole of a pattern and `7c` for one member, and runs as `3-6`."""

    def whole(number: str) -> int:
        return int(number.rstrip(ascii_lowercase))

    own = set(numbers)
    split = {whole(n) for n in all_numbers if n not in own}
    wholes = sorted({whole(n) for n in own} - split)
    items = [(whole(n), n) for n in dict.fromkeys(numbers) if whole(n) in split]
    for _, group in groupby(enumerate(wholes), lambda pair: pair[1] - pair[0]):
        run = [number for _, number in group]
        items += [(run[0], f"{run[0]}-{run[-1]}")] if len(run) > 2 else [(n, str(n)) for n in run]
    return ", ".join(text for _, text in sorted(items, key=lambda item: item[0]))


class Balloons:
    def __init__(self, annotations: Annotations) -> None:
        self.all = annotations

    def update(self, pages: dict[DocumentObject, list[View]]) -> None:
        """Run this once all else has its place."""
        placer, wanted = self.all.placer, {}
        if self.all.style.settings.balloons == "shown":
            numbering = Numbering(self.all.model)
            numbering.store()
            wanted = self._wanted(numbering)
        for key, obj in self._present().items():
            target = obstacles.balloon_target(obj)
            if target is None or target not in wanted or key != BALLOON + target.Name:
                self.all.withdraw(self.all.extras.pop(key))
                continue
            has_moved = target in placer.waiting or target in placer.pieces
            is_outdated = has_moved or tags.read(obj).get("text") != wanted[target]
            if is_outdated and symbols.is_placed_by_us(obj):
                self.all.withdraw(self.all.extras.pop(key))
            else:
                self._follow(obj, target, wanted.pop(target))
        for page, drawn in pages.items():
            missing = [obj for obj in dict.fromkeys(page.Views) if obj in wanted]
            if missing and all(view.is_current for view in drawn):
                room = self._room(page, drawn)
                for target in missing:
                    room.take(Spot([], self._label(target).lines))
                for target in missing:
                    self._add(page, target, wanted[target], room)
                for obj in (*(view.obj for view in drawn), page):
                    obj.purgeTouched()

    def outdated(self) -> list[DocumentObject]:
        """Return the balloons whose numbers are no longer the plan's."""
        present = self._present().values()
        wanted = self._wanted(Numbering(self.all.model)) if present else {}
        return [
            obj
            for obj in present
            if (text := wanted.get(obstacles.balloon_target(obj)))
            and tags.read(obj).get("text") != text
        ]

    def _present(self) -> dict[str, DocumentObject]:
        return {key: obj for key, obj in self.all.extras.items() if key.startswith(BALLOON)}

    def _wanted(self, numbering: Numbering) -> dict[DocumentObject, str]:
        numbers = [entry.characteristic.number for entry in numbering.entries]
        return {
            obj: words([entry.characteristic.number for entry in stated], numbers)
            for obj, stated in shown_by(self.all, numbering.entries).items()
        }

    def _follow(self, obj: DocumentObject, target: DocumentObject, text: str) -> None:
        """Keep a balloon's place from its annotation, and its leader on that after a drag."""
        symbols.catch_up(obj)
        tag, at = tags.read(obj), symbols.offset(obj)
        if tag.get("text") != text or tag.get("anchor") != _rounded(at):
            _draw(obj, text, at, self._label(target).boxes[0].moved(-symbols.base(obj)))

    def _room(self, page: DocumentObject, drawn: Sequence[View]) -> Room:
        room, placer = obstacles.room_of(page, drawn, ()), self.all.placer
        for view in (view for view in drawn if view.edges):
            guides = [step for line, _ in placer.guides_of(view).strokes for step in pairwise(line)]
            for lines in (*placer.lines_of(view), guides):
                room.add_ink(lines, flat(position(view.obj)))
        return room

    def _label(self, target: DocumentObject) -> Spot:
        """Return where an annotation's text is on the page, and the line that the text stands on.

        That line is nearer to the text in some versions, so it is given twice.
        """
        if tags.is_symbol(target):
            return Spot(symbols.footprint(target).boxes[:1])
        view = self.all.view_of(target)
        assert view
        spot, origin, lines = dimensions.footprint(view, target), flat(position(view.obj)), []
        for start, end in spot.lines if spot.extensions else ():
            up = 1j * (end - start) / (abs(end - start) or 1)
            lines += [(origin + start + up * by, origin + end + up * by) for by in (1.5, 3)]
        return Spot([spot.boxes[0].moved(origin)], lines)

    def _add(self, page: DocumentObject, target: DocumentObject, text: str, room: Room) -> None:
        label, key = self._label(target).boxes[0], BALLOON + target.Name
        places = sorted(_places(label, text), key=itemgetter(0))
        at, cost = room.choose(places, partial(_spot, text, label))
        is_symbol = tags.is_symbol(target)
        obj = self.all.new_symbol(
            page, target if is_symbol else tags.view_of(target), "Balloon", key=key
        )
        symbols.follow(obj, None if is_symbol else target)
        base = symbols.base(obj)
        _draw(obj, text, at - base, label.moved(-base), placed=_rounded(at - base))
        self.all.extras[key] = obj
        if cost.is_crowded:
            self.all.placer.crowded[obj] = f"Balloon {text}"


def _straight_mm(text: str) -> float:
    """Return how far the balloon is drawn out to each side, beyond a circle."""
    return max(0, text_width(text, _EM_MM) / 2 - 0.7 * _RADIUS_MM)


def _places(label: Box, text: str) -> Iterator[tuple[float, complex]]:
    middle = sum(label.corners) / 4
    for gap in _GAPS_MM:
        across = label.width / 2 + _straight_mm(text) + _RADIUS_MM
        up = label.height / 2 + _RADIUS_MM
        for rank, way in enumerate(_WAYS):
            x, y = (round(part) for part in (way.real, way.imag))
            place = middle + complex(x * across, y * up) + way * gap
            yield 2 * gap + rank / 2, place
            if not (x and y):  # along the side, towards its ends
                aside = label.height / 2 * 1j if x else label.width / 2
                for share in (0.5, -0.5, 0.9, -0.9):
                    yield 2 * gap + rank / 2 + 3, place + share * aside


def _leader(text: str, label: Box, at: complex) -> tuple[complex, complex] | None:
    """Return the line from the rim to the label. A short one would read as a minus sign."""
    end = complex(
        min(max(at.real, label.left + 1), label.right - 1),
        min(max(at.imag, label.bottom + 1), label.top - 1),
    )
    straight = _straight_mm(text)
    hub = at + min(max(end.real - at.real, -straight), straight)
    if abs(end - hub) < _RADIUS_MM + 3.5:
        return None
    return hub + (end - hub) / abs(end - hub) * _RADIUS_MM, end


def _spot(text: str, label: Box, at: complex) -> Spot:
    box = Box.at(at, 2 * (_straight_mm(text) + _RADIUS_MM) + 0.6, 2 * _RADIUS_MM + 0.6)
    leader = _leader(text, label, at)
    if leader is None:
        return Spot([box])
    start, end = leader  # its end, which is within the label's own room, is no clash
    return Spot([box], [(start, end + (start - end) / abs(start - end) * 3)])


def _draw(obj: DocumentObject, text: str, at: complex, label: Box, **tag: object) -> None:
    figure, straight = Figure(), _straight_mm(text)
    turns = [cmath.rect(_RADIUS_MM, math.pi * (step / 16 - 0.5)) for step in range(17)]
    figure.loop(*(straight + turn for turn in turns), *(-straight - turn for turn in turns))
    figure.text(-0.5j * CAPITAL * _EM_MM, text, _EM_MM, 0.5)
    if leader := _leader(text, label, at):
        figure.line(*(end - at for end in leader))
        figure.arc(leader[1] - at, 0.25, width=0.5)  # a dot
    symbols.draw(obj, figure, at, _spot(text, label, at), text=text, anchor=_rounded(at), **tag)


def _rounded(at: complex) -> list[float]:
    return [round(at.real, 2), round(at.imag, 2)]
