# SPDX-License-Identifier: LGPL-2.1-or-later
"""Find the edges of a view that are a callout's faces."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

from FreeCAD import Vector

from fitbench.drawing.callouts import Callout
from fitbench.drawing.reading.contours import profile_points
from fitbench.drawing.reading.views import MATCH_MM, Edge, View, flat
from fitbench.model.elements.statements import Guide, Note, Reach
from fitbench.model.geometry.distances import direction_between, locator
from fitbench.model.geometry.surfaces import Cylinder, Plane, Surface
from fitbench.model.geometry.vectors import Interval, extent, parallel, perpendicular, shared, unit
from fitbench.model.instances import Instance, Site
from fitbench.model.mates import Pair, pairs
from fitbench.model.storage import stored_json

_UNMOVED_MM = 0.25


@dataclass(frozen=True)
class Trace:
    """Where a surface seen edge-on lies: on the line at `level` along `across`, over `span`.

    `outward` is +1 or -1: on which side of that line the air is.
    """

    across: Vector
    level: float
    span: Interval
    outward: int

    @property
    def along(self) -> Vector:
        return Vector(self.across.y, -self.across.x, 0)

    def at(self, along: float) -> Vector:
        return self.across * self.level + self.along * along

    def holds(self, point: Vector) -> bool:
        return abs(point.dot(self.across) - self.level) <= MATCH_MM

    def contains(self, points: Sequence[Vector], slack: float) -> bool:
        """Whether points are on the line, and come within `slack` of the surface."""
        near = shared(extent(points, self.along), self.span) >= -slack
        return near and all(map(self.holds, points))


@dataclass(frozen=True)
class Circle:
    centre: Vector
    radius: float

    def is_drawn_by(self, edge: Edge) -> bool:
        return (
            edge.centre is not None
            and (edge.centre - self.centre).Length <= MATCH_MM
            and abs(edge.radius - self.radius) <= MATCH_MM / 2
        )


@dataclass(frozen=True)
class Sight:
    """A callout as one view shows it: a circle, or traces, each with the edge that draws it."""

    view: View
    edges: tuple[Edge, ...]
    circle: Circle | None = None
    traces: tuple[Trace, ...] = ()
    apex: complex = 0  # the way in which a cone narrows

    @property
    def anchor(self) -> list[float]:
        """Numbers that change when the feature moves on the page."""
        if self.circle:
            values = [self.circle.centre.x, self.circle.centre.y, self.circle.radius]
        else:
            values = [value for trace in self.traces for value in (trace.level, *trace.span)]
        return [round(value * self.view.scale, 1) + 0.0 for value in values]

    def is_at(self, anchor: Any) -> bool:
        """The window centres a view on the part's mesh, and so a little off."""
        own = self.anchor
        return stored_json.fits(anchor, [float] * len(own)) and all(
            abs(a - b) < _UNMOVED_MM for a, b in zip(own, anchor, strict=True)
        )


def sights(view: View, callout: Callout) -> Iterator[Sight]:
    """Yield each way in which a view shows a callout's faces with edges to attach to."""
    if callout.kind == "reach":
        yield from _reaches(view, callout)
    elif callout.kind == "note" and callout.is_of_axis:
        yield from (_at_crests(sight, callout) for sight in _of_faces(view, callout))
    else:
        yield from _of_faces(view, callout)


def _of_faces(view: View, callout: Callout) -> Iterator[Sight]:
    on_surface = not (callout.is_dimension or callout.is_of_axis or callout.kind == "corner")
    first = callout.surfaces[0] if callout.surfaces else None
    if on_surface and not isinstance(first, Plane) and getattr(first, "arc_deg", 0) < 359:
        yield from _in_profile(view, callout)
        return
    for shape in outlines(view, callout):
        if isinstance(shape, Circle):
            edges = [edge for edge in view.circles_about(shape.centre) if shape.is_drawn_by(edge)]
            if edges:
                longest = max(edges, key=lambda edge: (edge.points[0] - edge.points[8]).Length)
                yield Sight(view, (longest,), circle=shape)
        elif on_surface:
            for trace in shape:
                for edge in _edges_on(view, trace):
                    drawn = extent(edge.points, trace.along)
                    span = max(drawn[0], trace.span[0]), min(drawn[1], trace.span[1])
                    seen = Trace(trace.across, trace.level, span, trace.outward)
                    yield Sight(view, (edge,), traces=(seen,))
        else:
            ends = [_attachments(view, trace, callout.view is not None) for trace in shape]
            if all(ends):
                yield Sight(view, _facing(ends[0], ends[1], shape[0].along), traces=shape)


