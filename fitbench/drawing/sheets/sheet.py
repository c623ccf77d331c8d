# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a page, with the views that it takes to show some callouts."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from string import ascii_uppercase

from FreeCAD import Vector

from fitbench.drawing import compat, tags
from fitbench.drawing.appearance import apply_look
from fitbench.drawing.callouts import Callout
from fitbench.drawing.reading.matching import mated, sights
from fitbench.drawing.reading.turned_parts import turning_axis
from fitbench.drawing.reading.views import View, drawn_instances, facing_shape, redraw
from fitbench.drawing.sheets import furniture, paper, upkeep
from fitbench.drawing.style import Style
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.elements.cones.reading import all_cones
from fitbench.model.elements.statements import Corner, Reach
from fitbench.model.geometry.distances import locator
from fitbench.model.geometry.surfaces import Cylinder
from fitbench.model.geometry.vectors import (
    AXES,
    SAME_ANGLE_RAD,
    across,
    extent,
    off_axis,
    parallel,
    perpendicular,
    unit,
    unsigned,
    xyz,
)
from fitbench.model.grouping import clusters
from fitbench.model.instances import Site
from fitbench.model.storage import records

# First-angle projection: (column, row) of the view from each side, given as
# (right, up, towards the viewer) of the front view.
_SLOTS = {
    (0, 0, 1): (0, 0),
    (-1, 0, 0): (1, 0),
    (1, 0, 0): (-1, 0),
    (0, 1, 0): (0, 1),
    (0, -1, 0): (0, -1),
    (0, 0, -1): (2, 0),
}
_EXTRA_ROW = 2


@dataclass(frozen=True)
class Aim:
    """A view to try: from where, and for a section, through which point."""

    towards_viewer: Vector
    through: Vector | None = None


