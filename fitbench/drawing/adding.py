# SPDX-License-Identifier: LGPL-2.1-or-later
"""Give a callout its dimension or symbol, on the view that shows it best and has room."""

from __future__ import annotations

from collections.abc import Sequence
from functools import partial

from fitbench.drawing import appearance, dimensions, tags
from fitbench.drawing.annotated import Annotated
from fitbench.drawing.annotations import Annotations
from fitbench.drawing.callouts import Callout
from fitbench.drawing.finishing import Finisher
from fitbench.drawing.reading.matching import Sight
from fitbench.drawing.reading.views import View
from fitbench.model.compat import DocumentObject

_SYMBOL_NAMES = {
    "roughness": "Roughness",
    "frames": "Frame",
    "datum": "Datum",
    "note": "Note",
    "reach": "Size",
    "corner": "Angle",
}
_LEGIBLE_MM = 8


class Adder:
    def __init__(self, annotations: Annotations, result: Annotated) -> None:
        self.all, self.result = annotations, result
        self.new: dict[DocumentObject, Callout] = {}
        self._among: dict[Callout, Sequence[View]] = {}
        self._users: dict[View, list[DocumentObject]] = {}
        self._zooms: dict[DocumentObject, float] = {}
        self._loads: dict[View, int] = {}

    def add(self, callout: Callout, among: Sequence[View]) -> bool:
        """Return whether any of the views shows it. It is then yet to be placed."""
        if callout.is_dimension and callout.view is None and self._reuse(callout, among):
            return True
        seen = [sight for view in among for sight in self.all.sights(view, callout)]
        if not seen:
            return False
        sight = min(seen, key=partial(self._rank, callout)) if len(seen) > 1 else seen[0]
        view, alike = sight.view, [other for other in seen if other.view is sight.view]
        if view.page not in self._zooms:
            self._zooms[view.page] = appearance.text_zoom(view.page)
        tag: dict[str, object] = {"key": callout.key, "ids": callout.ids}
        if self._zooms[view.page] != 1:
            tag["zoom"] = self._zooms[view.page]
        if callout.is_dimension:
            obj = self.all.bring(
                dimensions.create(sight, callout, self.all.style, **tag), view.page
            )
        else:
            obj = self.all.new_symbol(view.page, view.obj, _SYMBOL_NAMES[callout.kind], **tag)
        self.all.wait_for_place(obj, callout, alike[:4] if callout.is_dimension else alike)
        self.new[obj], self._among[callout] = callout, among
        self._loads[view] = self._loads.get(view, 0) + 1
        self.result.added += [callout.label] * bool(callout.specs)
        return True

    def take_back(self, obj: DocumentObject) -> None:
        if (callout := self.new.pop(obj, None)) and callout.specs:
            self.result.added.remove(callout.label)
        self.all.placer.crowded.pop(obj, None)
        self.all.withdraw(obj)

    def place(self, finisher: Finisher) -> list[Callout]:
        """Place all that waits. Return what TechDraw measures wrongly on all its edges."""
        given_up = []
        while True:
            misread = finisher.finish(add=True)
            given_up += [c for obj, c in misread.items() if not self._redo(obj, c) and c.specs]
            crowded = [obj for obj in self.all.placer.crowded if obj in self.new]
            if not (sum(map(self._move_to_another_view, crowded)) or misread):
                return given_up

    def _redo(self, dimension: DocumentObject, callout: Callout) -> bool:
        stacked = self.all.stacked_under(dimension)
        among = self._among.get(callout, [self.all.placer.chosen[dimension].view])
        self.take_back(dimension)
        is_added = self.add(callout, among)
        for symbol in stacked:
            self.all.update(symbol)
        return is_added

    def _move_to_another_view(self, obj: DocumentObject) -> bool:
        """A length reads as well in any view that shows it. Return whether there is one left."""
        callout = self.new[obj]
        others = [view for view in self._among[callout] if view is not self.all.view_of(obj)]
        if callout.kind != "length" or not any(self.all.sights(view, callout) for view in others):
            return False
        self.take_back(obj)
        return self.add(callout, others)

    def _reuse(self, callout: Callout, among: Sequence[View]) -> bool:
        for view in among:
            if view not in self._users:
                self._users[view] = [d for d in dimensions.on_view(view.obj) if not tags.read(d)]
            if (dimension := dimensions.reusable(view, self._users[view], callout)) is not None:
                dimensions.recompute(dimension)
                if dimensions.reads_right(dimension, callout):
                    dimensions.take_over(dimension, callout)
                    dimensions.write_text(dimension, callout, self.all.style)
                    dimensions.recompute(dimension)
                    self._users[view].remove(dimension)
                    self.all.keys[dimension] = callout.key
                    self.result.updated += [callout.label] * bool(callout.specs)
                    return True
        return False

    def _rank(self, callout: Callout, sight: Sight) -> float:
        """How badly a view shows a feature."""
        view = sight.view
        rank: float
        if sight.circle:
            # From the side each seat stands apart, where from the end they are rings in rings.
            rank, size = -1 if callout.is_spread else 2, 2 * sight.circle.radius
        else:
            is_hidden = (
                bool(callout.surfaces)
                and callout.surfaces[0].kind == "hole"
                and not view.is_section
            )
            levels, (start, end) = [trace.level for trace in sight.traces], sight.traces[0].span
            rank, size = 3 * is_hidden, max(levels) - min(levels) or end - start
            if callout.kind in ("length", "reach"):  # long extension lines cross other labels
                near, far = view.reach(sight.traces[0].along)
                rank += min(start * view.scale - near, far - end * view.scale) / 20
        beside_its_size = not callout.is_dimension and self.all.dimension_of(callout, view)
        too_small = max(0, _LEGIBLE_MM - size * view.scale) / 2
        return rank + too_small - 2.5 * bool(beside_its_size) + 0.02 * self._loads.get(view, 0)
