# SPDX-License-Identifier: LGPL-2.1-or-later
"""A stack-up that is being made or changed. Nothing here touches the document."""

from __future__ import annotations

from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from FreeCAD import Vector

from fitbench.chains import cells as cell_text
from fitbench.chains.analysis import risk_of
from fitbench.chains.links import Link, check_range, find_link, vector_of
from fitbench.chains.results import Requirement
from fitbench.errors import FitbenchError
from fitbench.model import assigning, part_traits
from fitbench.model.assigning import Assignment
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.geometry.vectors import xyz
from fitbench.model.references import Reference
from fitbench.model.snapshot import Snapshot
from fitbench.model.stackups import records as stackup_records
from fitbench.model.stackups.links import Found, ModelLink
from fitbench.model.stackups.setup import Setup, added_link, checked_clearance, new_edit
from fitbench.model.stackups.solving import Ends, Solved, Solver, Stackup, pick_ends
from fitbench.model.storage import anchors, preferences, records
from fitbench.standards.geometric import with_envelope

_PLAIN = ("method", "risk_percent", "rss_factor", "temperature_c", "surfaces", "distribution")
OPTIONS = (
    *("name", "min_mm", "max_mm", *_PLAIN, "t", "expansion", "direction", "clearance"),
    *("reset", "path", "remove", "add", "change", "tolerances"),
)
_ZONE = ("tolerance", "upper", "lower")


