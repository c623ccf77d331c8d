# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the dimension chain between two faces from the contacts between parts."""

from __future__ import annotations

import heapq
import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import count

from FreeCAD import Vector

from fitbench.chains.links import Link
from fitbench.errors import FitbenchError
from fitbench.model import records
from fitbench.model.contacts import CONTACT_GAP_MM, Contacts, Face, Level, Piece, facing_point
from fitbench.model.instances import Instance, Site
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Specification
from fitbench.model.surfaces import Plane
from fitbench.model.vectors import parallel
from fitbench.standards.iso286 import Limits
from fitbench.standards.iso2768 import general_tolerance
from fitbench.standards.text import number


@dataclass(frozen=True)
class ModelLink(Link):
    """A link found in a model, with its two faces in the order that the chain passes them."""

    refs: tuple[str, ...] = ()
    points: tuple[tuple[float, float, float], ...] = ()


@dataclass(frozen=True)
class Step:
    """One size within a part; without a specification it is a direct, untoleranced one."""

    start: Face
    end: Face
    spec: Specification | None

    @property
    def size_mm(self) -> float:
        return abs(self.start.plane.distance_to(self.end.plane))

    @property
    def rises(self) -> bool:
        return self.end.level.height_mm > self.start.level.height_mm


@dataclass(frozen=True)
class Route:
    """A way from the first face to `face`. The lower its `cost`, the better."""

    cost: tuple[float, ...]
    face: Face
    steps: tuple[Step, ...]
    pieces: tuple[Piece, ...]


def check_ends(start: Site, end: Site) -> Vector:
    """Return the direction of measurement: the first face's outward normal."""
    normals = []
    for site in (start, end):
        if not isinstance(site.surface, Plane):
            raise FitbenchError(
                f"{site.label} is a {site.surface.kind}; a stack-up runs between two flat faces."
            )
        normals.append(site.direction(site.surface.normal))
    if start == end:
        raise FitbenchError(f"Both ends are {start.label}; pick two different faces.")
    if not parallel(*normals):
        angle = math.degrees(math.asin(min(1.0, normals[0].cross(normals[1]).Length)))
        raise FitbenchError(
            f"{start.label} and {end.label} are not parallel: they meet at {number(angle, 3)}°."
        )
    return normals[0]


