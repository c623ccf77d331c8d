# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep a document's drawings in step with its specifications."""

from __future__ import annotations

from collections.abc import Collection, Iterator, Sequence

from fitbench import progress
from fitbench.drawing import tags
from fitbench.drawing.adding import Adder
from fitbench.drawing.annotated import Annotated
from fitbench.drawing.annotations import Annotations
from fitbench.drawing.callouts import Callout
from fitbench.drawing.finishing import Finisher
from fitbench.drawing.placing.balloons import Balloons
from fitbench.drawing.reading import views
from fitbench.drawing.reading.views import View
from fitbench.drawing.sheets import furniture, upkeep
from fitbench.drawing.sheets.sheet import Sheet
from fitbench.model.compat import DocumentObject
from fitbench.model.grouping import grouped
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Specification
from fitbench.model.storage import records


class Annotator:
    """One pass over the drawings of a document.

    The parts in `apart`, with None for the fits, go on FitBench's own sheets only.
    """

    def __init__(self, model: Snapshot, apart: Collection[DocumentObject | None] = ()) -> None:
        self.model, self.doc = model, model.doc
        self.all = Annotations(model)
        self.style, self.result = self.all.style, Annotated()
        self._finisher, self._apart = Finisher(self.all), apart
        self._adder = Adder(self.all, self.result)
        self._sheets: list[Sheet] = []

    def disagreements(self) -> Iterator[tuple[DocumentObject, str]]:
        """Yield each annotation or specification that the drawings have wrong, with how."""
        for obj, key in self.all.keys.items():
            callout, view = self.all.callouts.get(key), self.all.view_of(obj)
            if callout is None and ":" not in key:
                yield obj, f"'{obj.Label}' shows a specification that no longer holds"
            elif callout and (view is None or not self.all.is_current(obj, view, callout)):
                yield obj, f"'{obj.Label}' does not show '{callout.label}' as the model has it"
        for obj in Balloons(self.all).outdated():
            yield obj, f"'{obj.Label}' does not have the inspection plan's number"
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
        new = self._adder.new
        pages = {obj: view.page for obj in new if (view := self.all.view_of(obj))}
        crowded = [obj for obj in pages if obj in self.all.placer.crowded]
        full = {pages[obj] for obj in crowded if new[obj].specs}
        full.update(page for page, own in grouped(pages, pages.get).items() if self._is_tight(own))
        grown = [sheet.page for sheet in self._sheets if sheet.page in full and sheet.enlarge()]
        on_users = [obj for obj, page in pages.items() if not hasattr(page, tags.SHEET)]
        apart = {_subject(new[obj]) for obj in crowded if obj in on_users}
        apart &= {_subject(new[obj]) for obj in on_users if new[obj].specs}
        taken = [
            obj
            for obj, page in pages.items()
            if page in grown or (obj in on_users and _subject(new[obj]) in apart)
        ]
        pieces = [obj for page in grown for obj in self._finisher.present(page).values()]
        for obj in (*reversed(taken), *pieces):
            self._adder.take_back(obj)
        return apart, bool(taken)

    def _is_tight(self, annotations: list[DocumentObject]) -> bool:
        costs = self.all.placer.costs
        awkward = sum(costs[obj].is_awkward for obj in annotations if obj in costs)
        return awkward >= max(3, len(annotations) / 10)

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
        missing = [c for c in turns if not self._adder.add(c, self._suitable(c, existing))]
        stated = [callout for callout in missing if self._is_stated_by_fit(callout, existing)]
        left_out = self._add_on_new_sheets([c for c in missing if c not in stated])
        overall = self.all.find_overall_sizes()
        self._update([obj for obj, key in self.all.keys.items() if key.startswith("overall")])
        for callout in overall:
            if callout.key not in self.all.keys.values():
                self._adder.add(callout, [self.all.view(callout.view)])
        misread = self._adder.place(self._finisher)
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
            left_out += [c for c in wanted if not self._adder.add(c, made) and c.specs]
        return left_out

    def _assembly_sources(self, fits: list[Callout]) -> list[DocumentObject]:
        parts = {spec.part for fit in fits for spec in (*fit.specs, fit.shaft) if spec}
        return list(dict.fromkeys(i.root for i in self.model.shown if i.part in parts))


def _subject(callout: Callout) -> DocumentObject | None:
    """Return the part whose sheet a callout belongs on; None stands for the assembly."""
    return None if callout.shaft else callout.part