def _reaches(view: View, callout: Callout) -> Iterator[Sight]:
    (reach,) = callout.said
    assert isinstance(reach, Reach)
    for instance in (i for i in view.instances if i.part is callout.part and view.edges):
        ends = [instance.frame.point(end) for end in (reach.start, reach.end)]
        points = [view.point(end) for end in ends]
        is_square = perpendicular(unit(ends[1] - ends[0]), view.towards_viewer)
        site = Site(instance, reach.surface)
        if is_square and all(map(view.draws, points)) and _shows_face(view, site, ends[0]):
            across = _reading_direction(unit(points[1] - points[0]))
            along = Vector(across.y, -across.x, 0)
            traces = (Trace(across, p.dot(across), extent([p], along), 0) for p in points)
            yield Sight(view, (), traces=tuple(traces))


def _shows_face(view: View, site: Site, point: Vector) -> bool:
    """Another face's edge may pass through the same point, as a seat's does by a keyway's floor."""
    if isinstance(site.surface, Plane):
        return (trace := plane_trace(view, site)) is not None and draws_wall(view, trace)
    if view.is_section and abs(view.depth(point)) <= MATCH_MM:
        return True
    shapes = project(view, site.instance, [site.surface])
    return any(
        isinstance(one, Circle) and any(map(one.is_drawn_by, view.circles)) for one in shapes
    )


def _at_crests(sight: Sight, callout: Callout) -> Sight:
    """A thread is stated on its major diameter, and on the length that is threaded."""
    note = callout.said[0]
    assert isinstance(note, Note)
    if sight.circle:
        return replace(sight, circle=Circle(sight.circle.centre, note.across_mm / 2))
    view, (low, high) = sight.view, sight.traces
    middle = (low.level + high.level) / 2
    spans = [
        extent(
            (view.point(instance.frame.point(end)) for end in (guide.start, guide.end)), low.along
        )
        for instance in view.instances
        if instance.part is callout.part
        for spec in (*callout.specs, *callout.others)
        for guide in spec.statements
        if isinstance(guide, Guide)
        and abs(view.point(instance.frame.point(guide.start)).dot(low.across) - middle) < MATCH_MM
    ]
    span = max(spans, key=lambda span: shared(span, low.span), default=low.span)
    traces = (
        replace(trace, level=middle + side * note.across_mm / 2, span=span)
        for side, trace in ((-1, low), (1, high))
    )
    return replace(sight, traces=tuple(traces))


def outlines(view: View, callout: Callout) -> Iterator[Circle | tuple[Trace, ...]]:
    """Yield where a callout's faces project to, for each instance that the view draws."""
    if not view.edges:
        return
    if callout.view is not None:
        yield from [callout.shape] * (callout.view is view.obj)
    elif callout.shaft is None:
        for instance in (i for i in view.instances if i.part is callout.part):
            for feature in callout.features:
                yield from project(view, instance, feature)
    else:
        for pair in mated(view.instances, callout):
            yield from _cylinder(view, pair.hole, pair.shaft)


def mated(instances: Sequence[Instance], fit: Callout) -> list[Pair]:
    assert fit.shaft
    involved = (instance for instance in instances if instance.part in (fit.part, fit.shaft.part))
    holes = [feature[0] for feature in fit.features]
    return [
        p
        for p in pairs(involved)
        if p.hole.surface in holes and p.shaft.surface is fit.shaft.surfaces[0]
    ]


def draws_wall(view: View, trace: Trace) -> bool:
    return bool(_edges_on(view, trace))


def _in_profile(view: View, callout: Callout) -> Iterator[Sight]:
    for instance in (i for i in view.instances if i.part is callout.part and view.edges):
        apex = getattr(next(iter(callout.said), None), "apex", None) or Vector()
        narrowing = view.direction(instance.frame.direction(apex))
        for point, outward in profile_points(view, Site(instance, callout.surfaces[0])):
            across = _reading_direction(outward)
            span = extent([point], Vector(across.y, -across.x, 0))
            side = 1 if outward.dot(across) > 0 else -1
            trace = Trace(across, point.dot(across), span, side)
            yield Sight(view, (), traces=(trace,), apex=flat(narrowing))


def project(
    view: View, instance: Instance, surfaces: Sequence[Surface]
) -> Iterator[Circle | tuple[Trace, ...]]:
    if len(surfaces) == 1 and isinstance(surfaces[0], Cylinder):
        yield from _cylinder(view, Site(instance, surfaces[0]))
        return
    if any(isinstance(surface, Cylinder) for surface in surfaces):
        yield from _centre_distance(view, [Site(instance, surface) for surface in surfaces])
        return
    traces = [plane_trace(view, Site(instance, surface)) for surface in surfaces]
    if all(traces):
        yield tuple(trace for trace in traces if trace)


def plane_trace(view: View, site: Site) -> Trace | None:
    plane = site.surface
    if not isinstance(plane, Plane):
        return None
    normal, corners = site.direction(plane.normal), [site.point(c) for c in plane.corners]
    cut_away = view.is_section and all(view.depth(corner) > MATCH_MM for corner in corners)
    if cut_away or not perpendicular(normal, view.towards_viewer):
        return None
    outward = unit(view.direction(normal))
    across, points = _reading_direction(outward), [view.point(corner) for corner in corners]
    along = Vector(across.y, -across.x, 0)
    level = view.point(site.point(plane.centre)).dot(across)
    return Trace(across, level, extent(points, along), 1 if outward.dot(across) > 0 else -1)