class Search:
    """The shortest chain between two faces, through the given instances."""

    def __init__(
        self, model: Snapshot, instances: Iterable[Instance], start: Site, end: Site
    ) -> None:
        self.model = model
        self.contacts = Contacts(instances, check_ends(start, end))
        self.start, self.end = self.contacts.faces[start], self.contacts.faces[end]
        self._lengths: dict[Piece, list[Step]] = {}
        self._general = {doc: records.general_class(doc, model.doc) for doc in model.documents}

    def route(self) -> Route | None:
        return next((r for r in self._routes(self.start) if r.face.level is self.end.level), None)

    def natural_sense(self, route: Route) -> int:
        """Return +1 or -1, so that the closing link is positive unless the parts interfere."""
        distance = self.end.level.height_mm - self.start.level.height_mm
        flush = abs(distance) <= CONTACT_GAP_MM and self.start.looks_up == self.end.looks_up
        if flush and route.steps:  # neither side is a gap, so the first link sets the sense
            return 1 if route.steps[0].rises else -1
        if distance >= -CONTACT_GAP_MM:
            return 1
        point = facing_point(self.start, self.end)
        if point is None:
            return -1
        between = (point + self.contacts.direction * (distance * s) for s in (0.1, 0.5, 0.9))
        inside_both = (_is_inside(f, p) for p in between for f in (self.start, self.end))
        return 1 if all(inside_both) else -1

    def links(self, route: Route, sense: int) -> list[ModelLink]:
        pieces = [step.start.level.piece for step in route.steps]
        return [
            self._link(step, sense, name_faces=pieces.count(piece) > 1)
            for step, piece in zip(route.steps, pieces, strict=True)
        ]

    def explain_failure(self) -> FitbenchError:
        ends = self.start, self.end
        reached = [dict.fromkeys(route.face.level.piece for route in self._routes(e)) for e in ends]
        message = f"No chain of contacts joins {ends[0].site.label} to {ends[1].site.label}."
        if abs(self.start.level.height_mm - self.end.level.height_mm) <= CONTACT_GAP_MM:
            message = f"{message[:-1]}, other than across the closing link itself."
        for which, pieces in zip(("first", "second"), reached, strict=True):
            labels = list(dict.fromkeys(instance.label for instance, _ in pieces))
            more = f" and {len(labels) - 8} more" if len(labels) > 8 else ""
            message += f" From the {which} face it reaches {', '.join(labels[:8])}{more}."
        miss = self.contacts.nearest_miss(reached[0], reached[1], ())
        other = self.contacts.nearest_miss(reached[0], reached[1], [e.level for e in ends])
        if miss is None:
            return FitbenchError(f"{message} No faces of these stand opposite each other.")
        a, b, gap = other or miss
        how = "a gap" if gap >= 0 else "an overlap"
        return FitbenchError(
            f"{message} The nearest to a contact are {a.site.label} and {b.site.label}, "
            f"with {how} of {number(abs(gap), 4)} mm."
        )

    def _routes(self, origin: Face) -> Iterator[Route]:
        """Yield the best route to each level that can be reached, the cheapest first."""
        order = count()
        closing = {self.start.level, self.end.level}
        # An entry is a route that has just entered a part, or one that has crossed it.
        first = Route((0,) * 6, origin, (), ())
        queue = [(first.cost, next(order), True, first)]
        settled: set[tuple[Level, bool]] = set()
        while queue:
            _, _, entering, route = heapq.heappop(queue)
            level = route.face.level
            if (level, entering) in settled:
                continue
            settled.add((level, entering))
            if entering:
                onward = [self._cross(route, goal) for goal in self.contacts.levels[level.piece]]
            else:
                yield route
                onward = [
                    Route(route.cost, other, _leaving_by(route.steps, own), route.pieces)
                    for own, other in self.contacts.touching(level)
                    # A gap modelled as zero is the closing link, not a contact.
                    if other.level.piece not in route.pieces and {level, other.level} != closing
                ]
            for following in onward:
                heapq.heappush(queue, (following.cost, next(order), not entering, following))

    def _cross(self, route: Route, goal: Level) -> Route:
        """Extend a route through its part.

        The fewest parts win, then the fewest assumptions and links; between equals, the wider
        tolerance, which errs on the safe side.
        """
        leaving = self.end if goal is self.end.level else goal.faces[0]
        steps = self._toleranced_way(route.face.level, goal)
        if steps is None:
            steps = (Step(route.face, leaving, None),)
        assumed = sum(step.spec is None for step in steps)
        try:
            unknown, width = 0, sum(self._limits(step)[0].tolerance_um for step in steps)
        except FitbenchError:
            unknown, width = 1, 0
        added = (bool(steps), unknown, assumed, len(steps), 1, -width)
        cost = tuple(a + b for a, b in zip(route.cost, added, strict=True))
        return Route(cost, leaving, route.steps + steps, (*route.pieces, goal.piece))

    def _toleranced_way(self, start: Level, goal: Level) -> tuple[Step, ...] | None:
        """Return the fewest toleranced lengths of a part that lead from one level to another."""
        ways: dict[Level, tuple[Step, ...]] = {start: ()}
        frontier = [start]
        for level in frontier:
            for step in self._toleranced(start.piece):
                if step.start.level is level and step.end.level not in ways:
                    ways[step.end.level] = (*ways[level], step)
                    frontier.append(step.end.level)
        return ways.get(goal)

    def _toleranced(self, piece: Piece) -> list[Step]:
        if piece not in self._lengths:
            instance, steps = piece[0], []
            for spec in self.model.in_force.values():
                if spec.part is instance.part and spec.kind == "length":
                    a, b = (self.contacts.faces.get(Site(instance, s)) for s in spec.surfaces)
                    if a and b and a.level.piece == piece:
                        steps += [Step(a, b, spec), Step(b, a, spec)]
            self._lengths[piece] = steps
        return self._lengths[piece]

    def _limits(self, step: Step) -> tuple[Limits, str]:
        """Return a step's limits and the designation that they come from."""
        start, end = step.start.site, step.end.site
        if step.spec is not None:
            if step.spec.limits is None:
                raise FitbenchError(f"The chain passes '{step.spec.label}': {step.spec.problem}.")
            return step.spec.limits, step.spec.spec
        general = self._general[start.instance.part.Document]
        try:
            return general_tolerance(step.size_mm, general), f"ISO 2768-{general}"
        except FitbenchError as error:
            raise FitbenchError(
                f"The chain needs a tolerance on the length from {start.ref} to {end.ref}. {error}"
            ) from error

    def _link(self, step: Step, sense: int, *, name_faces: bool) -> ModelLink:
        start, end = step.start.site, step.end.site
        name = start.instance.label
        if name_faces or len(start.instance.scan.solids) > 1:
            name += f" (Face{start.surface.faces[0]} to Face{end.surface.faces[0]})"
        limits, designation = self._limits(step)
        points = (face.site.point(face.plane.centre) for face in (step.start, step.end))
        return ModelLink(
            name,
            limits.nominal_mm,
            limits.upper_um,
            limits.lower_um,
            sense if step.rises else -sense,
            origin="specified" if step.spec else "assumed",
            designation=designation,
            refs=(start.ref, end.ref),
            points=tuple((point.x, point.y, point.z) for point in points),
        )


def _leaving_by(steps: tuple[Step, ...], face: Face) -> tuple[Step, ...]:
    """End a direct size on the very face that makes the next contact."""
    if steps and steps[-1].spec is None and steps[-1].end.level is face.level:
        return (*steps[:-1], Step(steps[-1].start, face, None))
    return steps


def _is_inside(face: Face, point: Vector) -> bool:
    instance, solid = face.level.piece
    local = instance.scan.placed.point(instance.frame.inverse.point(point))
    return bool(instance.scan.solids[solid].isInside(local, 1e-6, False))
