# SPDX-License-Identifier: LGPL-2.1-or-later
"""A document's annotations against its callouts: which show what, and keeping each one true."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property

from fitbench.drawing import compat, dimensions, symbols, tags
from fitbench.drawing.callouts import Callout, callouts
from fitbench.drawing.placing.element_marks import mark_for, text_of
from fitbench.drawing.placing.marks import Mark, Stand
from fitbench.drawing.placing.obstacles import BALLOON
from fitbench.drawing.placing.placer import Placer, Waiting, draw_mark, stand_of
from fitbench.drawing.reading import views
from fitbench.drawing.reading.matching import Sight, sights
from fitbench.drawing.reading.views import View
from fitbench.drawing.sheets import upkeep
from fitbench.drawing.sheets.overall import overall_sizes
from fitbench.drawing.style import Style
from fitbench.model.compat import DocumentObject, shows_millimetres
from fitbench.model.grouping import grouped
from fitbench.model.snapshot import Snapshot
from fitbench.model.storage import settings

_EXTRAS = ("lines:", "page:", BALLOON)


class Annotations:
    """`keys` has the key of the callout that each dimension or symbol stands for."""

    def __init__(self, model: Snapshot) -> None:
        compat.settle()
        self.model, self.doc = model, model.doc
        self.callouts = callouts(model)
        self.style = Style(settings.read(self.doc), shows_millimetres(self.doc))
        self.placer = Placer(model, self.style, self.dimension_of)
        self.keys: dict[DocumentObject, str] = {}
        self.extras: dict[str, DocumentObject] = {}
        self._arriving: dict[DocumentObject, DocumentObject] = {}
        self._views: dict[DocumentObject, View] = {}
        self._sights: dict[tuple[View, Callout], list[Sight]] = {}
        for obj in tags.tagged(self.doc):
            if (key := tags.read(obj)["key"]).startswith(_EXTRAS):
                self.extras[key] = obj
            else:
                self.keys[obj] = key
        self._follow_regrouping()

    def view(self, obj: DocumentObject) -> View:
        if obj not in self._views:
            self._views[obj] = View(obj)
        return self._views[obj]

    def view_of(self, annotation: DocumentObject) -> View | None:
        obj = tags.view_of(annotation)
        return None if obj is None else self.view(obj)

    def pages(self) -> dict[DocumentObject, list[View]]:
        found: dict[DocumentObject, list[View]] = {page: [] for page in views.pages(self.doc)}
        for view in map(self.view, views.part_views(self.doc)):
            found[view.page].append(view)
        return found

    def sights(self, view: View, callout: Callout) -> list[Sight]:
        if (view, callout) not in self._sights:
            self._sights[view, callout] = list(sights(view, callout))
        return self._sights[view, callout]

    def shown(self, page: DocumentObject) -> Iterator[tuple[Callout, View]]:
        """Yield the callouts with a specification that a page has, each with its view."""
        for obj, key in self.keys.items():
            callout = self.callouts.get(key)
            if callout and callout.specs and (view := self.view_of(obj)) and view.page is page:
                yield callout, view

    def dimension_of(self, callout: Callout, view: View) -> DocumentObject | None:
        size = self._diameters.get((callout.part, callout.surfaces))
        if size is None or size.features != callout.features:
            return None
        found = (obj for obj, key in self.keys.items() if key == size.key)
        return next((obj for obj in found if tags.view_of(obj) is view.obj), None)

    def find_overall_sizes(self) -> list[Callout]:
        found: list[Callout] = []
        for page, drawn in self.pages().items():
            own = [view for view in drawn if hasattr(view.obj, tags.SHEET)]
            sized = [
                (c, s)
                for c, v in self.shown(page)
                if own and c.is_dimension
                for s in self.sights(v, c)[:1]
            ]
            found += overall_sizes(own, sized)
        self.callouts = {
            key: callout for key, callout in self.callouts.items() if callout.view is None
        }
        self.callouts.update((callout.key, callout) for callout in found)
        return found

    def is_current(self, obj: DocumentObject, view: View, callout: Callout) -> bool:
        """Of a page that is not kept updated, only the text can be judged."""
        if not tags.is_symbol(obj):
            return dimensions.says_right(obj, callout, self.style) and (
                not view.edges or dimensions.is_attached(view, obj, callout)
            )
        is_on_it = not view.edges or self._is_on_feature(obj, view, callout)
        return is_on_it and tags.read(obj).get("text") == text_of(callout, self.style)

    def update(self, obj: DocumentObject) -> bool | None:
        """Make an annotation right. Return whether it changed, or None if it cannot be shown."""
        callout, view = self.callouts.get(self.keys[obj]), self.view_of(obj)
        if callout is None or view is None:
            return None
        seen, tag = self.sights(view, callout), tags.read(obj)
        changed = not self.is_current(obj, view, callout)
        if tag["key"] != callout.key or tag.get("ids", callout.ids) != callout.ids:
            tags.write(obj, key=callout.key, ids=callout.ids)
        if tags.is_symbol(obj):
            if not seen:
                return None
            is_ours = symbols.is_placed_by_us(obj)
            needs_place = changed and (is_ours or not self._is_on_feature(obj, view, callout))
            if changed and not needs_place:
                draw_mark(obj, mark_for(callout, self.style, tag.get("zoom", 1)), stand_of(obj))
        else:
            changed |= tag.get("size") != callout.size_mm
            unmoved, text = (
                [s for s in seen if s.is_at(tag.get("anchor"))],
                dimensions.text_properties(obj),
            )
            style = self.style if changed else None
            if not dimensions.mend(obj, view, unmoved or seen, callout, style):
                return None
            # Other numbers for the same edges are no reason to move.
            is_same = (
                unmoved
                and text == dimensions.text_properties(obj)
                and tag.get("size") == callout.size_mm
            )
            needs_place = not is_same and dimensions.is_placed_by_us(obj)
            if seen and needs_place:
                self._take_along(obj, view)
        if seen and needs_place:
            self.wait_for_place(obj, callout, seen)
        return changed

    def stacked_under(self, dimension: DocumentObject) -> list[DocumentObject]:
        return [obj for obj in self.keys if symbols.dimension_of(obj) is dimension]

    def _take_along(self, dimension: DocumentObject, view: View) -> None:
        """Frames follow their dimension, so its new place must have room for them."""
        for obj in filter(symbols.is_placed_by_us, self.stacked_under(dimension)):
            callout = self.callouts.get(self.keys[obj])
            if callout and (seen := self.sights(view, callout)):
                self.wait_for_place(obj, callout, seen)

    def wait_for_place(self, obj: DocumentObject, callout: Callout, seen: list[Sight]) -> None:
        self.keys[obj] = callout.key
        self.placer.waiting[obj] = Waiting(obj, callout, seen)

    def new_symbol(
        self, page: DocumentObject, view: DocumentObject | None, name: str, **tag: object
    ) -> DocumentObject:
        return self.bring(symbols.create(self.doc, view, name, **tag), page)

    def bring(self, obj: DocumentObject, page: DocumentObject) -> DocumentObject:
        """Have something new join its page with the next `hand_over`."""
        self._arriving[obj] = page
        return obj

    def hand_over(self) -> None:
        """Put all that is new on the pages, finished and at once.

        The window searches the whole page at each addition, and redraws at each later change.
        """
        for page, new in grouped(self._arriving, self._arriving.__getitem__).items():
            page.Views = [*page.Views, *new]
            page.purgeTouched()
        self._arriving.clear()

    def measure_placed(self) -> dict[DocumentObject, Callout]:
        """Recompute the dimensions that were placed. Return those that read another size.

        The edges that misled TechDraw are not offered for them again.
        """
        misread = {}
        for one in self.placer.waiting.values():
            if one.callout.is_dimension:
                dimensions.recompute(one.obj)
                if not dimensions.reads_right(one.obj, one.callout):
                    misread[one.obj], sight = one.callout, self.placer.chosen[one.obj]
                    self._sights[sight.view, one.callout].remove(sight)
        for view in {one.sights[0].view for one in self.placer.waiting.values()}:
            view.obj.purgeTouched()
            view.page.purgeTouched()
        return misread

    def mark_lost(self, obj: DocumentObject) -> None:
        if not tags.is_symbol(obj):
            dimensions.mark_lost(obj)
        elif (tag := tags.read(obj)).get("text") != "?":
            kind, stand = tag.get("kind", "roughness"), stand_of(obj)
            if kind in ("reach", "corner"):  # a question mark takes the place of the whole size
                kind, stand = "frames", Stand(stand.tip)
            draw_mark(obj, Mark(None, self.style, kind=kind.replace("note", "frames")), stand)

    def is_gone(self, obj: DocumentObject) -> bool:
        """Whether an annotation has no meaning left, as against one whose face may return."""
        key = self.keys[obj]
        owners = {side.partition("~")[0] for side in key.split("/")}
        if ":" in key:
            return key not in self.callouts
        if key not in self.callouts and set(key.split("/")) <= self._stated_ids:
            return True  # another annotation speaks for it now
        if "~" in key and key not in self.callouts and not owners & self._troubled_ids:
            return not self.model.broken_links  # its element says this no longer
        # Its file may only be missing for now.
        is_stored = owners <= self._stored_ids or key in self.callouts
        return not is_stored and not self.model.broken_links

    def withdraw(self, obj: DocumentObject) -> None:
        """Delete what we added, and give back what was the user's."""
        self.placer.waiting.pop(obj, None)
        self.keys.pop(obj, None)
        self._arriving.pop(obj, None)
        if (balloon := self.extras.pop(BALLOON + obj.Name, None)) is not None:
            self.placer.crowded.pop(balloon, None)
            self.withdraw(balloon)
        if "original" in tags.read(obj):
            dimensions.give_back(obj)
            return
        for symbol in self.stacked_under(obj):
            symbols.follow(symbol, None)
            tags.write(symbol, anchor=None)
        for page in views.pages(self.doc):
            if obj in page.Views:
                page.removeView(obj)
                page.purgeTouched()
        self.doc.removeObject(obj.Name)

    def catch_up_with_the_model(self) -> None:
        views.redraw([view for view in views.part_views(self.doc) if upkeep.follow_placement(view)])
        # After Undo a view can show the old shape and still call itself up to date.
        self.redraw([view for view, (unseen, _) in self._unseen().items() if unseen])
        self.redraw(
            [
                view
                for view, (unseen, count) in self._unseen().items()
                if len(unseen) == count and any(upkeep.cut_through(view, c) for c in unseen)
            ]
        )

    def _unseen(self) -> dict[View, tuple[list[Callout], int]]:
        """Return for each view the callouts that it does not show any more, and how many it has."""
        found: dict[View, list[Callout]] = {}
        for obj, key in self.keys.items():
            callout, view = self.callouts.get(key), self.view_of(obj)
            if callout and view and view.is_current:
                found.setdefault(view, []).append(callout)
        return {
            v: ([c for c in own if not self.sights(v, c)], len(own)) for v, own in found.items()
        }

    def redraw(self, behind: list[View]) -> None:
        views.redraw(view.obj for view in behind)
        for view in behind:
            del self._views[view.obj]

    def _is_on_feature(self, obj: DocumentObject, view: View, callout: Callout) -> bool:
        tag = tags.read(obj)
        has_lost_its_dimension = (
            hasattr(obj, "OnDimension") and not obj.OnDimension and not stand_of(obj).path
        )
        return not has_lost_its_dimension and any(
            s.is_at(tag.get("anchor")) for s in self.sights(view, callout)
        )

    def _follow_regrouping(self) -> None:
        """A stack or a pattern is keyed by its first member, which may have changed."""
        taken = set(self.keys.values())
        free = {
            i: c
            for c in self.callouts.values()
            if c.key not in taken and not c.shaft
            for i in c.ids
        }
        for obj, key in self.keys.items():
            if key not in self.callouts and "/" not in key:
                heirs = (free.get(i) for i in (key, *tags.read(obj).get("ids", ())))
                if heir := next((c for c in heirs if c and c.key not in taken), None):
                    self.keys[obj] = heir.key
                    taken.add(heir.key)

    @cached_property
    def _diameters(self) -> dict[object, Callout]:
        own = (
            c for c in self.callouts.values() if c.kind == "diameter" and c.specs and not c.shaft
        )
        return {(callout.part, callout.surfaces): callout for callout in own}

    @cached_property
    def _stored_ids(self) -> set[str]:
        return {spec.key for spec in self.model.specifications}

    @cached_property
    def _troubled_ids(self) -> set[str]:
        return {spec.key for spec in self.model.specifications if spec.status != "ok"}

    @cached_property
    def _stated_ids(self) -> set[str]:
        return {one for callout in self.callouts.values() for one in callout.ids}
