# SPDX-License-Identifier: LGPL-2.1-or-later
"""Stack-ups stored in a document: two faces and limits, from which the chain is found anew."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from itertools import product
from typing import Any

from fitbench.chains.analysis import Analysis
from fitbench.chains.links import Requirement
from fitbench.errors import FitbenchError
from fitbench.model import records
from fitbench.model.chain_search import ModelLink, Search, check_ends
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.instances import Instance, Site
from fitbench.model.references import Reference
from fitbench.model.snapshot import Snapshot
from fitbench.model.surfaces import Plane
from fitbench.model.vectors import SAME_LENGTH_MM, xyz
from fitbench.standards.deviations import Deviations
from fitbench.standards.text import number

_ENDS = ("From", "To")
_RESULTS = {
    "Nominal": "The closing link as modelled",
    "WorstCaseMin": "Least closing link",
    "WorstCaseMax": "Greatest closing link",
    "Mean": "Mean closing link",
    "Sigma": "Standard deviation of the closing link",
}


@dataclass(frozen=True)
class Stackup(Analysis):
    """The analysis of a chain in a model. `refs` are the faces of the closing link."""

    links: tuple[ModelLink, ...]
    refs: tuple[str, ...] = ()
    points: tuple[tuple[float, float, float], ...] = ()
    direction: tuple[float, float, float] = (0.0, 0.0, 1.0)
    record: DocumentObject | None = field(default=None, repr=False, compare=False)


@dataclass(frozen=True)
class Solved:
    """A stack-up with what its record must remember of it."""

    stackup: Stackup
    ends: tuple[Site, Site]
    sense: int
    paths: list[str]


class LostEndError(FitbenchError):
    """A face of a stored stack-up is gone."""


def pick_ends(model: Snapshot, first: Reference, second: Reference) -> tuple[Site, Site]:
    choices = [_one_plane(model, reference) for reference in (first, second)]
    start, end = next(((a, b) for a, b in product(*choices) if a != b), None) or (
        choices[0][0],
        choices[1][0],
    )
    check_ends(start, end)
    return start, end


def _one_plane(model: Snapshot, reference: Reference) -> list[Site]:
    """Return a reference's faces, which may be several only for a point on a contact."""
    sites = model.resolve(reference)
    flat = [(site, site.surface) for site in sites if isinstance(site.surface, Plane)]
    if len(flat) < 2:
        return [site for site, _ in flat] or sites[:1]
    origin, normal = flat[0][0].point(flat[0][1].centre), flat[0][0].direction(flat[0][1].normal)
    coplanar = all(
        abs((site.point(corner) - origin).dot(normal)) <= 2 * SAME_LENGTH_MM
        for site, plane in flat
        for corner in plane.corners
    )
    if coplanar and str(reference).strip().startswith("@"):
        return [site for site, _ in flat]
    several = ", ".join(site.ref for site, _ in flat[:4])
    raise FitbenchError(f"That reference can mean several faces ({several}); give one of them.")


def solve(
    model: Snapshot,
    ends: tuple[Site, Site],
    required: Requirement,
    name: str,
    remembered: dict[str, Any] | None = None,
) -> Solved:
    """Find and analyse a chain. Hiding a part to see inside does not take it out of one."""
    remembered = remembered or {}
    in_use = {*remembered.get("paths", ()), *(i.path for i in model.shown)}
    in_use |= {site.instance.path for site in ends}
    search = Search(model, [i for i in model.instances if i.path in in_use], *ends)
    route, warnings = search.route(), []
    if route is None and len(in_use) < len(model.instances):
        search = Search(model, model.instances, *ends)
        route = search.route()
    if route is None:
        raise search.explain_failure()
    # The sense is kept, so that a gap which closes turns negative instead of growing again.
    kept = remembered.get("sense")
    sense = int(kept) if kept in (1, -1) else search.natural_sense(route)
    instances = [instance for instance, _ in route.pieces]
    for instance in instances:
        if instance.path not in in_use:
            warnings.append(f"The chain passes through '{instance.label}', which is hidden.")
    for spec in model.specifications:
        if any(spec.part is instance.part for instance in instances) and spec.kind == "length":
            if spec.status == "lost":
                warnings.append(f"'{spec.label}' is lost, so the chain cannot use it.")
            warnings += spec.limits.warnings if spec.limits else ()
    stackup = Stackup(
        name,
        tuple(search.links(route, sense)),
        required,
        tuple(warnings),
        refs=tuple(site.ref for site in ends),
        points=tuple(xyz(f.site.point(f.plane.centre)) for f in (search.start, search.end)),
        direction=xyz(search.contacts.direction * sense),
    )
    return Solved(stackup, ends, sense, [instance.path for instance in instances])


