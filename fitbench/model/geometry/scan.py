# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read a part's shape into surfaces, once however many instances it has."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cached_property
from itertools import accumulate, repeat
from typing import Any

import Part

from fitbench import progress
from fitbench.model.compat import DocumentObject, Shape, reader
from fitbench.model.geometry import faces, patches
from fitbench.model.geometry.patches import Patch
from fitbench.model.geometry.surfaces import OtherFace, Plane, Surface
from fitbench.model.geometry.vectors import Frame

_placement, _faces, _solids, _type = (
    reader(Part.Shape, name) for name in ("Placement", "Faces", "Solids", "ShapeType")
)
_is_partner, _is_null = Part.Shape.isPartner, Part.Shape.isNull


class Scan:
    """The surfaces of one shape. Faces are numbered from 1, as FreeCAD names them."""

    def __init__(self, shape: Shape) -> None:
        self.shape = shape
        self.faces: list[Shape] = _faces(shape)
        self._is_solid = bool(self.faces) and _type(shape) == "Solid"
        self.solids: list[Shape] = [shape] if self._is_solid else _solids(shape)
        # FreeCAD bakes an object's placement into its shape; surfaces are kept free of it.
        self.placed = Frame(_placement(shape).toMatrix())
        self.derived: dict[object, Any] = {}
        numbers = progress.through(range(1, len(self.faces) + 1), "Reading faces")
        read = list(map(faces.read, self.faces, numbers, self._owners(), repeat(self.placed)))
        if not self.placed.is_identity:
            faces.move(read, self.placed.inverse)
        self.planes = [one for one in read if type(one) is Plane]
        self.cylinders = patches.join([one for one in read if type(one) is Patch])
        self.others = [one for one in read if type(one) is OtherFace]
        self.surfaces: list[Surface] = [*self.planes, *self.cylinders, *self.others]

    @cached_property
    def surface_of(self) -> dict[int, Surface]:
        return {face: surface for surface in self.surfaces for face in surface.faces}

    def _owners(self) -> list[int | None]:
        """Return for each face the index of its solid, or None for a loose face."""
        if self._is_solid:
            return [0] * len(self.faces)
        counts = [solid.countElement("Face") for solid in self.solids]
        if sum(counts) == len(self.faces) and (len(counts) == 1 or self._are_in_turn(counts)):
            return [index for index, count in enumerate(counts) for _ in range(count)]
        by_hash: dict[int, list[tuple[Shape, int]]] = {}
        for index, solid in enumerate(self.solids):
            for face in solid.Faces:
                by_hash.setdefault(face.hashCode(), []).append((face, index))
        return [
            next((i for twin, i in by_hash.get(face.hashCode(), ()) if twin.isSame(face)), None)
            for face in self.faces
        ]

    def _are_in_turn(self, counts: list[int]) -> bool:
        """Whether the faces are numbered solid by solid, as they are if none is shared or loose."""
        return all(
            count and solid.getElement(f"Face{own}").isSame(self.faces[end - count + own - 1])
            for solid, count, end in zip(self.solids, counts, accumulate(counts), strict=True)
            for own in (1, count)
        )


_scans: dict[str, Scan] = {}
_held: dict[DocumentObject, Scan] | None = None


def scan(part: DocumentObject) -> Scan:
    """Return the scan of a part's stored shape, which is kept until the shape changes."""
    if _held is not None and part in _held:
        return _held[part]
    name, shape = part.FullName, part.Shape
    known = _scans.get(name)
    if known is None or not _is_partner(known.shape, shape):
        known = _scans[name] = Scan(shape)
    if _held is not None:
        _held[part] = known
    return known


@contextmanager
def shapes_held() -> Iterator[None]:
    """While no shape can change, fetch each only once; 1.x takes long to hand one over."""
    global _held
    outer, _held = _held, {} if _held is None else _held
    try:
        yield
    finally:
        _held = outer


def has_shape(obj: DocumentObject) -> bool:
    if _held is not None and obj in _held:
        return bool(_held[obj].faces) or not _is_null(obj.Shape)
    return obj.isDerivedFrom("Part::Feature") and not _is_null(obj.Shape)


def forget_scans(open_documents: set[str]) -> None:
    """Release the shapes of documents that have been closed."""
    for name in [name for name in _scans if name.partition("#")[0] not in open_documents]:
        del _scans[name]
