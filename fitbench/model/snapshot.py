# SPDX-License-Identifier: LGPL-2.1-or-later
"""One reading of a document: its instances and the specifications on them."""

from __future__ import annotations

from dataclasses import replace
from functools import cached_property

import FreeCAD

from fitbench import progress
from fitbench.errors import FitbenchError
from fitbench.model import geometric_rules, specifications
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.elements.kinds import element_kinds
from fitbench.model.geometry.neighbours import AxisIndex
from fitbench.model.geometry.scan import forget_scans, shapes_held
from fitbench.model.geometry.surfaces import Cylinder, Surface
from fitbench.model.grouping import grouped
from fitbench.model.instances import Instance, Site, Walk
from fitbench.model.references import Reference, candidates
from fitbench.model.specifications import Place, Specification
from fitbench.model.storage import records
from fitbench.model.storage.succession import successor
from fitbench.standards.geometric import Datum, Geometric


class Snapshot:
    """What a document holds now. Take a new one after any change; scans are reused."""

    def __init__(self, doc: Document) -> None:
        if not isinstance(doc, FreeCAD.Document):
            raise FitbenchError(f"Expected an open FreeCAD document, got {type(doc).__name__}.")
        forget_scans(set(FreeCAD.listDocuments()))
        load_linked_files(doc)
        self.doc: Document = doc
        walk = Walk().document(doc)
        self.instances = walk.instances
        self.warnings = walk.warnings
        self.broken_links = walk.broken_links
        for read in self.documents:
            records.check_format(read)

    @cached_property
    def instances_of(self) -> dict[DocumentObject, list[Instance]]:
        return grouped(sorted(self.instances, key=lambda i: i.hidden), lambda i: i.part)

    @cached_property
    def shown(self) -> list[Instance]:
        """The visible instances, and hidden ones whose tolerances show that they are in use."""
        specified = {spec.part for spec in self.specifications}
        return [i for i in self.instances if not i.hidden or i.part in specified] or self.instances

    def beside(self, site: Site) -> list[Instance]:
        """Return the shown instances that may have a hole or a shaft around this one, or in it."""
        own = site.surface
        if not isinstance(own, Cylinder):
            return []
        return self.axes.along((site.point(own.start), site.point(own.end)))

    @cached_property
    def axes(self) -> AxisIndex[Instance]:
        """The shown instances, by the axes of their cylinders."""
        own = ((i, i.frame.point, cylinder) for i in self.shown for cylinder in i.scan.cylinders)
        return AxisIndex([((place(c.start), place(c.end)), i) for i, place, c in own])

    @cached_property
    def documents(self) -> list[Document]:
        """The files of linked parts, and last this document, whose word therefore counts."""
        linked = {i.part.Document: None for i in self.instances if i.part.Document is not self.doc}
        return [*linked, self.doc]

    @cached_property
    @shapes_held()
    def specifications(self) -> list[Specification]:
        found = []
        for doc in self.documents:
            stored = records.records(doc, records.SPECIFICATION)
            for record in progress.through(stored, "Reading tolerances"):
                if doc is self.doc or records.linked_part(record, "Faces") in self.instances_of:
                    found.append(self._located(specifications.read(record)))
        return _against_datums(found)

    @cached_property
    def stored_on(self) -> dict[DocumentObject, list[Specification]]:
        return grouped(self.specifications, lambda spec: spec.part)

    @cached_property
    def by_part(self) -> dict[DocumentObject, list[Specification]]:
        return grouped(self.in_force.values(), lambda spec: spec.part)

    def datums(self, part: DocumentObject) -> dict[str, tuple[Surface, ...]]:
        return _datums(self.by_part.get(part, [])).get(part, {})

    @cached_property
    def in_force(self) -> dict[Place, Specification]:
        """The specifications that have their faces, one for each place.

        What is stored outranks what is implied, but on a bought part.
        """
        stored = (spec for spec in self.specifications if spec.status != "lost")
        made, bought = ([s for s in self.implied if s.bought == wanted] for wanted in (False, True))
        return {specifications.place_of(spec): spec for spec in (*made, *stored, *bought)}

    @cached_property
    def implied(self) -> list[Specification]:
        found = (spec for kind in element_kinds().values() for spec in kind.implied(self))
        return [self._located(spec) for spec in found]

    def specification(
        self, part: DocumentObject, kind: str, *surfaces: Surface
    ) -> Specification | None:
        return self.in_force.get((part, kind, frozenset(surfaces)))

    def resolve(self, reference: Reference) -> list[Site]:
        if not self.instances:
            raise FitbenchError(" ".join(["The document has no solid parts.", *self.warnings[:1]]))
        path = str(getattr(reference, "ref", reference)).rpartition(".Face")[0]
        return candidates(self._by_path.get(path, self.instances), reference)

    @cached_property
    def _by_path(self) -> dict[str, list[Instance]]:
        """A whole path of names outranks any other reading, so the other parts need no look."""
        return {instance.path: [instance] for instance in self.instances}

    def _located(self, spec: Specification) -> Specification:
        if spec.status == "lost":
            return spec
        heir = successor(spec.part, spec.surfaces, self.instances_of)
        if heir is None:
            problem = f"'{spec.part.Label if spec.part else ''}' is no longer a finished part"
            return replace(spec, status="lost", problem=problem, limits=None, surfaces=())
        part, surfaces = heir
        refs = tuple([Site(self.instances_of[part][0], surface).ref for surface in surfaces])
        found = spec.but(part=part, surfaces=surfaces, refs=refs)
        if part is spec.part or spec.implied or spec.kind not in element_kinds():
            return found
        try:  # what it knew of its faces was of the earlier solid
            again = replace(found, spec=spec.record.Designation, status="ok", problem="")
            return element_kinds()[spec.kind].evaluate(again)
        except FitbenchError as error:
            return specifications.invalid(found, str(error))


def _datums(specs: list[Specification]) -> dict[DocumentObject, dict[str, tuple[Surface, ...]]]:
    found: dict[DocumentObject, dict[str, tuple[Surface, ...]]] = {}
    for spec in specs:
        if isinstance(spec.designation, Datum) and spec.status == "ok":
            found.setdefault(spec.part, {}).setdefault(spec.designation.letter, spec.surfaces)
    return found


def _against_datums(specs: list[Specification]) -> list[Specification]:
    """Mark the frames whose datums do not hold, and a datum whose letter is taken."""
    datums, checked = _datums(specs), []
    for spec in specs:
        own, said = datums.get(spec.part, {}), spec.designation
        try:
            if spec.status == "ok" and isinstance(said, Geometric):
                geometric_rules.check_datums(said, spec.surfaces, own)
            if (
                spec.status == "ok"
                and isinstance(said, Datum)
                and set(own[said.letter]) != set(spec.surfaces)
            ):
                raise FitbenchError(f"another face of the part is {said} already")
            checked.append(spec)
        except FitbenchError as error:
            checked.append(specifications.invalid(spec, str(error)))
    return checked


def partly_loaded(doc: Document) -> list[Document]:
    return [other for other in doc.getDependentDocuments(False) if other.Partial]


def load_linked_files(doc: Document) -> None:
    """FreeCAD loads only the linked parts of another file, and not their specifications."""
    tried = {doc.FileName}
    active = FreeCAD.ActiveDocument.Name if FreeCAD.ActiveDocument else ""
    while waiting := {other.FileName for other in partly_loaded(doc)} - tried:
        path = waiting.pop()
        tried.add(path)
        with records.working():
            FreeCAD.openDocument(path, True)
        if active in FreeCAD.listDocuments():
            FreeCAD.setActiveDocument(active)
