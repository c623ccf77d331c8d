# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the drawings of a model should say."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from FreeCAD import Vector

from fitbench.model.compat import DocumentObject
from fitbench.model.elements.kinds import element_kinds
from fitbench.model.elements.statements import Corner, Note, Reach
from fitbench.model.geometric_rules import is_of_axis, shape_of
from fitbench.model.geometry.distances import direction_between, distance_mm, locator
from fitbench.model.geometry.scan import scan
from fitbench.model.geometry.surfaces import Cylinder, Surface
from fitbench.model.geometry.vectors import SAME_LENGTH_MM, extent, unsigned, xyz
from fitbench.model.grouping import clusters, grouped
from fitbench.model.instances import Instance
from fitbench.model.mates import pairs
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import SIZES, Place, Specification, place_of
from fitbench.standards.fits import Fit
from fitbench.standards.geometric import CHARACTERISTICS, Geometric
from fitbench.standards.iso286 import Limits
from fitbench.standards.text import number

_MOST_EXACT_SIZES = 6
Said = Note | Reach | Corner


@dataclass(frozen=True, eq=False)
class Callout:
    """One dimension or symbol. `kind` is "diameter", "length", "frames", "datum" or "roughness".

    It states `specs`: one, or the frames of a stack. A fit has the hole's with the `shaft`'s. In
    a pattern it also stands for `others`. A size without any is "exact", "overall" or "auxiliary",
    as `plain` says, and an overall one has its `shape` on one `view`.

    A machine element's is a "note", a "reach" or a "corner", with one of `said` for each feature.
    `aliases` are keys that an annotation of the same thing had before, or may have later.
    """

    key: str
    kind: str
    part: DocumentObject | None
    surfaces: tuple[Surface, ...]
    specs: tuple[Specification, ...] = ()
    shaft: Specification | None = None
    others: tuple[Specification, ...] = ()
    size_mm: float = 0.0
    plain: str = ""
    view: DocumentObject | None = None
    shape: Any = field(default=None, repr=False)
    said: tuple[Said, ...] = ()
    aliases: tuple[str, ...] = ()

    @property
    def is_dimension(self) -> bool:
        return self.kind in SIZES

    @property
    def limits(self) -> Limits | None:
        if self.said:
            return self.said[0].limits if isinstance(self.said[0], Reach) else None
        return self.specs[0].limits if self.specs else None

    @cached_property
    def features(self) -> list[tuple[Surface, ...]]:
        if self.said:
            return [_surfaces_of(said) for said in self.said]
        return list(dict.fromkeys([self.surfaces, *(spec.surfaces for spec in self.others)]))

    @cached_property
    def ids(self) -> list[str]:
        return [*self.aliases] or [spec.key for spec in (*self.specs, *self.others)]

    @cached_property
    def is_of_axis(self) -> bool:
        """Whether a symbol means an axis or a median plane, and so is in line with a size."""
        if self.said:
            return isinstance(self.said[0], Note) and bool(self.said[0].across_mm)
        said = self.specs[0].designation if self.specs else None
        if isinstance(said, Geometric):
            return is_of_axis(said, self.surfaces)
        return self.kind == "datum" and shape_of(self.surfaces) != "plane"

    @cached_property
    def is_spread(self) -> bool:
        """Whether it is a pattern on several axes, which shows best from its end."""
        axes = [located for f in self.features if f and (located := locator(f[0]))]
        return any(distance_mm(axes[0], other) for other in axes[1:])

    @property
    def fit(self) -> Fit | None:
        shaft = self.shaft and self.shaft.limits
        return Fit(self.limits, shaft) if shaft and self.limits else None

    @cached_property
    def label(self) -> str:
        if not self.specs:
            return f"{self.plain} size {number(self.size_mm, 3)}"
        count = f" ({len(self.features)}×)" * (len(self.features) > 1)
        if self.kind == "reach":
            return f"{self.specs[0].label}, size {number(self.size_mm, 3)}"
        if self.fit is None:
            return "; ".join([self.specs[0].label, *(spec.text for spec in self.specs[1:])]) + count
        parts = " and ".join(s.part.Label for s in (self.specs[0], self.shaft) if s and s.part)
        return f"{parts}: Ø{number(self.size_mm, 4)} {self.fit.designation}"