def evaluate(
    model: Snapshot, record: DocumentObject, required: Requirement | None = None
) -> Solved:
    """Solve a stored stack-up on today's model, changing nothing."""
    ends = stored_ends(model, record)
    remembered = records.from_json(record.Fingerprint)
    solved = solve(model, ends, required or requirement(record), record.Label, remembered)
    return replace(solved, stackup=replace(solved.stackup, record=record))


def requirement(record: DocumentObject) -> Requirement:
    return Requirement(
        record.Minimum.Value if record.HasMinimum else None,
        record.Maximum.Value if record.HasMaximum else None,
    )


def stored_ends(model: Snapshot, record: DocumentObject) -> tuple[Site, Site]:
    stored = records.from_json(record.Fingerprint)
    sites = []
    for name in _ENDS:
        end = stored.get(name)
        end = end if isinstance(end, dict) else {}
        surfaces = records.find_faces(
            record, name, end.get("faces", ()), was_lost=bool(stored.get("lost"))
        )
        instance = _same_instance(
            model.instances_of.get(records.linked_part(record, name), []), end
        )
        if not surfaces or instance is None:
            raise LostEndError(f"Its '{name}' face is no longer in the model.")
        sites.append(Site(instance, surfaces[0]))
    return sites[0], sites[1]


def _same_instance(instances: list[Instance], end: dict[str, Any]) -> Instance | None:
    """Find an instance by its path, also after it moved into or out of a container."""
    path = str(end.get("path", ""))
    exact = [instance for instance in instances if instance.path == path]
    moved = [
        instance
        for instance in instances
        if instance.names[-1] == path.rpartition(".")[2] and end.get("only") and len(instances) == 1
    ]
    return next(iter(exact or moved), None)


def find_record(model: Snapshot, ends: tuple[Site, Site]) -> DocumentObject | None:
    """Return the stored stack-up between these faces, in either order."""
    for record in records.records(model.doc, records.STACKUP):
        try:
            if set(stored_ends(model, record)) == set(ends):
                return record
        except LostEndError:
            continue
    return None


def create(doc: Document) -> DocumentObject:
    record = records.new_record(doc, records.STACKUP)
    for name in _ENDS:
        records.add_property(
            record, records.FACE_LINK, name, "A face of the closing link", records.RESULT
        )
    for name in ("Minimum", "Maximum"):
        records.add_property(record, "Distance", name, "Required limit of the closing link")
        records.add_property(record, "Bool", f"Has{name}", f"Whether {name} applies")
    for name, tip in _RESULTS.items():
        records.add_property(record, "Distance", name, tip, records.RESULT)
    records.add_property(record, "StringList", "Links", "The chain", records.RESULT)
    return record


def write(model: Snapshot, record: DocumentObject, solved: Solved) -> None:
    stackup, required = solved.stackup, solved.stackup.required
    stored: dict[str, Any] = {"sense": solved.sense, "paths": solved.paths}
    for name, site in zip(_ENDS, solved.ends, strict=True):
        part = site.instance.part
        stored[name] = {
            "faces": records.link_faces(record, name, part, [site.surface]),
            "path": site.instance.path,
            "only": len(model.instances_of[part]) == 1,
        }
    for name, limit in (("Minimum", required.min_mm), ("Maximum", required.max_mm)):
        records.update(record, **{f"Has{name}": limit is not None})
        if limit is not None:
            records.update(record, **{name: float(limit)})
    worst, rss = stackup.worst_case, stackup.rss
    values = (stackup.nominal_mm, worst.min_mm, worst.max_mm, rss.mean_mm, rss.sigma_mm)
    records.update(
        record,
        Fingerprint=records.to_json(stored),
        Status="OK" if stackup.ok else "Out of limits",
        Links=[
            f"{'+' if link.ratio > 0 else '-'} {link.name}: {number(link.nominal_mm)} "
            f"{Deviations(link.upper_um, link.lower_um)} ({link.origin})"
            for link in stackup.links
        ],
        **dict(zip(_RESULTS, map(float, values), strict=True)),
    )
    record.purgeTouched()


def refresh(model: Snapshot, record: DocumentObject) -> None:
    try:
        write(model, record, evaluate(model, record))
    except FitbenchError as error:
        if isinstance(error, LostEndError):
            stored = records.from_json(record.Fingerprint)
            records.update(record, Fingerprint=records.to_json({**stored, "lost": True}))
        # Old figures would pass for current ones.
        records.update(record, Status=f"Broken: {error}", Links=[], **dict.fromkeys(_RESULTS, 0.0))
        record.purgeTouched()
