# SPDX-License-Identifier: LGPL-2.1-or-later
"""A TechDraw view as plain 2D geometry, and where the model's points fall in it.

TechDraw does not say which face an edge came from, so faces are projected and matched.
Coordinates are the view's own: unscaled millimetres, Y up, as Vectors with z = 0.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, pairwise
from typing import Any

import numpy as np
import Part
from FreeCAD import Matrix, Vector

from fitbench.drawing import compat
from fitbench.drawing.figures.figure import Box
from fitbench.model.compat import Document, DocumentObject, Shape
from fitbench.model.geometry.neighbours import PointIndex
from fitbench.model.geometry.surfaces import Cylinder
from fitbench.model.geometry.vectors import Frame, Interval, across, off_axis, unit
from fitbench.model.instances import Instance, Walk

MATCH_MM = 0.01
_SAG_MM = 0.25


@dataclass(frozen=True, eq=False)
class Edge:
    """One drawn edge. A straight one has `ends`, a circular one `centre` and `radius`."""

    name: str
    points: tuple[Vector, ...]
    ends: tuple[Vector, Vector] | None
    centre: Vector | None
    radius: float
    is_spline: bool = False


class View:
    """One reading of a view; take a new one after it is recomputed."""

    def __init__(self, obj: DocumentObject) -> None:
        self.obj = obj
        self.scale = compat.scale_of(obj, holders(obj)[0])
        self.is_detail = obj.isDerivedFrom("TechDraw::DrawViewDetail")
        # A detail looks at the model as its base does.
        self.cut = cut = obj.BaseView if self.is_detail and obj.BaseView else obj
        self.is_section = cut.isDerivedFrom("TechDraw::DrawViewSection")
        self.towards_viewer = unit(cut.SectionNormal if self.is_section else cut.Direction)
        right = cut.XDirection - self.towards_viewer * cut.XDirection.dot(self.towards_viewer)
        self._right = unit(right) if right.Length > 1e-6 else across(self.towards_viewer)[0]
        self._up = self.towards_viewer.cross(self._right)
        self._cylinders: dict[Instance, PointIndex[Cylinder]] = {}
        self._turn = Matrix()
        self._turn.rotateZ(math.radians(obj.Rotation.Value))

    @cached_property
    def instances(self) -> list[Instance]:
        """The parts that the view draws, placed as it draws them."""
        return drawn_instances([*self.cut.Source, *self.cut.XSource])

    @cached_property
    def page(self) -> DocumentObject:
        return page_of(self.obj)

    @cached_property
    def shows_one_part(self) -> bool:
        return len(self.instances) == 1

    @cached_property
    def edges(self) -> list[Edge]:
        return [_read_edge(f"Edge{i}", shape) for i, shape in enumerate(self._edge_shapes)]

    @cached_property
    def vertices(self) -> list[Edge]:
        """The vertices, each as an edge of one point."""
        points = [vertex.Point for vertex in _all(self.obj.getVertexByIndex)]
        return [Edge(f"Vertex{i}", (p,), (p, p), None, 0) for i, p in enumerate(points)]

    @cached_property
    def is_current(self) -> bool:
        return "Touched" not in self.obj.State and bool(self.edges)

    @cached_property
    def lines(self) -> list[tuple[Edge, Vector, Vector]]:
        return [(edge, *edge.ends) for edge in self.edges if edge.ends]

    @cached_property
    def circles(self) -> list[Edge]:
        return [edge for edge in self.edges if edge.centre is not None]

    def circles_about(self, centre: Vector) -> list[Edge]:
        return self._circles_by_centre.at(centre)

    def cylinders_about(self, instance: Instance, centre: Vector) -> list[Cylinder]:
        """Return the holes and shafts whose middles fall on a point of the view."""
        if instance not in self._cylinders:
            own = (cylinder for cylinder in instance.scan.cylinders if cylinder.is_feature)
            placed = ((self.point(instance.frame.point(one.centre)), one) for one in own)
            self._cylinders[instance] = PointIndex(placed, MATCH_MM)
        return self._cylinders[instance].at(centre)

    @cached_property
    def _circles_by_centre(self) -> PointIndex[Edge]:
        placed = ((edge.centre, edge) for edge in self.edges if edge.centre is not None)
        return PointIndex(placed, MATCH_MM)

    @cached_property
    def segments(self) -> Any:
        """The outline as an array of pairs of ends, in complex millimetres on the page."""
        pairs = (pair for edge in self.edges for pair in pairwise(_polyline(edge, self.scale)))
        return np.array(list(pairs), complex).reshape(-1, 2) * self.scale

    @cached_property
    def box(self) -> Box:
        (left, right), (bottom, top) = self.reach(Vector(1, 0, 0)), self.reach(Vector(0, 1, 0))
        return Box(left, bottom, right, top)

    def edge(self, name: str) -> Edge | None:
        """Return an edge or a vertex by name."""
        among = self.edges if name.startswith("Edge") else self.vertices
        index = name.removeprefix("Edge").removeprefix("Vertex")
        return among[int(index)] if index.isdecimal() and int(index) < len(among) else None

    def draws(self, point: Vector) -> bool:
        """Whether a point of the view lies on one of its edges."""
        return bool(self._compound.distToShape(Part.Vertex(point))[0] <= 2 * MATCH_MM)

    def gap_mm(self, point: Vector) -> float:
        """Return about how far a point of the view is from the nearest edge, on the page."""
        starts, steps = self.segments[:, 0], self.segments[:, 1] - self.segments[:, 0]
        offsets = flat(point) * self.scale - starts
        shares = np.clip((offsets * steps.conj()).real / (np.abs(steps) ** 2 + 1e-12), 0, 1)
        return float(np.abs(shares * steps - offsets).min())

    def in_model(self, direction: Vector) -> Vector:
        """Return the direction in space of one in the view."""
        unturned = self._turn.inverse().multVec(direction)
        return self._right * unturned.x + self._up * unturned.y

    def extent(self, axis: Vector) -> Interval:
        """Return the outline's exact, unscaled extent along x or y."""
        ends = [self._outline.getPoint(corner).dot(axis) for corner in range(8)]
        return min(ends), max(ends)

    @cached_property
    def _outline(self) -> Shape:
        return self._compound.optimalBoundingBox(False)

    @cached_property
    def _compound(self) -> Shape:
        return Part.makeCompound(self._edge_shapes)

    def point(self, point: Vector) -> Vector:
        return self._turn.multVec(self._flatten(point) - self._centre)

    def direction(self, direction: Vector) -> Vector:
        return self._turn.multVec(self._flatten(direction))

    def depth(self, point: Vector) -> float:
        """Return how far a point is towards the viewer; in a section, from the cutting plane."""
        origin = self.cut.SectionOrigin if self.is_section else Vector()
        return (point - origin).dot(self.towards_viewer)

    def reach(self, direction: Vector) -> Interval:
        """Return the extent of the outline on the page, along a direction."""
        along = (self.segments * flat(direction).conjugate()).real
        return float(along.min()), float(along.max())

    @cached_property
    def _edge_shapes(self) -> list[Shape]:
        return _all(self.obj.getEdgeByIndex)

    def _flatten(self, point: Vector) -> Vector:
        return Vector(point.dot(self._right), point.dot(self._up), 0)

    @cached_property
    def _centre(self) -> Vector:
        """TechDraw centres a view on its own, inexact, bounding box; the edges tell the rest."""
        if self.cut is not self.obj:
            return View(self.cut)._centre + self.obj.AnchorPoint
        outline = self._compound.transformed(self._turn.inverse()).optimalBoundingBox(False)

        def is_outline(box: Shape, within: float = 0.05) -> bool:
            return abs(box.XLength - outline.XLength) + abs(box.YLength - outline.YLength) < within

        shape = facing_shape(self.instances, self._right, self._up, unmeshed=False)
        box = shape.optimalBoundingBox(False)
        if not is_outline(box, MATCH_MM / 10):
            shape = facing_shape(self.instances, self._right, self._up)
            box = shape.optimalBoundingBox(False)
        if self.is_section and not is_outline(box):
            box = self._cut(shape).optimalBoundingBox(False)
        centre = Vector(box.Center.x, box.Center.y, 0)
        offset = Vector(outline.Center.x, outline.Center.y, 0)
        if not is_outline(box) or offset.Length <= MATCH_MM / 2:
            return centre
        # An outline that TechDraw has approximated is off by itself; circles are exact.
        return max(centre - offset, centre, key=self._circles_on_axes)

    def _circles_on_axes(self, centre: Vector) -> int:
        middles = (i.frame.point(one.centre) for i in self.instances for one in i.scan.cylinders)
        seen = (self._turn.multVec(self._flatten(middle) - centre) for middle in middles)
        return sum(bool(self.circles_about(point)) for point in seen)

    def _cut(self, shape: Shape) -> Shape:
        box = shape.BoundBox
        box.enlarge(1)
        depth = self.obj.SectionOrigin.dot(self.towards_viewer) - box.ZMin
        if depth <= 1:
            return shape
        behind = Part.makeBox(box.XLength, box.YLength, depth, Vector(box.XMin, box.YMin, box.ZMin))
        return Part.makeCompound([solid.common(behind) for solid in shape.Solids])