def callouts(model: Snapshot) -> dict[str, Callout]:
    found: list[Callout] = []
    implied = {place_of(spec): spec for spec in model.implied}
    for part, specs in model.by_part.items():
        valid = [spec for spec in specs if spec.status == "ok" and spec.surfaces]
        own = list(_of_part(part, [spec for spec in valid if spec.kind not in element_kinds()]))
        found += [*own, *(size for callout in own for size in _exact_sizes(model, callout))]
        found += _of_elements(part, valid, implied)
    found += _fits(model, [callout for callout in found if callout.kind == "diameter"])
    # The sizes of a bought part are stated only in its fits.
    return {c.key: c for c in found if c.shaft or not (c.specs and c.specs[0].bought)}


def _fits(model: Snapshot, diameters: list[Callout]) -> Iterator[Callout]:
    """A pattern states its fit once, but bores in line state it for each part that they hold."""
    sized = {callout.part for callout in diameters}
    leaders = {(c.part, feature): c for c in diameters for feature in c.features}
    joined: dict[tuple[Callout, Callout], dict[Instance, Surface]] = {}
    for pair in pairs(instance for instance in model.shown if instance.part in sized):
        hole, shaft = (
            leaders.get((s.instance.part, (s.surface,))) for s in (pair.hole, pair.shaft)
        )
        if pair.is_one_size and hole and shaft:
            joined.setdefault((hole, shaft), {}).setdefault(pair.shaft.instance, pair.hole.surface)
    for (hole, shaft), seats in joined.items():
        fit = replace(hole, key=f"{hole.key}/{shaft.key}", shaft=shaft.specs[0])
        in_use = [
            spec for spec in (*hole.specs, *hole.others) if spec.surfaces[0] in seats.values()
        ]
        if hole.is_spread or len(in_use) == 1:
            yield fit
            continue
        for spec in in_use:
            key = fit.key if spec is in_use[0] else f"{spec.key}/{shaft.key}"
            yield replace(fit, key=key, surfaces=spec.surfaces, specs=(spec,), others=())


def _of_elements(
    part: DocumentObject, specs: list[Specification], outranked: dict[Place, Specification]
) -> Iterator[Callout]:
    """Equal threads on parallel axes are stated once."""
    stated = [
        (said, spec, [f"{one.key}~{index}" for one in (spec, outranked.get(place_of(spec), spec))])
        for spec in specs
        for index, said in enumerate(s for s in spec.statements if isinstance(s, Said))
    ]
    stated.sort(key=lambda entry: _surfaces_of(entry[0])[0].faces)
    for group in grouped(stated, lambda entry: _likeness(entry[0])).values():
        first, spec, (key, _) = group[0]
        yield Callout(
            key,
            type(first).__name__.lower(),
            part,
            _surfaces_of(first),
            (spec,),
            others=tuple(other for _, other, _ in group[1:]),
            size_mm=first.limits.nominal_mm if isinstance(first, Reach) else 0,
            said=tuple(said for said, _, _ in group),
            aliases=tuple(dict.fromkeys(key for _, _, keys in group for key in keys)),
        )


def _surfaces_of(said: Said) -> tuple[Surface, ...]:
    return said.faces if isinstance(said, Corner) else (said.surface,)


def _likeness(said: Said) -> object:
    if not (isinstance(said, Note) and said.across_mm and isinstance(said.surface, Cylinder)):
        return said
    axis = tuple(round(value, 3) + 0.0 for value in xyz(unsigned(said.surface.axis)))
    return said.text, round(said.depth_mm, 2), said.surface.solid, said.surface.is_hole, axis


