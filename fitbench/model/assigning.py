# SPDX-License-Identifier: LGPL-2.1-or-later
"""Decide what a designation means for the faces that a user gave, and store it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import product

from fitbench.errors import FitbenchError
from fitbench.model import geometric_rules, specifications
from fitbench.model.compat import DocumentObject
from fitbench.model.elements.kinds import claimant, element_kinds
from fitbench.model.features import Feature
from fitbench.model.geometry import soundness
from fitbench.model.geometry.spans import spans
from fitbench.model.geometry.surfaces import Cylinder, Plane, Surface
from fitbench.model.geometry.vectors import SAME_LENGTH_MM
from fitbench.model.instances import Site
from fitbench.model.mates import Mate, joints, pairs
from fitbench.model.references import Reference
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Kind, Place, check_stated_size, limits_on
from fitbench.standards.designations import Designation, SizeTolerance, parse_designation
from fitbench.standards.fits import FitClasses
from fitbench.standards.geometric import Datum, Geometric, split_envelope, with_envelope
from fitbench.standards.iso286 import ToleranceClass
from fitbench.standards.roughness import Roughness
from fitbench.standards.text import normalise, number


@dataclass(frozen=True)
class Assignment:
    """A designation that was found to suit its surfaces, ready to be stored."""

    text: str
    part: DocumentObject
    kind: Kind
    surfaces: tuple[Surface, ...]
    size_mm: float | None = None
    designation: Designation | None = None

    @property
    def place(self) -> Place:
        return self.part, specifications.slot(self.kind, self.designation), frozenset(self.surfaces)


def plan(
    model: Snapshot, text: str, references: Sequence[Reference], *, between: bool = False
) -> list[Assignment]:
    """Work out all that would be stored, so that a refusal leaves the document untouched."""
    element = claimant(normalise(text))
    if element is None:
        planned = _plain(model, text, references, between)
    elif between or not references:
        raise FitbenchError(f"'{text}' is for a {element.name}: give its faces, not a distance.")
    else:
        planned = element.plan(model, text, references)
    for assignment in planned:
        soundness.refuse_inside_out(assignment.part)
    for kind, assignment in product(element_kinds().values(), planned):
        kind.vet(model, assignment)
    return list({assignment.place: assignment for assignment in planned}.values())


def _plain(
    model: Snapshot, text: str, references: Sequence[Reference], between: bool
) -> list[Assignment]:
    stated_mm, designation = parse_designation(text)
    if not references:
        raise FitbenchError(f"Say which faces {designation} goes on.")
    if between:
        if not isinstance(designation, SizeTolerance) or len(references) != 2:
            raise FitbenchError("A distance takes two faces, and a class or deviations.")
        planned = [_size(model, designation, references)]
    elif isinstance(designation, FitClasses):
        planned = _fit(model, designation, references)
    elif isinstance(designation, Roughness):
        planned = [
            _roughness(model, designation, ref) for one in references for ref in _faces_of(one)
        ]
    elif isinstance(designation, Geometric | Datum):
        planned = _geometric(model, designation, references)
    else:
        planned = [_size(model, designation, group) for group in _features(model, references)]
    if split_envelope(text)[1] and not specifications.kind_of(designation):
        planned = [
            replace(assignment, text=with_envelope(assignment.text)) for assignment in planned
        ]
        for assignment in planned:
            specifications.check_envelope(assignment.surfaces)
    for assignment in planned:
        check_stated_size(stated_mm, assignment.size_mm or 0)
    return planned


def store(model: Snapshot, assignment: Assignment, *, in_part_file: bool) -> DocumentObject:
    """Write one assignment over what its place held, and return the record."""
    home = assignment.part.Document if in_part_file else model.doc
    record = None
    for spec in model.stored_on.get(assignment.part, ()):
        if spec.status != "lost" and specifications.place_of(spec) == assignment.place:
            if record is None and spec.record.Document in (home, model.doc):
                record = spec.record
            elif spec.record.Document is model.doc:  # it would outrank the one that is written
                model.doc.removeObject(spec.record.Name)
    if record is None:
        record = specifications.create(home, assignment.kind)
    record.Designation = assignment.text
    specifications.attach(record, assignment.part, assignment.surfaces)
    if element := element_kinds().get(assignment.kind):
        element.stored(assignment)
    return record


def _faces_of(reference: Reference) -> list[Reference]:
    if isinstance(reference, Feature) and reference.kind in ("width", "slot"):
        return list(reference.refs)
    return [reference.hole, reference.shaft] if isinstance(reference, Mate) else [reference]


def _features(model: Snapshot, references: Sequence[Reference]) -> list[list[Reference]]:
    """Split references into sizes: two flat faces are one length, a cylinder stands alone."""
    if any(isinstance(reference, Feature) for reference in references):
        return [_faces_of(reference) for reference in references]
    faces = [face for reference in references for face in _faces_of(reference)]
    flat, curved = (
        [any(isinstance(site.surface, kind) for site in model.resolve(face)) for face in faces]
        for kind in (Plane, Cylinder)
    )
    if all(curved) and not (len(faces) == 2 and all(flat)):
        return [[face] for face in faces]
    if len(faces) > 2:
        raise FitbenchError("Give holes or shafts, or exactly two flat faces for a length.")
    return [faces]


def _roughness(model: Snapshot, roughness: Roughness, face: Reference) -> Assignment:
    """A default belongs to the whole part, which any of its faces stands for."""
    kind = specifications.kind_of(roughness) or "roughness"
    readings = [
        Assignment(
            str(roughness),
            site.instance.part,
            kind,
            () if roughness.is_default else (site.surface,),
        )
        for site in model.resolve(face)
    ]
    return _only(readings, face)


def _geometric(
    model: Snapshot, said: Geometric | Datum, references: Sequence[Reference]
) -> list[Assignment]:
    """Each face takes a frame of its own, but two walls stand for their median plane."""
    groups = [[face] for reference in references for face in _faces_of(reference)]
    first, last = (model.resolve(group[0])[0] for group in (groups[0], groups[-1]))
    of_middle = (
        isinstance(said, Datum) or said.characteristic in ("symmetry", "position") or said.modifier
    )
    if (
        of_middle
        and len(groups) == 2
        and first.piece == last.piece
        and geometric_rules.are_walls(first.surface, last.surface)
    ):
        groups = [[*groups[0], *groups[1]]]
    if isinstance(said, Datum) and len(groups) > 1:
        raise FitbenchError(
            "A datum is one face, or two walls. Give each feature its own letter, and "
            "refer to both as A-B."
        )
    planned = []
    for faces in groups:
        suited, refusals = [], []
        for sites in product(*map(model.resolve, faces)):
            try:
                suited.append(_geometric_on(model, said, sites))
            except FitbenchError as error:
                refusals.append(error)
        if not suited:
            raise refusals[0]
        planned.append(_only(suited, *faces))
    return planned


def _geometric_on(model: Snapshot, said: Geometric | Datum, sites: Sequence[Site]) -> Assignment:
    part, surfaces = sites[0].instance.part, tuple(site.surface for site in sites)
    where, datums = " and ".join(site.label for site in sites), model.datums(part)
    try:
        if len({site.piece for site in sites}) > 1:
            raise FitbenchError("they are on different parts")
        if isinstance(said, Geometric):
            geometric_rules.check_feature(said, surfaces)
            geometric_rules.check_datums(said, surfaces, datums)
        elif set(datums.get(said.letter, surfaces)) != set(surfaces):
            raise FitbenchError(f"Face{datums[said.letter][0].faces[0]} is {said} already")
    except FitbenchError as error:
        raise FitbenchError(f"'{said}' cannot go on {where}: {error}.") from error
    specifications.check_on(said, surfaces, where)
    kind = specifications.kind_of(said) or "geometric"
    return Assignment(str(said), part, kind, surfaces, designation=said)


def _size(model: Snapshot, tolerance: SizeTolerance, faces: Sequence[Reference]) -> Assignment:
    """Return the one reading of the references that the tolerance suits."""
    suited, refusals = [], []
    readings = list(product(*map(model.resolve, faces)))
    side = "hole" if isinstance(tolerance, ToleranceClass) and tolerance.is_hole else "shaft"
    # The likeliest reading comes first, as its refusal is the one to show.
    readings.sort(key=lambda s: (len({site.piece for site in s}), s[0].surface.kind != side))
    # A point on the rim of a hole means the flat face, where two of those make a length.
    flat = [sites for sites in readings if all(site.surface.kind == "plane" for site in sites)]
    readings = flat if flat and len(faces) == 2 else readings
    for sites in readings:
        try:
            suited.append(_size_on(tolerance, sites))
        except FitbenchError as error:
            refusals.append(error)
    if not suited:
        raise refusals[0]
    return _only(suited, *faces)


def _size_on(tolerance: SizeTolerance, sites: Sequence[Site]) -> Assignment:
    first, last = sites[0], sites[-1]
    if first.piece != last.piece:
        raise FitbenchError(
            f"{first.label} and {last.label} are on different parts. A length is toleranced "
            "within one part; between parts, use a stack-up."
        )
    # An axis comes first, as it decides from where a drawing must look.
    surfaces = tuple(sorted((site.surface for site in sites), key=lambda s: s.kind == "plane"))
    where = first.label if len(sites) == 1 else f"the length from {first.label} to {last.label}"
    if len(sites) == 1 and isinstance(tolerance, ToleranceClass):
        surfaces = _with_opposite(first, "slot" if tolerance.is_hole else "width")
    size_mm = limits_on(tolerance, surfaces, where).nominal_mm
    kind: Kind = "diameter" if len(surfaces) == 1 else "length"
    return Assignment(str(tolerance), first.instance.part, kind, surfaces, size_mm)


def _with_opposite(site: Site, kind: str) -> tuple[Surface, ...]:
    """One wall stands for its slot or width, since a class's case says which is meant."""
    if isinstance(site.surface, Plane):
        for span in spans(site.instance.scan):
            if span.face is site.surface and span.kind == kind:
                return span.face, span.opposite
            if span.is_mutual and span.opposite is site.surface and span.kind == kind:
                return span.opposite, span.face
    return (site.surface,)