def flat(point: Vector) -> complex:
    return complex(point.x, point.y)


def _polyline(edge: Edge, scale: float) -> list[complex]:
    points = list(map(flat, edge.ends or edge.points))
    if edge.centre is not None:
        hub = flat(edge.centre)
        # Halve the chords of a large arc until they lie on it.
        while (edge.radius - abs((points[0] + points[1]) / 2 - hub)) * scale > _SAG_MM:
            rays = [a + b - 2 * hub for a, b in pairwise(points)]
            halves = (hub + ray * (edge.radius / abs(ray)) for ray in rays)
            points = [*chain.from_iterable(zip(points, halves, strict=False)), points[-1]]
    return points


def drawn_instances(sources: Iterable[DocumentObject]) -> list[Instance]:
    found = []
    for source in sources:
        outer = compat.container_frame(source)
        body = source.getParentGeoFeatureGroup() if hasattr(source, "Shape") else None
        if body is not None and body.isDerivedFrom("Part::BodyBase"):
            # A view of one of a body's features shows that body's faces.
            names, labels = (body.Name,), (body.Label,)
            found.append(Instance(body, names, labels, (body, source), body, outer, False))
            continue
        for i in Walk().below(source, shown=True).instances:
            if not i.hidden:
                frame = outer.after(i.frame)
                found.append(Instance(i.root, i.names, i.labels, i.objects, i.part, frame, False))
    return found