def _of_part(part: DocumentObject, specs: list[Specification]) -> Iterator[Callout]:
    stacks: dict[tuple[tuple[Surface, ...], str, bool], list[Specification]] = {}
    for spec in sorted(specs, key=_rank):
        said = spec.designation
        of_axis = isinstance(said, Geometric) and is_of_axis(said, spec.surfaces)
        stacks.setdefault((spec.surfaces, spec.kind, of_axis), []).append(spec)
    groups = _equal_features(part) if len(stacks) > 1 else {}

    def texts(surface: Surface, kind: str, of_axis: bool) -> list[str]:
        return [spec.text for spec in stacks.get(((surface,), kind, of_axis), ())]

    for (surfaces, kind, of_axis), stack in stacks.items():
        group = groups.get(surfaces[0], ()) if kind != "datum" and len(surfaces) == 1 else ()
        own = texts(surfaces[0], kind, of_axis)
        # "3×" among four equal holes would not say which three.
        members = (
            group if group and all(texts(m, kind, of_axis) == own for m in group) else surfaces
        )
        if members[0] is surfaces[0]:
            rest = members[1:] if members is group else ()
            others = tuple(spec for member in rest for spec in stacks[(member,), kind, of_axis])
            kind_drawn = "frames" if kind == "geometric" else kind
            yield Callout(
                stack[0].key,
                kind_drawn,
                part,
                surfaces,
                tuple(stack),
                None,
                others,
                stack[0].size_mm or 0,
            )


def _rank(spec: Specification) -> int:
    """In a stack the widest kind of tolerance stands on top."""
    said = spec.designation
    return -list(CHARACTERISTICS).index(said.characteristic) if isinstance(said, Geometric) else 0


def _equal_features(part: DocumentObject) -> dict[Surface, Sequence[Surface]]:
    """Return each cylinder's equals: parallel holes of one size, or pins side by side."""

    def likeness(c: Cylinder) -> tuple[float, ...]:
        axis = unsigned(c.axis)
        ends = (0, 0) if c.is_hole else extent((c.start, c.end), axis)
        return c.solid, c.is_hole, c.diameter_mm, *xyz(axis * 10), *ends

    found: dict[Surface, Sequence[Surface]] = {}
    for group in clusters(
        (c for c in scan(part).cylinders if c.is_feature), likeness, SAME_LENGTH_MM
    ):
        found.update(dict.fromkeys(group, sorted(group, key=lambda member: member.faces)))
    return found


def _foot(surface: Surface) -> Vector:
    assert isinstance(surface, Cylinder)
    return surface.centre - surface.axis * surface.centre.dot(surface.axis)


def _spacings(pattern: Callout) -> Iterator[Callout]:
    """Yield the distances from a pattern's first member to its two nearest ones."""
    first, *others = (feature[0] for feature in pattern.features)
    start = locator(first)
    apart = [
        (distance_mm(start, end), other) for other in others if start and (end := locator(other))
    ]
    # Members on one axis are one place.
    places = clusters(apart, lambda entry: (entry[0], *xyz(_foot(entry[1]))), SAME_LENGTH_MM)
    nearest = [group[0] for group in places if group[0][0]]
    for index, (size, other) in enumerate(nearest[:2]):
        key = f"exact:{pattern.key}:{index}"
        yield Callout(key, "length", pattern.part, (first, other), size_mm=size, plain="exact")


def _exact_sizes(model: Snapshot, callout: Callout) -> Iterator[Callout]:
    """A position tolerance needs the boxed sizes that lead to it from its datums."""
    said = (spec.designation for spec in callout.specs)
    frame = next(
        (f for f in said if isinstance(f, Geometric) and f.characteristic == "position"), None
    )
    datums = model.datums(callout.part) if frame else {}
    if frame is None or len(callout.surfaces) > 1:
        return
    if sum(shape_of(datums[letter]) == "plane" for letter in frame.letters) < 3:
        yield from _spacings(callout)
    for letter in frame.letters:
        base = datums[letter]
        by_size: dict[float, tuple[Surface, ...]] = {}
        for feature in callout.features if len(base) == 1 else ():
            own, other = locator(feature[0]), locator(base[0])
            meets = (
                own
                and other
                and any(
                    a.is_plane and not b.lies_across(a.direction)
                    for a, b in ((own, other), (other, own))
                )
            )
            if (
                own
                and other
                and not meets
                and direction_between(own, other)
                and (size := distance_mm(own, other))
            ):
                by_size.setdefault(
                    size, tuple(sorted((feature[0], base[0]), key=lambda s: s.kind == "plane"))
                )
        for index, (size, ends) in enumerate(sorted(by_size.items())[:_MOST_EXACT_SIZES]):
            yield Callout(
                f"exact:{callout.key}:{letter}:{index}",
                "length",
                callout.part,
                ends,
                size_mm=size,
                plain="exact",
            )
