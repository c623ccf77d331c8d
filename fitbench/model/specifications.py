# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stored specifications: what each says, which faces it is on, and whether it still holds."""

from __future__ import annotations

import uuid
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, Literal

from fitbench.errors import FitbenchError
from fitbench.model import geometric_rules
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.elements.kinds import element_kinds
from fitbench.model.elements.statements import Statement
from fitbench.model.geometry.distances import distance_mm, locator
from fitbench.model.geometry.scan import scan
from fitbench.model.geometry.surfaces import Cylinder, Plane, Surface, length_kind
from fitbench.model.geometry.vectors import SAME_LENGTH_MM
from fitbench.model.storage import records
from fitbench.standards.designations import Designation, SizeTolerance, parse_designation
from fitbench.standards.fits import FitClasses
from fitbench.standards.geometric import Datum, Geometric, split_envelope, with_envelope
from fitbench.standards.iso286 import Limits, ToleranceClass
from fitbench.standards.roughness import Roughness
from fitbench.standards.text import number, size_range

# "diameter", "length", "roughness", "default-roughness", "datum", "geometric", or an element's.
Kind = str
SIZES = ("diameter", "length")
Status = Literal["ok", "lost", "invalid"]


@dataclass(frozen=True)
class Specification:
    """One stored designation as it stands on today's geometry.

    `status` is "lost" when its faces are gone, and "invalid" when the designation does not
    suit them any more; `problem` then says why. `limits` is None but for a size.

    A machine element has its own reading in `element`, its whole text in `wording`, and what a
    drawing shows of it in `statements`. What an element implies has no record of its own:
    `implied` names it among those of `record`, and `bought` says that we do not make it.
    """

    spec: str
    kind: Kind
    status: Status
    problem: str
    limits: Limits | None
    record: DocumentObject = field(repr=False, compare=False)
    part: DocumentObject | None = field(repr=False, compare=False)
    surfaces: tuple[Surface, ...] = field(repr=False, compare=False)
    refs: tuple[str, ...] = ()
    envelope: bool = False
    designation: Designation | None = field(default=None, repr=False, compare=False)
    element: Any = field(default=None, repr=False, compare=False)
    wording: str = ""
    statements: tuple[Statement, ...] = field(default=(), repr=False, compare=False)
    implied: str = field(default="", repr=False)
    bought: bool = field(default=False, repr=False)

    def but(self, **changes: Any) -> Specification:
        """Return a changed copy, in a fifth of the time that `dataclasses.replace` takes."""
        copy = object.__new__(Specification)
        vars(copy).update(vars(self), **changes)
        return copy

    @property
    def key(self) -> str:
        """What ties a drawing to it."""
        own = self.record.Id if records.role(self.record) else self.record.Name
        return f"{own}~{self.implied}" if self.implied else own

    @property
    def size_mm(self) -> float | None:
        return self.limits.nominal_mm if self.limits else None

    @property
    def text(self) -> str:
        """What a drawing says: `Ø40 H7`, `18 0/-0.1`, `Ra 1.6`."""
        if self.limits is None:
            return self.wording or self.spec
        sign = "Ø" if self.kind == "diameter" else ""
        return with_envelope(
            f"{sign}{number(self.limits.nominal_mm, 4)} {self.spec}", self.envelope
        )

    @property
    def label(self) -> str:
        return f"{self.part.Label}: {self.text}" if self.part else self.text


Place = tuple[DocumentObject, str, frozenset[Surface]]


def place_of(spec: Specification) -> Place:
    """Return what no two specifications may share."""
    return spec.part, slot(spec.kind, spec.designation), frozenset(spec.surfaces)


def slot(kind: Kind, designation: Designation | None) -> str:
    """A face has one specification of each kind, but a frame for each characteristic."""
    if isinstance(designation, Geometric):
        return designation.characteristic + " per length" * bool(designation.per_mm)
    return kind


def kind_of(designation: Designation) -> Kind | None:
    """Return the kind that a text is for; None for a size, whose kind its faces decide."""
    if isinstance(designation, Roughness):
        return "default-roughness" if designation.is_default else "roughness"
    return (
        "datum"
        if isinstance(designation, Datum)
        else "geometric"
        if isinstance(designation, Geometric)
        else None
    )