@dataclass(frozen=True)
class Draft:
    """`tolerances` are to go onto the parts, by their links' identity."""

    model: Snapshot
    ends: Ends
    name: str
    setup: Setup
    record: DocumentObject | None = None
    tolerances: Mapping[Hashable, str] = field(default_factory=dict)

    @classmethod
    def between(cls, doc: Document, first: Reference, second: Reference) -> Draft:
        model = Snapshot(doc)
        ends = pick_ends(model, first, second)
        if (record := anchors.find_record(model, records.STACKUP, ends)) is not None:
            return cls.of(record, model)
        name = f"{ends[0].instance.label} to {ends[1].instance.label}"
        setup = replace(stackup_records.new_setup(doc), distribution=preferences.DISTRIBUTION.get())
        return cls(model, ends, name, setup)

    @classmethod
    def of(cls, record: DocumentObject, model: Snapshot | None = None) -> Draft:
        model = model or Snapshot(record.Document)
        ends = anchors.stored_ends(model, record)
        return cls(model, ends, record.Label, stackup_records.setup_of(record), record)

    def renewed(self) -> Draft:
        """Return this draft on the model as it is now."""
        model = Snapshot(self.model.doc)
        if self.record is not None and self.record in model.doc.Objects:
            return replace(self, model=model, ends=anchors.stored_ends(model, self.record))
        ends = pick_ends(model, *(site.ref for site in self.ends))
        return replace(self, model=model, ends=ends, record=None)

    @cached_property
    def solver(self) -> Solver:
        memory = records.from_json(self.record.Fingerprint) if self.record else {}
        return Solver(self.model, self.ends, self.setup, self.name, memory)

    @cached_property
    def solved(self) -> Solved:
        return self.solver.solve()

    @cached_property
    def stackup(self) -> Stackup:
        """The stack-up as it will be once stored."""
        links = tuple(
            replace(cell_text.edited(link, {"tolerance": text}), origin="specified")
            if (text := self.tolerances.get(link.identity))
            else link
            for link in self.solved.stackup.links
        )
        stackup = self.solved.stackup.with_links(links)
        return replace(stackup, record=self.record, pending=self.tolerances)

    def assignments(self) -> list[Assignment]:
        links = {link.identity: link for link in self.solved.stackup.links}
        plans = [
            planned
            for identity, text in self.tolerances.items()
            if (link := links.get(identity))
            for planned in assigning.plan(self.model, text, link.refs, between=len(link.refs) == 2)
        ]
        # A new tolerance does not take away the envelope requirement.
        enveloped = {place for place, spec in self.model.in_force.items() if spec.envelope}
        return [replace(new, text=with_envelope(new.text, new.place in enveloped)) for new in plans]

    def changed(self, **options: Any) -> Draft:
        """Apply OPTIONS, which docs/python.md describes, in an order in which each can rest on
        those before it."""
        if unknown := set(options) - set(OPTIONS):
            raise FitbenchError(f"A stack-up has no '{min(unknown)}'; it has {', '.join(OPTIONS)}.")
        draft = replace(self, name=options.get("name") or self.name)
        if options.get("reset"):
            draft = replace(draft._with(edits=(), added=(), path=None), tolerances={})
        # Links are edited at 20 °C, as the coefficients that a temperature needs may come with it.
        draft = draft._with(temperature_c=None, **self._settings(options))
        if "path" in options:
            draft = draft._by_path(options["path"])
        for link in [draft._link(name) for name in _several(options.get("remove"))]:
            draft = draft._without(link)
        for link in _several(options.get("add")):
            draft = draft._plus(link)
        for name, cells in dict(options.get("change") or {}).items():
            texts = {key: cell_text.text_of(value) for key, value in dict(cells).items()}
            draft = draft._overridden(draft._link(name), texts)
        if typed := dict(options.get("tolerances") or {}):
            draft = draft._toleranced([(draft._link(name), text) for name, text in typed.items()])
        for name, value in dict(options.get("expansion") or {}).items():
            draft = draft._expanding(name, value)
        return draft._with(temperature_c=options.get("temperature_c", self.setup.temperature_c))

    def _with(self, **changes: Any) -> Draft:
        return replace(self, setup=replace(self.setup, **changes))

    def _settings(self, options: dict[str, Any]) -> dict[str, Any]:
        settings = {
            key: options[key] for key in _PLAIN if key in options and key != "temperature_c"
        }
        old = self.setup.required
        settings["required"] = Requirement(
            options.get("min_mm", old.min), options.get("max_mm", old.max)
        )
        if options.get("t") is not None:
            settings["risk_percent"] = risk_of(options.get("risk_percent"), options["t"])
        if "clearance" in options:
            settings["clearance"] = checked_clearance(options["clearance"])
        if "direction" in options:
            stated, frame = options["direction"], self.ends[0].instance.frame
            vector = (
                stated
                if stated is None
                else Vector(*vector_of(_numbers(stated), "of the stack-up"))
            )
            settings["direction"] = vector and list(xyz(frame.inverse.direction(vector)))
        return settings

    def _by_path(self, number: int | None) -> Draft:
        if number is None:
            return self._with(path=None)
        paths = self.solver.paths()
        if not isinstance(number, int) or not 1 <= number <= len(paths):
            raise FitbenchError(f"There is no path {number}; the faces are joined by {len(paths)}.")
        return self._with(path=paths[number - 1].setup.path)

    def _link(self, name: str | int) -> ModelLink:
        link = find_link(self.solved.stackup.links, name)
        assert isinstance(link, ModelLink)
        return link

    def _found(self, link: ModelLink) -> Found:
        return next(
            f
            for f in self.solved.found
            if (f.link.source, f.link.refs, f.link.points) == (link.source, link.refs, link.points)
        )

    def _added_index(self, link: ModelLink) -> int:
        return [cells["name"] for cells in self.setup.added].index(link.name)

    def _with_edit(self, link: ModelLink, cells: dict[str, str], *, removed: bool = False) -> Draft:
        found = self._found(link)
        old = self.solved.edit_of.get(found)
        edits = [edit for edit in self.solved.setup.edits if edit is not old]
        if cells or removed:
            edits.append(replace(new_edit(found), cells=cells, removed=removed))
        return self._with(edits=tuple(edits))

    def _cells_of(self, link: ModelLink) -> dict[str, str]:
        edit = self.solved.edit_of.get(self._found(link))
        return edit.cells if edit else {}

    def _without(self, link: ModelLink) -> Draft:
        if link.source != "added":
            return self._with_edit(link, {}, removed=True)
        return self._with(added=tuple(c for c in self.setup.added if c["name"] != link.name))

    def _plus(self, link: Link | Mapping[str, object]) -> Draft:
        if isinstance(link, Mapping):
            cells = cell_text.merged({}, {k: cell_text.text_of(v) for k, v in link.items()})
        elif isinstance(link, Link):
            cells = cell_text.cells_of(link)
        else:
            raise FitbenchError(f"A {type(link).__name__} cannot be added; give a Link.")
        if self.setup.distribution != Setup.distribution:
            cells = {"distribution": self.setup.distribution, **cells}
        name = added_link(cells).name
        if any(other.name == name for other in self.solved.stackup.links):
            raise FitbenchError(f"The chain has a link named '{name}' already.")
        return self._with(added=(*self.setup.added, cells))

    def _overridden(self, link: ModelLink, cells: dict[str, str]) -> Draft:
        if link.source == "added":
            added, index = list(self.setup.added), self._added_index(link)
            added[index] = cell_text.cells_of(cell_text.edited(link, cells))
            return self._with(added=tuple(added))
        draft = self
        if "expansion" in cells and link.source in ("length", "diameter"):
            text = cells.pop("expansion")
            draft = draft._expanding(link.name, cell_text.parse_expansion(text) if text else None)
        how = {"clearance": cells.pop("clearance")} if "clearance" in cells else {}
        if how and link.source != "clearance":
            raise FitbenchError(f"'{link.name}' is no clearance.")
        if set(cells) & set(_ZONE):
            pending = {key: text for key, text in self.tolerances.items() if key != link.identity}
            draft = replace(draft, tolerances=pending)
        merged = {**cell_text.merged(self._cells_of(link), cells), **how}
        return draft._with_edit(link, {key: text for key, text in merged.items() if text})

    def _toleranced(self, typed: list[tuple[ModelLink, str]]) -> Draft:
        """Have tolerances go onto the parts; where no drawing could state one, onto its link."""
        draft, pending = self, {}
        for link, text in {link.identity: (link, text) for link, text in typed}.values():
            if link.place:
                (planned,) = assigning.plan(
                    self.model, text, link.refs, between=len(link.refs) == 2
                )
                pending[link.identity] = planned.text
            else:
                draft = draft._overridden(link, {"tolerance": text})
        for link in self.solved.stackup.links:
            if link.identity in pending and link.origin == "overridden":
                cells = draft._cells_of(link)
                kept = {key: cells[key] for key in cells if key not in cell_text.SIZE_COLUMNS}
                draft = draft._with_edit(link, kept)
        return replace(draft, tolerances={**draft.tolerances, **pending})

    def _expanding(self, name: str, ppm_k: float | None) -> Draft:
        check_range("expansion_ppm_k", ppm_k)
        parts = {
            label: instance.part
            for instance in self.model.instances
            for label in (instance.part.Label, instance.label)
        }
        if name != part_traits.OTHER_PARTS and name not in parts:
            link = self._link(name)
            if link.source == "added":
                return self._overridden(link, {"expansion": cell_text.text_of(ppm_k)})
            parts[name] = self._found(link).sites[0].instance.part
        key = part_traits.part_key(self.model.doc, parts[name]) if name in parts else name
        stated = {**self.setup.expansions, key: ppm_k}
        return self._with(expansions={k: v for k, v in stated.items() if v is not None})


def _several(value: Any) -> list[Any]:
    return (
        list(value) if isinstance(value, list | tuple | set) else [] if value is None else [value]
    )


def _numbers(value: Any) -> Any:
    return xyz(value) if isinstance(value, Vector) else value
