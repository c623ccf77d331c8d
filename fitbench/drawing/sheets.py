# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make a page, with the views that it takes to show some callouts."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from string import ascii_uppercase

from FreeCAD import Vector

from fitbench.drawing import paper, tags, upkeep
from fitbench.drawing.appearance import apply_look
from fitbench.drawing.callouts import Callout
from fitbench.drawing.matching import sights
from fitbench.drawing.views import View, drawn_instances, facing_shape, redraw
from fitbench.model import records
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.instances import Instance, Site
from fitbench.model.mates import pairs
from fitbench.model.surfaces import Cylinder, Plane
from fitbench.model.vectors import (
    AXES,
    across,
    extent,
    off_axis,
    parallel,
    perpendicular,
    unit,
    unsigned,
)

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
        self, doc: Document, sources: Sequence[DocumentObject], title: str, wanted: list[Callout]
    ) -> None:
        self.doc, self.sources, self.title = doc, list(sources), title
        self.instances = drawn_instances(sources)
        self.wanted = [callout for callout in wanted if self._site(callout)]
        self.views: list[DocumentObject] = []
        self._cells: dict[DocumentObject, paper.Cell] = {}
        self._read: dict[DocumentObject, View] = {}
        self._drawn_at: dict[DocumentObject, float] = {}

    def draw(self) -> list[DocumentObject]:
        """Return the views of a new page; none, and no page, if no callout can be shown."""
        if not self.wanted:
            return []
        self._choose_front()
        self.page = paper.new_page(self.doc, self.title, self._subject())
        self._add(self._front)
        self._arrange()
        shown = [c for c in self.wanted if self._is_shown(c) or self._add_view_for(c)]
        if not shown:
            self._remove(self.views)
            paper.remove_page(self.page)
            return []
        self._arrange()
        return self.views

    def _subject(self) -> str:
        return "part" if len(self.instances) == 1 else "assembly"

    def _site(self, callout: Callout) -> Site | None:
        if not isinstance(callout.surface, Plane | Cylinder):
            return None
        if callout.shaft is None:
            own = (Site(i, callout.surface) for i in self.instances if i.part is callout.part)
            return next(own, None)
        involved = (i for i in self.instances if i.part in (callout.part, callout.shaft.part))
        wanted = callout.surface, callout.shaft.surfaces[0]
        mated = (p.hole for p in pairs(involved) if (p.hole.surface, p.shaft.surface) == wanted)
        return next(mated, None)

    def _line(self, callout: Callout) -> tuple[Vector, Vector, Instance]:
        """Return a point of a callout's surface or axis, and its normal or axis."""
        site = self._site(callout)
        assert site
        assert isinstance(site.surface, Plane | Cylinder)
        surface = site.surface
        direction = surface.axis if isinstance(surface, Cylinder) else surface.normal
        return site.point(surface.centre), unsigned(site.direction(direction)), site.instance

    def _choose_front(self) -> None:
        """Lay the axis that most callouts share level, and cut along it if it has a bore."""
        lines = [self._line(callout) for callout in self.wanted]
        votes = Counter(i for i, a in enumerate(lines) for b in lines if parallel(a[1], b[1]))
        _, self._right, instance = lines[votes.most_common(1)[0][0]]
        bores = [
            line
            for line, callout in zip(lines, self.wanted, strict=True)
            if callout.surface.kind == "hole" and parallel(line[1], self._right)
        ] or self._central_bores()
        self._sideways = [instance.frame.direction(axis) for axis in (AXES[1] * -1, *AXES[::2])]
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
        through = None
        if bores:
            through = max(bores, key=lambda a: sum(off_axis(b[0], *a[:2]) < 0.01 for b in bores))[0]
            apart = [b[0] - through for b in bores if off_axis(b[0], through, self._right) > 0.01]
            if apart and self._subject() == "assembly":  # one cut through two axes
                facing = unit(self._right.cross(apart[0]))
        self._front = self._cut(facing, through) if through else Aim(facing)
        self._up = self._front.towards_viewer.cross(self._right)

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

    def _central_bores(self) -> list[tuple[Vector, Vector, Instance]]:
        """A bush or a cover is drawn cut open even if its bore has no tolerance."""
        if self._subject() != "part":
            return []
        (instance,) = self.instances
        turned = [
            (instance.frame.point(c.centre), c)
            for c in instance.scan.cylinders
            if c.is_feature and parallel(instance.frame.direction(c.axis), self._right)
        ]
        return [
            (centre, self._right, instance)
            for centre, hole in turned
            if hole.is_hole
            and any(not c.is_hole and off_axis(p, centre, self._right) < 0.01 for p, c in turned)
        ]

    def _normals_to(self, direction: Vector) -> list[Vector]:
        square = [axis for axis in self._sideways if perpendicular(axis, direction)]
        return square or list(across(direction))

    def _is_shown(self, callout: Callout) -> bool:
        return any(next(sights(self._read[view], callout), None) for view in self.views)

    def _aims(self, callout: Callout) -> Iterator[Aim]:
        point, direction, _ = self._line(callout)
        frame = (self._front.towards_viewer, self._up, self._right * -1)
        sides = [a for a in frame if perpendicular(a, direction)] or self._normals_to(direction)
        if isinstance(callout.surface, Cylinder):
            along = next((a for a in frame if parallel(a, direction)), direction)
            if callout.surface.kind == "shaft":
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
            if self._is_shown(callout):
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
            view.CutSurfaceDisplay = "PatHatch"
            view.NameGeomPattern = "Diagonal4"
            view.HatchScale = 0.7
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

    def _arrange(self) -> None:
        plan = paper.plan([self._cells[view] for view in self.views])
        paper.set_up(self.page, plan, self.title, upkeep.general_note(self.doc, self.views[0]))
        for view, (x, y) in zip(self.views, plan.centres, strict=True):
            records.update(view, Scale=float(plan.scale), X=x, Y=y)
        # Hidden-line removal is what takes the time, so no view is drawn twice at one scale.
        self._redraw([view for view in self.views if self._drawn_at.get(view) != plan.scale])
        for obj in (*self.views, self.page):
            obj.purgeTouched()