def check_on(designation: Designation, surfaces: tuple[Surface, ...], where: str) -> None:
    """Refuse a datum or a frame that does not suit its faces."""
    try:
        if isinstance(designation, Datum):
            geometric_rules.check_datum(surfaces)
        elif isinstance(designation, Geometric):
            geometric_rules.check_feature(designation, surfaces)
    except FitbenchError as error:
        raise FitbenchError(f"'{designation}' cannot go on {where}: {error}.") from error


def size_of(surfaces: tuple[Surface, ...]) -> tuple[str, float]:
    """Return the kind and size of a cylinder, or of the length between two faces."""
    first = surfaces[0]
    if len(surfaces) == 1 and isinstance(first, Cylinder):
        if not first.has_size:
            raise FitbenchError(
                f"it is an arc of {first.arc_deg:.0f}°, such as a fillet, and has no diameter"
            )
        return first.kind, first.diameter_mm
    if len(surfaces) == 1:
        hints = {"plane": "; a length needs two faces", "cone": "; write it like 'cone h8'"}
        hint = hints.get(first.kind, "")
        raise FitbenchError(f"it is a {first.kind}, not a hole or a shaft{hint}")
    second = surfaces[1]
    start, end = locator(first), locator(second)
    if start is None or end is None:
        raise FitbenchError("a length runs between flat faces, or the axes of holes and shafts")
    try:
        size_mm = distance_mm(start, end)
    except FitbenchError as error:
        raise FitbenchError(f"the faces are {error}") from error
    if size_mm <= SAME_LENGTH_MM:
        raise FitbenchError("the faces are in one plane, so there is no length between them")
    if isinstance(first, Plane) and isinstance(second, Plane):
        return length_kind(first, second), size_mm
    return "step", size_mm


def limits_on(tolerance: SizeTolerance, surfaces: tuple[Surface, ...], where: str) -> Limits:
    """Return a tolerance's limits on surfaces, or refuse one that does not suit them."""
    try:
        kind, size_mm = size_of(surfaces)
    except FitbenchError as error:
        raise FitbenchError(f"{tolerance} cannot go on {where}: {error}.") from error
    if isinstance(tolerance, ToleranceClass) and kind != "step":
        inner = kind in ("hole", "slot")
        if tolerance.is_hole != inner:
            raise FitbenchError(
                f"{tolerance} is a {'hole' if tolerance.is_hole else 'shaft'} class, but {where} "
                f"is a {kind}; its classes are in {'capitals' if inner else 'lower case'}."
            )
    return tolerance.at(size_mm)


def read(record: DocumentObject) -> Specification:
    """Evaluate a record against the model, changing nothing."""
    part, kind = records.linked_part(record, "Faces"), record.Kind
    if part is None or kind in element_kinds():  # an element reads other objects, too
        return _read(record, part)
    # The state is all that a reading depends on, apart from the part's shape.
    known, state = scan(part).derived, (record.Designation, kind, record.Fingerprint, record.Faces)
    kept = known.get(("read", record))
    if kept is None or kept[0] != state:
        kept = known["read", record] = state, _read(record, part)
    return kept[1]


def _read(record: DocumentObject, part: DocumentObject | None) -> Specification:
    stored = records.from_json(record.Fingerprint)
    surfaces = records.find_faces(
        record, "Faces", stored.get("faces", ()), was_lost=bool(stored.get("lost"))
    )
    kind, text = record.Kind, record.Designation
    element, size_mm, said, envelope, problem = element_kinds().get(kind), None, None, False, ""
    try:
        if element is None:
            size_mm, said, envelope = _parsed(text)
            text = str(said)
    except FitbenchError as error:
        problem = str(error)
    found = Specification(text, kind, "ok", "", None, record, part, surfaces, (), envelope, said)
    if part is None:
        return replace(found, status="lost", problem="its part is no longer in the model")
    if not surfaces and found.kind != "default-roughness":
        return replace(found, status="lost", problem="its face is no longer on the part")
    if problem:
        return invalid(found, problem)
    try:
        return element.evaluate(found) if element else _evaluated(found, size_mm)
    except FitbenchError as error:
        return invalid(found, str(error))