def facing_shape(
    instances: Iterable[Instance], right: Vector, up: Vector, *, unmeshed: bool = True
) -> Shape:
    """Return the instances as one shape, turned so that x is `right` and y is `up`.

    A mesh can widen its box, but leaving that behind takes a slow copy.
    """
    rows = (right, up, right.cross(up))
    facing = Frame(Matrix(*[v for row in rows for v in (row.x, row.y, row.z, 0)]))
    shapes = []
    for instance in instances:
        last = instance.objects[-1]
        if last in getattr(instance.part, "Group", ()):
            shape, frame = last.Shape, instance.frame
        else:
            scan = instance.scan
            shape, frame = scan.shape, instance.frame.after(scan.placed.inverse)
        matrix = facing.after(frame).matrix
        shapes.append(shape.transformed(matrix, unmeshed or matrix.determinant() < 0))
    return Part.makeCompound(shapes)


def _all(by_index: Callable[[int], Shape]) -> list[Shape]:
    """TechDraw does not say how many edges or vertices there are."""
    shapes: list[Shape] = []
    while True:
        try:
            shapes.append(by_index(len(shapes)))
        except ValueError:
            return shapes


def _read_edge(name: str, shape: Shape) -> Edge:
    try:
        curve, points = shape.Curve, tuple(shape.discretize(17))
    except (Part.OCCError, TypeError):
        return Edge(name, (), None, None, 0)
    if isinstance(curve, Part.Circle):
        return Edge(name, points, None, curve.Center, curve.Radius)
    # A circle seen edge-on arrives as a spline that may double back on itself.
    far = max(points, key=lambda point: (point - points[0]).Length)
    farther = max(points, key=lambda point: (point - far).Length)
    if (farther - far).Length > MATCH_MM:
        along = unit(farther - far)
        if all(off_axis(point, far, along) < MATCH_MM / 2 for point in points):
            return Edge(name, points, (far, farther), None, 0, not isinstance(curve, Part.Line))
    return _as_circle(name, points)


def _as_circle(name: str, points: tuple[Vector, ...]) -> Edge:
    """A cylinder that was exported as splines is drawn as splines too."""
    try:
        circle = Part.Circle(points[0], points[5], points[11])
    except Part.OCCError:
        return Edge(name, points, None, None, 0)
    if all(abs((point - circle.Center).Length - circle.Radius) < MATCH_MM for point in points):
        return Edge(name, points, None, circle.Center, circle.Radius)
    return Edge(name, points, None, None, 0)


def pages(doc: Document) -> list[DocumentObject]:
    return doc.findObjects("TechDraw::DrawPage")


def page_of(view: DocumentObject) -> DocumentObject | None:
    holders = [view, *(o for o in view.InList if view in getattr(o, "Views", ()))]
    return next((p for p in pages(view.Document) if any(h in p.Views for h in holders)), None)


def part_views(doc: Document) -> list[DocumentObject]:
    """Return the views whose projection we can follow."""
    unsupported = ("TechDraw::DrawBrokenView", "TechDraw::DrawComplexSection")
    return [
        view
        for view in doc.findObjects("TechDraw::DrawViewPart")
        if view.TypeId not in unsupported
        and getattr(getattr(view, "BaseView", None), "TypeId", "") not in unsupported
        and not view.Perspective
        and page_of(view) is not None
    ]


def holders(view: DocumentObject) -> list[DocumentObject]:
    """Return the objects whose X and Y add up to a view's place on its page."""
    users = view.InList if view.isDerivedFrom("TechDraw::DrawProjGroupItem") else ()
    groups = [o for o in users if o.isDerivedFrom("TechDraw::DrawProjGroup")]
    return [*groups[:1], view]


def position(view: DocumentObject) -> Vector:
    return sum((Vector(o.X.Value, o.Y.Value, 0) for o in holders(view)), Vector())


@contextmanager
def kept_updated(doc: Document) -> Iterator[None]:
    """Wake the pages that the user has paused, as TechDraw draws and measures nothing on those."""
    paused = [page for page in pages(doc) if not page.KeepUpdated]
    for page in paused:
        page.KeepUpdated = True
    try:
        yield
    finally:
        for page in paused:
            page.KeepUpdated = False
            page.purgeTouched()


def redraw(views: Iterable[DocumentObject]) -> None:
    """Recompute views from the stored shapes; recomputing the model itself could wreck it."""
    views = list(views)
    for sections in (False, True) if views else ():  # a section needs its base view finished
        for view in views:
            if view.isDerivedFrom("TechDraw::DrawViewSection") == sections:
                view.recompute()
        compat.settle()
    for view in views:
        view.purgeTouched()