def _only(readings: list[Assignment], *references: Reference) -> Assignment:
    if len({reading.place for reading in readings}) > 1:
        faces = dict.fromkeys(
            ".".join([r.part.Name, *(f"Face{s.faces[0]}" for s in r.surfaces[:1])])
            for r in readings
        )
        raise FitbenchError(
            f"{' to '.join(map(str, references))} can mean several faces "
            f"({', '.join(list(faces)[:4])}); give the full path of one."
        )
    return readings[0]


def _fit(model: Snapshot, fit: FitClasses, references: Sequence[Reference]) -> list[Assignment]:
    if len(references) == 1 and isinstance(references[0], Mate):
        references = _faces_of(references[0])
    if len(references) != 2:
        raise FitbenchError(f"{fit} is a fit: give two faces, the hole and the shaft.")
    first, second = map(_faces_of, references)
    try:
        hole, shaft = _size(model, fit.hole, first), _size(model, fit.shaft, second)
    except FitbenchError as error:
        try:  # a selection comes in either order
            hole, shaft = _size(model, fit.hole, second), _size(model, fit.shaft, first)
        except FitbenchError:
            raise error from None
    hole_mm, shaft_mm = hole.size_mm or 0, shaft.size_mm or 0
    if abs(hole_mm - shaft_mm) > SAME_LENGTH_MM:
        raise FitbenchError(
            f"A fit needs one nominal size, but the hole is {number(hole_mm)} mm and the shaft "
            f"{number(shaft_mm)} mm. Model both alike, or give each its own class."
        )
    return [hole, shaft, *_rest_of_joint(model, fit, hole, shaft)]


def _rest_of_joint(
    model: Snapshot, fit: FitClasses, hole: Assignment, shaft: Assignment
) -> list[Assignment]:
    """A fit goes on the whole mate: on both lugs of a fork, on both sides of a groove."""
    instances = dict.fromkeys(model.instances_of[hole.part] + model.instances_of[shaft.part])
    for joint in joints([pair for pair in pairs(instances) if pair.is_one_size]):
        if any(
            (pair.hole.surface, pair.shaft.surface) == (hole.surfaces[0], shaft.surfaces[0])
            for pair in joint
        ):
            return [
                _size_on(tolerance, [site])
                for pair in joint
                for tolerance, site in ((fit.hole, pair.hole), (fit.shaft, pair.shaft))
            ]
    return []
