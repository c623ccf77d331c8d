# SPDX-License-Identifier: LGPL-2.1-or-later
"""Changes to a document. Each is one undo step, and leaves results and drawings current."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass

import FreeCAD

from fitbench import progress
from fitbench.drawing import tags
from fitbench.drawing.annotated import Annotated
from fitbench.drawing.annotator import Annotator
from fitbench.drawing.compat import unsnapped
from fitbench.drawing.reading.adoption import drawing_dimensions
from fitbench.drawing.reading.picking import model_references
from fitbench.drawing.reading.views import kept_updated
from fitbench.errors import FitbenchError
from fitbench.model import assigning, collector, specifications
from fitbench.model.assigning import Assignment
from fitbench.model.characteristics import store_numbers
from fitbench.model.compat import Document, DocumentObject, open_documents
from fitbench.model.references import Reference
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Specification
from fitbench.model.stackups import declared
from fitbench.model.stackups import records as stackup_records
from fitbench.model.stackups.solving import Stackup
from fitbench.model.storage import records, settings
from fitbench.standards.geometric import with_envelope
from fitbench.workflow import observer


@dataclass(frozen=True)
class Adopted:
    """The specifications made from a drawing's dimensions, and why others were not."""

    stored: list[Specification]
    left_out: list[str]


def assign(
    doc: Document,
    text: str,
    *references: Reference,
    in_part_file: bool = True,
    between: bool = False,
) -> list[Specification]:
    """Store what a drawing would say: a class, a fit, deviations, a datum, a frame, a roughness.

    A specification goes into the file of its part, or with `in_part_file=False` into `doc`.
    With `between`, two holes or shafts mean the distance of their axes.
    """
    model = Snapshot(doc)
    planned = assigning.plan(
        model, text, model_references(model, text, references), between=between
    )
    return _store(model, planned, f"Assign {text}", in_part_file)


def adopt(
    doc: Document, names: Iterable[str] | None = None, *, in_part_file: bool = True
) -> Adopted:
    """Make specifications of the tolerances typed on the named dimensions, or on all."""
    model = Snapshot(doc)
    with records.working():
        typed = list(drawing_dimensions(model))
    if names is not None:
        wanted = set(names)
        if unknown := wanted - {dimension.name for dimension in typed}:
            raise FitbenchError(f"No dimension '{min(unknown)}' carries a tolerance to adopt.")
        typed = [dimension for dimension in typed if dimension.name in wanted]
    planned: dict[specifications.Place, Assignment] = {}
    left_out = []
    for dimension in typed:
        try:
            if dimension.spec is None:
                raise FitbenchError(
                    "Its deviations are typed without a unit, and FreeCAD does not show "
                    "millimetres; assign them with their unit."
                )
            if not dimension.refs:
                raise FitbenchError("Its faces cannot be told from its view.")
            assignments = assigning.plan(model, dimension.spec, dimension.refs)
            for new in assignments:
                stated = model.in_force.get(new.place)
                old = planned.get(new.place, new).text
                if stated:
                    old = with_envelope(stated.spec, stated.envelope)
                if old != new.text:
                    raise FitbenchError(f"It says {new.text}, but its feature has {old}.")
            planned.update((new.place, new) for new in assignments)
        except FitbenchError as error:
            left_out.append(f"{dimension.name}: {error}")
    stored = _store(model, list(planned.values()), "Adopt tolerances", in_part_file)
    return Adopted(stored, left_out)


def remove(
    doc: Document, *items: Specification | Stackup | declared.Contact | DocumentObject
) -> None:
    """Delete specifications, stack-ups or contacts, and with them what they put on drawings."""
    model = Snapshot(doc)
    stored: set[DocumentObject] = {getattr(item, "record", item) for item in items}
    if not all(records.role(obj) in records.ROLES for obj in stored):
        raise FitbenchError("Only stored specifications, stack-ups and contacts can be removed.")
    with one_step("Remove tolerance", [*model.documents]):
        for record in stored:
            record.Document.removeObject(record.Name)


@collector.paused()
def annotate(doc: Document, *, deviations: bool | None = None, **options: str) -> Annotated:
    """Put the specifications on the document's drawings, making pages where none will do.

    `options` are those of `configure`; `deviations` is short for the sizes "both" or "class".
    """
    model = Snapshot(doc)
    short = {} if deviations is None else {"sizes": "both" if deviations else "class"}
    changes = settings.checked(short | options)
    with one_step("Annotate", []), unsnapped():
        if changes and (model.specifications or model.implied):
            settings.write(doc, changes)
        _refresh_results(model)
        with kept_updated(doc):
            return Annotator(model).annotate()


def configure(doc: Document, **options: str) -> settings.Settings:
    """Set a document's general tolerances, or how its drawings look; they follow at once."""
    changes = settings.checked(options)
    with one_step("Tolerance settings", [Snapshot(doc).doc]):
        settings.write(doc, changes)
    return settings.read(doc)


@collector.paused()
def refresh(doc: Document, *, drawings: bool = True) -> None:
    """Bring stored results and drawings up to date. The observer calls this after a recompute."""
    model = Snapshot(doc)
    with records.working():
        _refresh_results(model)
        if drawings and tags.tagged(doc):
            with unsnapped():
                Annotator(model).refresh()
    observer.announce()


def _refresh_results(model: Snapshot) -> None:
    for spec in progress.through(model.specifications, "Updating tolerances"):
        if spec.record.Document is model.doc:
            specifications.write_back(spec)
    for record in records.records(model.doc, records.CONTACT):
        declared.refresh(model, record)
    for record in records.records(model.doc, records.STACKUP):
        stackup_records.refresh(model, record)
    if (group := records.find_group(model.doc)) is not None:
        group.purgeTouched()


def _store(
    model: Snapshot, planned: Sequence[Assignment], step: str, in_part_file: bool
) -> list[Specification]:
    if not planned:
        return []
    changed = [new.part.Document for new in planned if in_part_file]
    with one_step(step, [*changed, model.doc]):
        stored: list[DocumentObject] = [
            assigning.store(model, new, in_part_file=in_part_file)
            for new in progress.through(planned, "Storing tolerances")
        ]
    by_record = {spec.record: spec for spec in Snapshot(model.doc).specifications}
    return [by_record[record] for record in stored]


@contextmanager
def one_step(name: str, changed: list[Document]) -> Iterator[None]:
    """One undo step, ending with a refresh of the changed documents and those that link them."""
    observer.install()
    is_outermost = not records.is_busy()
    can_undo = all(doc.UndoMode for doc in open_documents())
    if is_outermost and (FreeCAD.getActiveTransaction() or not can_undo):
        progress.past_return()
    with records.undo_step(name):
        yield
        for doc in observer.concerned(changed):
            refresh(doc)
            store_numbers(Snapshot(doc))
    if is_outermost:
        progress.past_return()
    observer.announce()
