# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep a document's drawings in step with its specifications."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from FreeCAD import Vector

from fitbench.drawing import (
    compat,
    dimensions,
    layout,
    paper,
    roughness_symbols,
    tags,
    upkeep,
    views,
)
from fitbench.drawing.callouts import Callout, callouts
from fitbench.drawing.matching import Sight, sights
from fitbench.drawing.sheets import Sheet
from fitbench.drawing.views import View
from fitbench.model import records
from fitbench.model.compat import DocumentObject, shows_millimetres
from fitbench.model.snapshot import Snapshot


@dataclass
class Annotated:
    """What `annotate` did, as one line of text for each dimension, symbol or page."""

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    new_pages: list[str] = field(default_factory=list)


class Annotator:
    """One pass over the drawings of a document."""

    def __init__(self, model: Snapshot) -> None:
        compat.settle()
        self.model, self.doc = model, model.doc
        self.callouts = callouts(model)
        group = records.find_group(self.doc)
        self.style = dimensions.Style(
            bool(group and group.ShowDeviations), shows_millimetres(self.doc)
        )
        self.not_drawn: list[str] = list(group.NotDrawn) if group else []
        self.result = Annotated()
        self._views: dict[DocumentObject, View] = {}
        self._unplaced: dict[DocumentObject, tuple[Callout, list[Sight]]] = {}

    def disagreements(self) -> Iterator[tuple[DocumentObject, str]]:
        """Yield each annotation or specification that the drawings have wrong, with how."""
        annotations = tags.tagged(self.doc)
        for obj in annotations:
            callout, view = self._callout_of(obj), self._view_of(obj)
            if callout is None:
                yield obj, f"'{obj.Label}' shows a specification that no longer holds"
            elif view is None or not self._is_current(obj, view, callout):
                yield obj, f"'{obj.Label}' does not show '{callout.label}' as the model has it"
        for page, note in upkeep.outdated_notes(self.doc):
            yield page, f"the title block of '{page.Label}' does not say {note}"
        if annotations:
            shown = {tags.read(obj)["key"] for obj in annotations} | set(self.not_drawn)
            for key, callout in self.callouts.items():
                if key not in shown and callout.spec.record.Document is self.doc:
                    yield callout.spec.record, f"'{callout.label}' is not on it yet"

    def refresh(self) -> None:
        """Update what is on the pages. What cannot be shown now is marked, as it may return."""
        self._catch_up_with_the_model()
        for obj in tags.tagged(self.doc):
            if self._is_deleted(obj):
                self._withdraw(obj)
            elif (view := self._view_of(obj)) and view.is_current and not self._update(obj):
                (roughness_symbols if tags.is_symbol(obj) else dimensions).mark_lost(obj)
        self._place_all()

    def annotate(self) -> Annotated:
        """Update what is on the pages, and add what is missing."""
        self._redraw_stale_views()
        self._catch_up_with_the_model()
        shown = set()
        for obj in tags.tagged(self.doc):
            if self._update(obj):
                shown.add(tags.read(obj)["key"])
            else:
                self.result.removed.append(obj.Label)
                self._withdraw(obj)
        missing = [callout for key, callout in self.callouts.items() if key not in shown]
        # Fits come first: on a user's assembly view a fit states both of its classes.
        missing.sort(key=lambda callout: callout.shaft is None)
        existing = [self._view(view) for view in views.part_views(self.doc)]
        missing = [c for c in missing if not self._add(c, self._suitable(c, existing))]
        stated = [callout for callout in missing if self._is_stated_by_fit(callout)]
        left_out = self._add_on_new_sheets([c for c in missing if c not in stated])
        self._place_all()
        self.result.left_out += [f"{c.label}: no view shows its faces edge-on" for c in left_out]
        self.result.left_out += [
            f"{spec.label}: {spec.problem}" for spec in self.model.specifications if spec.problem
        ]
        if self.callouts:
            group = records.group(self.doc)
            records.update(group, NotDrawn=[callout.key for callout in (*stated, *left_out)])
            group.purgeTouched()
        return self.result

    def _view(self, obj: DocumentObject) -> View:
        if obj not in self._views:
            self._views[obj] = View(obj)
        return self._views[obj]

    def _view_of(self, annotation: DocumentObject) -> View | None:
        obj = tags.view_of(annotation)
        return None if obj is None else self._view(obj)

    def _callout_of(self, annotation: DocumentObject) -> Callout | None:
        return self.callouts.get(tags.read(annotation)["key"])

    def _is_deleted(self, annotation: DocumentObject) -> bool:
        stored = {spec.record.Id for spec in self.model.specifications}
        gone = not set(tags.read(annotation)["key"].split("/")) <= stored
        return gone and not self.model.broken_links  # its file may only be missing for now

    def _redraw_stale_views(self) -> None:
        for view in map(View, views.part_views(self.doc)):
            if not view.is_current:
                kept = view.page.KeepUpdated
                records.update(view.page, KeepUpdated=True)
                views.redraw([view.obj])
                records.update(view.page, KeepUpdated=kept)

    def _is_current(self, obj: DocumentObject, view: View, callout: Callout) -> bool:
        if tags.is_symbol(obj):
            if not view.edges:  # the page is not kept updated, so only the text can be judged
                return tags.read(obj).get("text") == callout.spec.spec
            return roughness_symbols.is_current(obj, sights(view, callout), callout)
        return dimensions.says_right(obj, callout, self.style) and (
            not view.edges or dimensions.is_attached(view, obj, callout)
        )

    def _catch_up_with_the_model(self) -> None:
        upkeep.update_notes(self.doc)
        views.redraw([v for v in views.part_views(self.doc) if upkeep.follow_placement(v)])
        # After Undo a view can show the old shape and still call itself up to date.
        self._redraw(list(self._unseen()))
        self._redraw(
            [
                view
                for view, unseen in self._unseen().items()
                if len(unseen)
                == sum(tags.view_of(obj) is view.obj for obj in tags.tagged(self.doc))
                and any(upkeep.cut_through(view, callout) for callout in unseen)
            ]
        )

    def _unseen(self) -> dict[View, list[Callout]]:
        """Return the callouts whose faces their views do not show any more."""
        unseen: dict[View, list[Callout]] = {}
        for obj in tags.tagged(self.doc):
            callout, view = self._callout_of(obj), self._view_of(obj)
            if callout and view and view.is_current and not any(sights(view, callout)):
                unseen.setdefault(view, []).append(callout)
        return unseen

    def _redraw(self, behind: list[View]) -> None:
        views.redraw(view.obj for view in behind)
        for view in behind:
            del self._views[view.obj]

    def _update(self, obj: DocumentObject) -> bool:
        """Make an annotation right, and return whether that could be done."""
        callout, view = self._callout_of(obj), self._view_of(obj)
        if callout is None or view is None:
            return False
        seen = list(sights(view, callout))
        changed = not self._is_current(obj, view, callout)
        if tags.is_symbol(obj):
            is_right, needs_place = bool(seen), changed
        else:
            changed |= tags.read(obj).get("size") != callout.size_mm
            is_right = dimensions.mend(obj, view, seen, callout, self.style if changed else None)
            moved = all(sight.anchor != tags.read(obj).get("anchor") for sight in seen)
            needs_place = (moved or changed) and dimensions.is_placed_by_us(obj)
        if is_right and seen and needs_place:
            self._unplaced[obj] = callout, seen
        if is_right and changed:
            self.result.updated.append(callout.label)
        return is_right

    def _withdraw(self, obj: DocumentObject) -> None:
        """Delete what we added, and give back what was the user's."""
        self._unplaced.pop(obj, None)
        if "original" in tags.read(obj):
            dimensions.give_back(obj)
            return
        for page in views.pages(self.doc):
            if obj in page.Views:
                page.removeView(obj)
                page.purgeTouched()
        self.doc.removeObject(obj.Name)

    def _suitable(self, callout: Callout, existing: Sequence[View]) -> list[View]:
        """A part's own views take its tolerances; without any, a user's assembly view does."""
        drawing = [v for v in existing if any(i.part is callout.part for i in v.instances)]
        if callout.shaft is not None:
            return drawing
        own = [view for view in drawing if view.shows_one_part]
        if own or self._is_stated_by_fit(callout):
            return own
        return [view for view in drawing if not hasattr(view.obj, tags.SHEET)]

    def _is_stated_by_fit(self, callout: Callout) -> bool:
        """Whether a fit on the user's own assembly view is the only place for this class."""
        has_own_view = any(
            view.shows_one_part and view.instances[0].part is callout.part
            for view in self._views.values()
        )
        return not has_own_view and any(
            callout.key in key.split("/") and key != callout.key
            for obj in tags.tagged(self.doc)
            if not hasattr(tags.view_of(obj), tags.SHEET) and (key := tags.read(obj)["key"])
        )

    def _add(self, callout: Callout, among: Sequence[View]) -> bool:
        is_roughness = callout.spec.kind == "roughness"
        for view in () if is_roughness else among:
            if (dimension := dimensions.reusable(view, callout)) is not None:
                dimensions.recompute(dimension)
                if dimensions.reads_right(dimension, callout):
                    dimensions.take_over(dimension, callout)
                    dimensions.write_text(dimension, callout, self.style)
                    dimensions.recompute(dimension)
                    self.result.updated.append(callout.label)
                    return True
        seen = [sight for view in among for sight in sights(view, callout)]
        # From the side each seat stands apart, where from the end they are rings in rings.
        for sight in sorted(seen, key=lambda sight: sight.circle is not None):
            if is_roughness:
                obj = roughness_symbols.create(sight.view, callout)
            else:
                obj = dimensions.create(sight, callout)
                dimensions.write_text(obj, callout, self.style)
                dimensions.recompute(obj)
                if not dimensions.reads_right(obj, callout):
                    self._withdraw(obj)
                    continue
            alike = [other for other in seen if other.view is sight.view]
            self._unplaced[obj] = callout, alike if is_roughness else [sight]
            self.result.added.append(callout.label)
            return True
        return False

    def _add_on_new_sheets(self, missing: list[Callout]) -> list[Callout]:
        """Make a sheet for the assembly and one for each part; return what none can show."""
        by_part: dict[DocumentObject | None, list[Callout]] = {}
        for callout in missing:
            by_part.setdefault(None if callout.shaft else callout.part, []).append(callout)
        left_out = []
        for part, wanted in by_part.items():
            sources = [part] if part else self._assembly_sources(wanted)
            title = sources[0].Label if len(sources) == 1 else self.doc.Label
            sheet = Sheet(self.doc, sources, title, wanted)
            made = [self._view(view) for view in sheet.draw()]
            self.result.new_pages += [sheet.page.Label] if made else []
            left_out += [callout for callout in wanted if not self._add(callout, made)]
        return left_out

    def _assembly_sources(self, fits: list[Callout]) -> list[DocumentObject]:
        parts = {spec.part for fit in fits for spec in (fit.spec, fit.shaft) if spec}
        return list(dict.fromkeys(i.root for i in self.model.shown if i.part in parts))

    def _place_all(self) -> None:
        """Place short lengths first, so that they lie inside long ones, and symbols last."""
        rooms: dict[View, layout.Room] = {}
        order = {"length": 0, "diameter": 1, "roughness": 2}
        for obj, (callout, seen) in sorted(
            self._unplaced.items(),
            key=lambda item: (order[item[1][0].spec.kind], item[1][0].size_mm),
        ):
            view = seen[0].view
            if view not in rooms:
                rooms[view] = self._room(view)
            if tags.is_symbol(obj):
                roughness_symbols.place(obj, seen, callout, rooms[view])
            else:
                dimensions.place(obj, seen[0], callout, rooms[view])
                dimensions.recompute(obj)
        for view in rooms:
            view.obj.purgeTouched()
            view.page.purgeTouched()
        self._unplaced.clear()

    def _room(self, view: View) -> layout.Room:
        page, origin = view.page, views.position(view.obj)
        width, height = page.Template.Width.Value, page.Template.Height.Value
        margin, (block_width, block_height) = paper.FRAME_MM, paper.TITLE_BLOCK_MM
        middle = Vector(width / 2, height / 2, 0) - origin
        sheet = layout.upright_box(middle, width - 2 * margin - 5, height - 2 * margin - 5)
        corner = Vector(width - margin - block_width / 2, margin + block_height / 2, 0)
        obstacles = [layout.upright_box(corner - origin, block_width, block_height)]
        for other in map(self._view, views.part_views(self.doc)):
            if other is not view and other.page is page and other.edges:
                obstacles.append(layout.outline_box(other, views.position(other.obj) - origin))
        room = layout.Room(view, sheet, obstacles)
        for obj in dimensions.on_view(view.obj):
            if obj not in self._unplaced:
                room.take(dimensions.footprint(view, obj))
        for obj in tags.tagged(self.doc):
            if tags.is_symbol(obj) and obj.OnView is view.obj and obj not in self._unplaced:
                room.take(roughness_symbols.footprint(obj))
        return room