def _centre_distance(view: View, sites: list[Site]) -> Iterator[tuple[Trace, ...]]:
    """Seen from its end an axis is a point: a trace without length, and with air on no side."""
    a, b = (locator(site.surface, site.instance.frame) for site in sites)
    between = a and b and direction_between(a, b)
    if not (a and b and between):
        return
    if not all(end.is_plane or parallel(end.direction, view.towards_viewer) for end in (a, b)):
        return
    across = _reading_direction(unit(view.direction(between)))
    traces = []
    for site, end in zip(sites, (a, b), strict=True):
        point = view.point(end.point)
        span = extent([point], Vector(across.y, -across.x, 0))
        traces.append(
            plane_trace(view, site) if end.is_plane else Trace(across, point.dot(across), span, 0)
        )
    if all(traces):
        yield tuple(trace for trace in traces if trace)


def _cylinder(
    view: View, site: Site, mating: Site | None = None
) -> Iterator[Circle | tuple[Trace, ...]]:
    cylinder = site.surface
    assert isinstance(cylinder, Cylinder)
    axis, radius = site.direction(cylinder.axis), cylinder.diameter_mm / 2
    centre = view.point(site.point(cylinder.centre))
    if parallel(axis, view.towards_viewer):
        if _is_foremost(view, site):
            yield Circle(centre, radius)
        return
    if not perpendicular(axis, view.towards_viewer):
        return
    depth = view.depth(site.point(cylinder.centre))
    cut_open = view.is_section and abs(depth) <= MATCH_MM
    if cylinder.is_hole and not (cut_open or view.cut.HardHidden):
        return
    if view.is_section and depth > MATCH_MM:
        return
    across = _reading_direction(unit(view.direction(axis.cross(view.towards_viewer))))
    along = Vector(across.y, -across.x, 0)
    spans = [extent(map(view.point, _ends(side)), along) for side in (site, mating) if side]
    span = max(low for low, _ in spans), min(high for _, high in spans)
    air = -1 if cylinder.is_hole else 1
    yield tuple(Trace(across, centre.dot(across) + s * radius, span, s * air) for s in (-1, 1))


def _ends(site: Site) -> tuple[Vector, Vector]:
    assert isinstance(site.surface, Cylinder)
    return site.point(site.surface.start), site.point(site.surface.end)


def _is_foremost(view: View, site: Site) -> bool:
    """Seen along their axis, two seats of one size are one circle, which is the nearer one's."""
    own = site.surface
    assert isinstance(own, Cylinder)
    centre = view.point(site.point(own.centre))

    def front(other: Site) -> float | None:
        depths = sorted(map(view.depth, _ends(other)))
        return None if view.is_section and depths[0] >= -MATCH_MM else depths[1]

    mine = front(site)
    return mine is not None and not any(
        (theirs := front(Site(site.instance, other))) is not None and theirs > mine
        for other in view.cylinders_about(site.instance, centre)
        if other is not own
        and other.is_hole == own.is_hole
        and abs(other.diameter_mm - own.diameter_mm) <= MATCH_MM
        and parallel(other.axis, own.axis)
    )


def _reading_direction(direction: Vector) -> Vector:
    """Return a direction or its opposite, whichever points up, or else to the right."""
    forward = direction.y > 0 if abs(direction.y) > 1e-6 else direction.x > 0
    return direction if forward else direction * -1


def _attachments(view: View, trace: Trace, or_corners: bool) -> list[Edge]:
    """Return a face's edges, or for an axis the vertex that TechDraw puts in its circle."""
    if trace.outward and ((edges := _edges_on(view, trace)) or not or_corners):
        return edges
    return [vertex for vertex in view.vertices if trace.contains(vertex.points, MATCH_MM)]


def _edges_on(view: View, trace: Trace) -> list[Edge]:
    """Return the straight edges on a trace, those that cover most of it first."""
    covered = [
        (shared(extent((a, b), trace.along), trace.span), edge)
        for edge, a, b in view.lines
        if trace.holds(a) and trace.holds(b)
    ]
    covered.sort(key=lambda entry: -round(entry[0], 3))
    return [edge for length, edge in covered if length > MATCH_MM]


def _facing(first: list[Edge], second: list[Edge], along: Vector) -> tuple[Edge, Edge]:
    """Choose two edges that stand opposite each other, low on the page."""

    def rank(edges: tuple[Edge, Edge]) -> tuple[float, float]:
        a, b = (extent(edge.points, along) for edge in edges)
        return -round(shared(a, b), 2), a[0]

    return min(((a, b) for a in first[:8] for b in second[:8]), key=rank)
