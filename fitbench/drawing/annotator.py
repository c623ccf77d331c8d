# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep a document's drawings in step with its specifications."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial

from fitbench import progress
from fitbench.drawing import appearance, dimensions, symbols, tags
from fitbench.drawing.annotations import Annotations
from fitbench.drawing.callouts import Callout
from fitbench.drawing.finishing import Finisher
from fitbench.drawing.reading import views
from fitbench.drawing.reading.matching import Sight
from fitbench.drawing.reading.views import View
from fitbench.drawing.sheets import furniture, upkeep
from fitbench.drawing.sheets.sheet import Sheet
from fitbench.model.compat import DocumentObject
from fitbench.model.grouping import grouped
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Specification
from fitbench.model.storage import records

_SYMBOL_NAMES = {
    "roughness": "Roughness",
    "frames": "Frame",
    "datum": "Datum",
    "note": "Note",
    "reach": "Size",
    "corner": "Angle",
}
_LEGIBLE_MM = 8


@dataclass
class Annotated:
    """What `annotate` did, as one line of text for each dimension, symbol or page.

    `crowded` is what is on a page, but found no place clear of everything else.
    """

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    new_pages: list[str] = field(default_factory=list)
    crowded: list[str] = field(default_factory=list)


class Annotator:
    """One pass over the drawings of a document.

    The parts in `apart`, with None for the fits, go on FitBench's own sheets only.
    """

    def __init__(self, model: Snapshot, apart: Collection[DocumentObject | None] = ()) -> None:
        self.model, self.doc = model, model.doc
        self.all = Annotations(model)
        self.style, self.result = self.all.style, Annotated()
        self._finisher, self._apart = Finisher(self.all), apart
        self._new: dict[DocumentObject, Callout] = {}
        self._among: dict[Callout, Sequence[View]] = {}
        self._sheets: list[Sheet] = []
        self._users: dict[View, list[DocumentObject]] = {}
        self._zooms: dict[DocumentObject, float] = {}
        self._loads: dict[View, int] = {}

    def disagreements(self) -> Iterator[tuple[DocumentObject, str]]:
        """Yield each annotation or specification that the drawings have wrong, with how."""
        for obj, key in self.all.keys.items():
            callout, view = self.all.callouts.get(key), self.all.view_of(obj)
            if callout is None and ":" not in key:
                yield obj, f"'{obj.Label}' shows a specification that no longer holds"
            elif callout and (view is None or not self.all.is_current(obj, view, callout)):
                yield obj, f"'{obj.Label}' does not show '{callout.label}' as the model has it"
        for page, note in upkeep.outdated_notes(self.doc):
            yield page, f"the title block of '{page.Label}' does not say {note}"
        for page, drawn in self.all.pages().items():
            wanted = self._finisher.wanted(page, drawn)
            for key, obj in self._finisher.present(page).items():
                if key not in wanted or wanted[key].text != tags.read(obj).get("text"):
                    yield obj, f"'{obj.Label}' on '{page.Label}' is out of date"
        group = records.find_group(self.doc)
        for callout in self.undrawn() if self.all.keys else ():
            spec = callout.specs[0]
            is_own = spec.record.Document is self.doc and records.role(spec.record)
            if is_own and callout.key not in (group.NotDrawn if group else ()):
                yield spec.record, f"'{callout.label}' is not on it yet"

    def undrawn(self) -> list[Callout]:
        """Return the callouts with a specification that no page has."""
        shown = set(self.all.keys.values())
        return [c for key, c in self.all.callouts.items() if key not in shown and c.specs]

    def undrawn_defaults(self) -> list[Specification]:
        """Return what is said of a whole part, where that has no page to itself."""
        subjects = [
            {i.part for v in drawn for i in v.instances} for drawn in self.all.pages().values()
        ]
        return [s for s in furniture.of_whole_parts(self.model) if {s.part} not in subjects]

    def refresh(self) -> None:
        """Update what is on the pages. What cannot be shown now is marked, as it may return."""
        self.all.catch_up_with_the_model()
        self.all.find_overall_sizes()
        for obj in progress.through(list(self.all.keys), "Updating the drawings"):
            view = self.all.view_of(obj)
            is_readable = view is not None and view.is_current
            if self.all.is_gone(obj) and (
                is_readable or not self.all.keys[obj].startswith("overall")
            ):
                self.all.withdraw(obj)
            elif is_readable and self.all.update(obj) is None:
                self.all.mark_lost(obj)
        for obj in self._finisher.finish(add=False):
            self.all.mark_lost(obj)

    def annotate(self) -> Annotated:
        """Update what is on the pages, and add what is missing; where it is crowded, make room."""
        self._annotate()
        apart, has_room_now = self._make_room()
        if not has_room_now:
            return self._settle_crowding()
        first, second = self._settle_crowding(), Annotator(self.model, apart)
        second._annotate()
        done = second._settle_crowding()
        for name in ("added", "updated", "removed", "new_pages"):
            setattr(done, name, getattr(first, name) + getattr(done, name))
        done.crowded += [label for label in first.crowded if label not in done.crowded]
        return done

    def _make_room(self) -> tuple[set[DocumentObject | None], bool]:
        """Take back what is new on a crowded page, and enlarge it if it is new itself.

        Return the parts that leave the user's pages, and whether anything was taken back.
        """
        pages = {obj: view.page for obj in self._new if (view := self.all.view_of(obj))}
        crowded = [obj for obj in pages if obj in self.all.placer.crowded]
        full = {pages[obj] for obj in crowded if self._new[obj].specs}
        grown = [sheet.page for sheet in self._sheets if sheet.page in full and sheet.enlarge()]
        on_users = [obj for obj, page in pages.items() if not hasattr(page, tags.SHEET)]
        apart = {_subject(self._new[obj]) for obj in crowded if obj in on_users}
        apart &= {_subject(self._new[obj]) for obj in on_users if self._new[obj].specs}
        taken = [
            obj
            for obj, page in pages.items()
            if page in grown or (obj in on_users and _subject(self._new[obj]) in apart)
        ]
        for obj in reversed(taken):
            if self._new[obj].specs:
                self.result.added.remove(self._new[obj].label)
            self.all.placer.crowded.pop(obj, None)
            self.all.withdraw(obj)
        for obj in [obj for page in grown for obj in self._finisher.present(page).values()]:
            self.all.placer.crowded.pop(obj, None)
            self.all.withdraw(obj)
        return apart, bool(taken)

    def _settle_crowding(self) -> Annotated:
        for obj, label in self.all.placer.crowded.items():
            # A size that we add of our own accord is better left off than written over others.
            is_plain = ":" in self.all.keys.get(obj, "")
            self.result.crowded.append(label + " (left off)" * is_plain)
            if is_plain:
                self.all.withdraw(obj)
        return self.result

    def _annotate(self) -> None:
        drawn = map(self.all.view, views.part_views(self.doc))
        self.all.redraw([view for view in drawn if not view.is_current])
        self.all.catch_up_with_the_model()
        self._update([obj for obj, key in self.all.keys.items() if not key.startswith("overall")])
        shown = set(self.all.keys.values())
        missing = [callout for key, callout in self.all.callouts.items() if key not in shown]
        # Fits come first, as on a user's assembly view a fit states both of its classes; and
        # sizes before the frames that go with them.
        missing.sort(key=lambda callout: (callout.shaft is None, not callout.is_dimension))
        existing = [view for drawn in self.all.pages().values() for view in drawn]
        turns = progress.through(missing, "Annotating")
        missing = [c for c in turns if not self._add(c, self._suitable(c, existing))]
        stated = [callout for callout in missing if self._is_stated_by_fit(callout, existing)]
        left_out = self._add_on_new_sheets([c for c in missing if c not in stated])
        overall = self.all.find_overall_sizes()
        self._update([obj for obj, key in self.all.keys.items() if key.startswith("overall")])
        for callout in overall:
            if callout.key not in self.all.keys.values():
                self._add(callout, [self.all.view(callout.view)])
        misread = self._finish()
        self.result.left_out += [f"{c.label}: no view shows its faces edge-on" for c in left_out]
        self.result.left_out += [f"{c.label}: TechDraw does not measure this size" for c in misread]
        self.result.left_out += [
            f"{s.label}: {s.problem}" for s in self.model.specifications if s.problem
        ]
        self.result.left_out += [
            f"{s.label}: no page shows this part alone" for s in self.undrawn_defaults()
        ]
        if self.all.callouts:
            group = records.group(self.doc)
            records.update(
                group, NotDrawn=[callout.key for callout in (*stated, *left_out, *misread)]
            )
            group.purgeTouched()

    def _update(self, annotations: list[DocumentObject]) -> None:
        for obj in progress.through(annotations, "Updating the drawings"):
            key, changed = self.all.keys[obj], self.all.update(obj)
            if changed is None:
                self.result.removed += [obj.Label] * (":" not in key)
                self.all.withdraw(obj)
            elif changed and ":" not in key:
                self.result.updated.append(self.all.callouts[key].label)

    def _suitable(self, callout: Callout, existing: Sequence[View]) -> list[View]:
        """A part's own views take its tolerances; without any, a user's assembly view does."""
        drawing = [v for v in existing if any(i.part is callout.part for i in v.instances)]
        if _subject(callout) in self._apart:
            drawing = [view for view in drawing if hasattr(view.obj, tags.SHEET)]
        own = [view for view in drawing if view.shows_one_part]
        if callout.shaft is not None:
            return drawing
        if own or self._is_stated_by_fit(callout, existing):
            return own
        return [view for view in drawing if not hasattr(view.obj, tags.SHEET)]

    def _is_stated_by_fit(self, callout: Callout, existing: Sequence[View]) -> bool:
        """Whether a fit on the user's own assembly view is the only place for this class."""
        has_own_view = any(
            v.shows_one_part and v.instances[0].part is callout.part for v in existing
        )
        return not has_own_view and any(
            "/" in key
            and callout.key in key.split("/")
            and not hasattr(tags.view_of(obj), tags.SHEET)
            for obj, key in self.all.keys.items()
        )

    def _add(self, callout: Callout, among: Sequence[View]) -> bool:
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
            obj = self.all.bring(dimensions.create(sight, callout, self.style, **tag), view.page)
        else:
            obj = self.all.new_symbol(view.page, view.obj, _SYMBOL_NAMES[callout.kind], **tag)
        self.all.wait_for_place(obj, callout, alike[:4] if callout.is_dimension else alike)
        self._new[obj], self._among[callout] = callout, among
        self._loads[view] = self._loads.get(view, 0) + 1
        self.result.added += [callout.label] * bool(callout.specs)
        return True

    def _finish(self) -> list[Callout]:
        """Place all that waits. Return what TechDraw measures wrongly on all its edges."""
        given_up = []
        while misread := self._finisher.finish(add=True):
            for obj, callout in misread.items():
                stacked = [other for other in self.all.keys if symbols.dimension_of(other) is obj]
                among = self._among.get(callout, [self.all.placer.chosen[obj].view])
                if self._new.pop(obj, None) and callout.specs:
                    self.result.added.remove(callout.label)
                self.all.placer.crowded.pop(obj, None)
                self.all.withdraw(obj)
                if not self._add(callout, among) and callout.specs:
                    given_up.append(callout)
                for symbol in stacked:
                    self.all.update(symbol)
        return given_up

    def _reuse(self, callout: Callout, among: Sequence[View]) -> bool:
        for view in among:
            if view not in self._users:
                self._users[view] = [d for d in dimensions.on_view(view.obj) if not tags.read(d)]
            if (dimension := dimensions.reusable(view, self._users[view], callout)) is not None:
                dimensions.recompute(dimension)
                if dimensions.reads_right(dimension, callout):
                    dimensions.take_over(dimension, callout)
                    dimensions.write_text(dimension, callout, self.style)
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

    def _add_on_new_sheets(self, missing: list[Callout]) -> list[Callout]:
        """Make a sheet for the assembly and one for each part; return what none can show."""
        by_part = grouped(missing, _subject)
        drawn = {
            v.instances[0].part
            for own in self.all.pages().values()
            for v in own
            if v.shows_one_part
        }
        defaults = (spec.part for spec in furniture.of_whole_parts(self.model))
        finished = [part for part in defaults if part not in drawn]
        by_part.update({part: [] for part in finished if part not in by_part})
        left_out = []
        for part, wanted in progress.through(by_part.items(), "Making sheets"):
            needed = [callout for callout in wanted if callout.specs]
            if not needed and part not in finished:
                continue
            sources = [part] if part else self._assembly_sources(wanted)
            title = sources[0].Label if len(sources) == 1 else self.doc.Label
            tables = furniture.data_tables(self.model, part, self.style) if part else []
            beside = max((piece.box.width for piece in tables), default=0)
            sheet = Sheet(self.doc, sources, title, needed, self.style, beside)
            made = [self.all.view(view) for view in sheet.draw()]
            self.result.new_pages += [sheet.page.Label] if made else []
            self._sheets += [sheet] * bool(made)
            self.result.added += [f"{title}: gear data" for _ in tables if made]
            left_out += [c for c in wanted if not self._add(c, made) and c.specs]
        return left_out

    def _assembly_sources(self, fits: list[Callout]) -> list[DocumentObject]:
        parts = {spec.part for fit in fits for spec in (*fit.specs, fit.shaft) if spec}
        return list(dict.fromkeys(i.root for i in self.model.shown if i.part in parts))


def _subject(callout: Callout) -> DocumentObject | None:
    """Return the part whose sheet a callout belongs on; None stands for the assembly."""
    return None if callout.shaft else callout.part