class Sheet:
    """A page for one part or one assembly."""

    def __init__(
        self,
        doc: Document,
        sources: Sequence[DocumentObject],
        title: str,
        wanted: list[Callout],
        style: Style,
        beside_mm: float,
    ) -> None:
        self._beside_mm = beside_mm
        self.doc, self.sources, self.title, self.style = doc, list(sources), title, style
        self.instances = drawn_instances(sources)
        self._turned = turning_axis(self.instances[0]) if len(self.instances) == 1 else None
        self.wanted = [callout for callout in wanted if self._site(callout)]
        self._may_be_bare = (
            not wanted
        )  # for a part that has only its default roughness or gear data
        self._end_on = {c for c in self.wanted if c.is_spread and not c.shaft}
        self.views: list[DocumentObject] = []
        self._cells: dict[DocumentObject, paper.Cell] = {}
        self._read: dict[DocumentObject, View] = {}
        self._drawn_at: dict[DocumentObject, float] = {}

    def draw(self) -> list[DocumentObject]:
        """Return the views of a new page; none, and no page, if no callout can be shown."""
        if not self.instances or not (self.wanted or self._may_be_bare):
            return []
        self._choose_front()
        self.page = paper.new_page(self.doc, self.title, self._subject())
        self._add(self._front)
        self._arrange(self._plan(Counter({self.views[-1]: len(self.wanted)})))
        # A keyway's depth comes first, as the cross section for it shows its other sizes too.
        in_turn = sorted(self.wanted, key=lambda callout: callout.kind != "reach")
        shown = [callout for callout in in_turn if self._show(callout)]
        if not (shown or self._may_be_bare):
            self._remove(self.views)
            paper.remove_page(self.page)
            return []
        ahead = self._front.towards_viewer
        if not self._turned and all(parallel(view.Direction, ahead) for view in self.views):
            # One line of sight gives two of three sizes.
            sizes = self._size_along(self._right), self._size_along(self._up)
            self._redraw(self._add(Aim(self._up if sizes[0] > sizes[1] else self._right * -1)))
        self._labels = Counter(self._showing(callout) for callout in shown)
        self._arrange(self._plan(self._labels))
        return self.views

    def enlarge(self) -> bool:
        """Go to the next scale, on the paper that it takes; return whether there is one."""
        plan = self._plan(self._labels, above_scale=self.page.Scale)
        if is_larger := plan.scale > self.page.Scale:
            self._arrange(plan)
        return bool(is_larger)

    def _subject(self) -> str:
        return "part" if len(self.instances) == 1 else "assembly"

    def _site(self, callout: Callout) -> Site | None:
        if callout.shaft is not None:
            return next((pair.hole for pair in mated(self.instances, callout)), None)
        return next(
            (Site(i, callout.surfaces[0]) for i in self.instances if i.part is callout.part), None
        )

    def _line(self, callout: Callout) -> tuple[Vector, Vector] | None:
        """Return a point of a callout's surface or axis, and its normal or axis."""
        site = self._site(callout)
        located = locator(site.surface, site.instance.frame) if site else None
        return (located.point, unsigned(located.direction)) if located else None

    def _choose_front(self) -> None:
        """Lay the axis that most callouts share level, and cut along it if it has a hidden bore."""
        lines = {callout: line for callout in self.wanted if (line := self._line(callout))}
        directions, turned = [line[1] for line in lines.values()], self._turned
        frame = next(
            (s.instance for c in self.wanted if (s := self._site(c))), self.instances[0]
        ).frame
        alike = clusters(directions, xyz, SAME_ANGLE_RAD) or [[frame.direction(AXES[0])]]
        self._right = turned[1] if turned else max(alike, key=len)[0]
        holes = [
            line
            for c, line in lines.items()
            if c.surfaces[0].kind == "hole" and parallel(line[1], self._right)
        ]
        bores = [
            hole[0] for hole in holes if self._subject() == "assembly" or self._is_hidden(*hole)
        ]
        is_socket = any(c.is_hole and c.is_feature for c in all_cones(self.instances[0].scan))
        if turned and (
            is_socket or self._holes_on(*turned)
        ):  # a bush or a cover is cut open in any case
            bores = [turned[0]]
        elif turned:
            bores = []
        self._sideways = [frame.direction(axis) for axis in (AXES[1] * -1, *AXES[::2])]
        usual, *others = self._normals_to(self._right)
        up = usual.cross(self._right)
        box = facing_shape(self.instances, self._right, up).optimalBoundingBox(False)
        corners = map(box.getPoint, range(8))
        self._corners = [self._right * c.x + up * c.y + usual * c.z for c in corners]
        # Another side takes the place of the usual one only if it shows much more.
        facing = max(
            [usual, *others],
            key=lambda n: self._size_along(n.cross(self._right)) * (1.5 if n is usual else 1),
        )
        self._front = Aim(facing)
        if bores:
            through = max(
                bores, key=lambda a: sum(off_axis(b, a, self._right) < 0.01 for b in bores)
            )
            apart = [b - through for b in bores if off_axis(b, through, self._right) > 0.01]
            if apart and self._subject() == "assembly":  # one cut through two axes
                facing = unit(self._right.cross(apart[0]))
            self._front = self._cut(facing, through)
        elif holes and not turned:  # plain holes are seen from their end, with the long side level
            self._front, self._right = Aim(self._right), max((usual, up), key=self._size_along)
        self._up = self._front.towards_viewer.cross(self._right)

    def _holes_on(self, point: Vector, axis: Vector) -> list[Cylinder]:
        return [
            hole
            for instance in self.instances
            for hole in instance.scan.cylinders
            if hole.is_hole and hole.is_feature
            if off_axis(instance.frame.point(hole.centre), point, axis) < 0.01
            and parallel(instance.frame.direction(hole.axis), axis)
        ]

    def _is_hidden(self, point: Vector, axis: Vector) -> bool:
        """Whether a bore has steps or lies behind another, so that its end does not show all."""
        return len(self.wanted) < 40 and len(self._holes_on(point, axis)) > 1

    def _cut(self, normal: Vector, point: Vector) -> Aim:
        """Aim a section so that most of the subject remains.

        TechDraw centres the cutting line on the given point, so that is put mid-subject.
        """
        centre = sum(self._corners, Vector()) * (1 / 8)
        in_front = (centre - point).dot(normal)
        turn = -1 if in_front > 0.1 * self._size_along(normal) else 1
        return Aim(normal * turn, centre - normal * in_front)

    def _size_along(self, direction: Vector) -> float:
        low, high = extent(self._corners, direction)
        return high - low

    def _normals_to(self, direction: Vector) -> list[Vector]:
        square = [axis for axis in self._sideways if perpendicular(axis, direction)]
        return square or list(across(direction))

    def _show(self, callout: Callout) -> bool:
        if self._showing(callout) or self._add_view_for(callout):
            return True
        if callout not in self._end_on:
            return False
        self._end_on.remove(callout)  # a pattern of recesses shows only in a section along them
        return self._show(callout)

    def _showing(self, callout: Callout) -> DocumentObject | None:
        """Return the view that shows a callout: a pattern from its end, the rest from the side."""
        seen = [sight for view in self.views for sight in sights(self._read[view], callout)]
        if callout in self._end_on:
            seen = [sight for sight in seen if sight.circle]
        return min(seen, key=lambda sight: sight.circle is not None).view.obj if seen else None

    def _aims(self, callout: Callout) -> Iterator[Aim]:
        frame = (self._front.towards_viewer, self._up, self._right * -1)
        site, said = self._site(callout), next(iter(callout.said), None)
        if site and isinstance(said, Corner):
            edge = site.direction(unit(said.faces[0].normal.cross(said.faces[1].normal)))
            yield from (
                Aim(edge),
                Aim(edge * -1),
                self._cut(edge, site.point(said.faces[0].centre)),
            )
            return
        if site and isinstance(said, Reach):
            way, axis = site.direction(unit(said.end - said.start)), site.direction(said.axis)
            sides = [
                a
                for a in (axis, *frame, axis.cross(way))
                if a.Length > 0.5 and perpendicular(a, way)
            ]
            yield from (Aim(unit(side) * sign) for side in sides[:3] for sign in (1, -1))
            yield from (self._cut(unit(side), site.point(said.start)) for side in sides[:2])
            return
        if (line := self._line(callout)) is None:  # a cone or a free form
            yield from (Aim(side) for side in frame)
            if site:  # a hollow one
                face = site.instance.scan.faces[site.surface.faces[0] - 1]
                inside = site.point(site.instance.scan.placed.inverse.point(face.CenterOfMass))
                yield from (self._cut(side, inside) for side in frame)
            return
        point, direction = line
        sides = [a for a in frame if perpendicular(a, direction)] or self._normals_to(direction)
        if isinstance(callout.surfaces[0], Cylinder):
            along = next((a for a in frame if parallel(a, direction)), direction)
            if callout.surfaces[0].kind == "shaft" and not callout.is_spread:
                yield Aim(sides[0])
            yield from (Aim(along), Aim(along * -1))
        else:
            yield from (Aim(side * sign) for sign in (1, -1) for side in sides)
        yield from (self._cut(side, point) for side in sides)

    def _add_view_for(self, callout: Callout) -> bool:
        for aim in self._aims(callout):
            if aim.through is None and self._plain_view(aim.towards_viewer):
                continue
            added = self._add(aim)
            self._redraw(added)
            if self._showing(callout):
                return True
            self._remove(added)
        return False

    def _plain_view(self, towards_viewer: Vector) -> DocumentObject | None:
        plain = (view for view in self.views if not self._read[view].is_section)
        return next((v for v in plain if (v.Direction - towards_viewer).Length < 1e-6), None)

    def _add(self, aim: Aim) -> list[DocumentObject]:
        """Add a view, and for a section the view that shows where it is cut."""
        added, base = [], None
        if aim.through is not None:
            plain = (view for view in self.views if not self._read[view].is_section)
            base = next((v for v in plain if perpendicular(v.Direction, aim.towards_viewer)), None)
            if base is None:
                frame = (self._right * -1, self._up, self._front.towards_viewer)
                square = [a for a in frame if perpendicular(a, aim.towards_viewer)]
                added = self._add(Aim(square[0] if square else across(aim.towards_viewer)[0]))
                base = added[0]
        view = self._new_view(aim, base)
        self.views.append(view)
        self._read[view] = View(view)
        return [*added, view]

    def _redraw(self, views: list[DocumentObject]) -> None:
        redraw(views)
        self._read.update((view, View(view)) for view in views)
        self._drawn_at.update((view, view.Scale) for view in views)

    def _new_view(self, aim: Aim, base: DocumentObject | None) -> DocumentObject:
        kind, name = ("DrawViewSection", "Section") if base else ("DrawViewPart", "View")
        view = self.doc.addObject(f"TechDraw::{kind}", name)
        self.page.addView(view)
        records.add_property(view, "String", tags.SHEET, "Made by Annotate", records.INTERNAL)
        slot, right = self._slot(aim.towards_viewer)
        view.Direction, view.XDirection = aim.towards_viewer, right
        view.ScaleType = "Custom"
        view.Scale = self.page.Scale
        view.SeamVisible = view.HardHidden = False
        if base is not None:
            letter = ascii_uppercase[sum(v.is_section for v in self._read.values()) % 26]
            view.BaseView, view.SectionSymbol = base, letter
            view.SectionNormal, view.SectionOrigin = aim.towards_viewer, aim.through
            view.Caption = f"{letter}-{letter}"
            view.CutSurfaceDisplay = compat.BARE_CUT  # the hatching is ours
        elif slot[1] == _EXTRA_ROW:
            view.Caption = "Auxiliary view"
        view.Source = [source for source in self.sources if source.Document is self.doc]
        view.XSource = [source for source in self.sources if source.Document is not self.doc]
        up = aim.towards_viewer.cross(right)
        self._cells[view] = paper.Cell(*slot, self._size_along(right), self._size_along(up))
        upkeep.remember_placement(view)
        apply_look(view)
        return view

    def _slot(self, towards_viewer: Vector) -> tuple[tuple[int, int], Vector]:
        """Return a view's place in the grid, and the direction that runs to the right in it."""
        frame = self._right, self._up, self._front.towards_viewer
        x, y, z = (round(towards_viewer.dot(axis), 6) for axis in frame)
        right = self._up.cross(towards_viewer)
        right = unit(right) if right.Length > 1e-6 else self._right
        slot = next((slot for side, slot in _SLOTS.items() if side == (x, y, z)), None)
        taken = [(cell.column, cell.row) for cell in self._cells.values()]
        if slot is None or slot in taken:
            slot = sum(row == _EXTRA_ROW for _, row in taken), _EXTRA_ROW
        return slot, right

    def _remove(self, views: Sequence[DocumentObject]) -> None:
        for view in reversed(list(views)):
            self.views.remove(view)
            del self._cells[view], self._read[view]
            self.page.removeView(view)
            self.doc.removeObject(view.Name)

    def _plan(self, labels: Counter[DocumentObject | None], above_scale: float = 0) -> paper.Plan:
        cells = [replace(self._cells[view], labels=labels[view]) for view in self.views]
        smallest = min(
            (callout.size_mm for callout in self.wanted if callout.size_mm), default=math.inf
        )
        rows = furniture.fit_rows(self.wanted, self.style)
        strip = furniture.table(rows).box.height + 4 if rows else 0
        standard = self.style.settings.standard
        return paper.plan(cells, standard, smallest, strip, self._beside_mm, above_scale)

    def _arrange(self, plan: paper.Plan) -> None:
        parts = list(dict.fromkeys(instance.part for instance in self.instances))
        paper.set_up(
            self.page,
            plan.size,
            self.style.settings.standard,
            upkeep.title_values(self.doc, self.title, parts, self.style),
        )
        records.update(self.page, Scale=float(plan.scale))
        for view, (x, y) in zip(self.views, plan.centres, strict=True):
            records.update(view, Scale=float(plan.scale), X=x, Y=y)
        # Hidden-line removal is what takes the time, so no view is drawn twice at one scale.
        self._redraw([view for view in self.views if self._drawn_at.get(view) != plan.scale])
        for obj in (*self.views, self.page):
            obj.purgeTouched()