@lru_cache(maxsize=1024)
def _parsed(text: str) -> tuple[float | None, Designation, bool]:
    """Return the size that a text states, its designation, and whether it has Ⓔ."""
    size_mm, said = parse_designation(text)
    return size_mm, said, split_envelope(text)[1] and not kind_of(said)


def invalid(spec: Specification, problem: str) -> Specification:
    return replace(spec, status="invalid", problem=problem.rstrip("."))


def _evaluated(spec: Specification, stated_mm: float | None) -> Specification:
    designation = spec.designation
    assert designation is not None
    if isinstance(designation, FitClasses):
        raise FitbenchError(f"{designation} is a fit; each part holds its own class.")
    if (kind_of(designation) or "size") != ("size" if spec.kind in SIZES else spec.kind):
        raise FitbenchError(f"{designation} does not specify a {spec.kind.replace('-', ' ')}.")
    if not isinstance(designation, SizeTolerance):
        check_on(designation, spec.surfaces, "this feature")
        return spec
    limits = limits_on(designation, spec.surfaces, "this feature")
    check_stated_size(stated_mm, limits.nominal_mm)
    if spec.envelope:
        check_envelope(spec.surfaces)
    return spec.but(limits=limits)


def check_envelope(surfaces: tuple[Surface, ...]) -> None:
    if size_of(surfaces)[0] == "step":
        raise FitbenchError("Ⓔ is for a feature of size: a hole, a shaft, a slot or a width.")


def check_stated_size(stated_mm: float | None, actual_mm: float) -> None:
    if stated_mm is not None and abs(stated_mm - actual_mm) > SAME_LENGTH_MM:
        raise FitbenchError(
            f"The text says {number(stated_mm)} mm, but the model has {number(actual_mm)} mm."
        )


def create(doc: Document, kind: Kind) -> DocumentObject:
    record = records.new_record(doc, records.SPECIFICATION)
    records.add_property(record, "String", "Designation", "H7, +0.1/0, Ra 1.6, flatness 0.02")
    records.add_property(
        record, records.FACE_LINK, "Faces", "The part and its faces", records.RESULT
    )
    records.add_property(record, "String", "Kind", "What is specified", records.RESULT)
    records.add_property(record, "String", "Limits", "Least and greatest size", records.RESULT)
    records.add_property(record, "String", "Id", "Ties drawings to this", records.INTERNAL)
    records.add_property(record, "String", "GivenLabel", "Its last label", records.INTERNAL)
    record.Kind, record.Id = kind, uuid.uuid4().hex
    return record


def attach(record: DocumentObject, part: DocumentObject, surfaces: tuple[Surface, ...]) -> None:
    known, key = scan(part).derived, ("attached", surfaces)
    if known.get(key) != (record.Fingerprint, record.Faces):
        prints = records.link_faces(record, "Faces", part, surfaces)
        records.update(record, Fingerprint=records.to_json({"faces": prints}))
        known[key] = record.Fingerprint, record.Faces


def write_back(spec: Specification) -> None:
    """Bring a record's link, fingerprint and results in line with what `read` found."""
    record, limits = spec.record, spec.limits
    if spec.status == "lost":
        stored = records.from_json(record.Fingerprint)
        records.update(record, Fingerprint=records.to_json({**stored, "lost": True}))
    else:
        attach(record, spec.part, spec.surfaces)
    records.update(
        record,
        Status="OK" if spec.status == "ok" else f"{spec.status.capitalize()}: {spec.problem}",
        Limits=size_range(limits.min_mm, limits.max_mm) if limits else "",
    )
    label = spec.label if spec.status == "ok" else f"{spec.label} ({spec.status})"
    # FreeCAD numbers a label that is taken, so compare with the label that was asked for.
    if records.update(record, GivenLabel=label):
        record.Label = label
    record.purgeTouched()
