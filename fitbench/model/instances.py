# SPDX-License-Identifier: LGPL-2.1-or-later
"""Walk a document down to its finished solids, each with its place in the assembly."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import cached_property
from itertools import chain
from typing import NamedTuple

import FreeCAD
import Part
from FreeCAD import Matrix, Placement, Vector

from fitbench.errors import FitbenchError
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.geometry.scan import Scan, scan
from fitbench.model.geometry.surfaces import Surface
from fitbench.model.geometry.vectors import IDENTITY, Frame

DEEPEST_NESTING = 64
MOST_INSTANCES = 100_000
# Through these a boolean, fillet, compound or array takes in the shapes that it replaces.
_OPERAND_PROPERTIES = ("Base", "Tool", "Tools", "Shapes", "Links", "Source", "Objects", "Faces")
_REFERENCE_SHAPES = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder", "Part::Datum")
_UNSCALED = Vector(1, 1, 1)
# Called so, it skips the search through a link's target for an attribute of that name.
_is_a: Callable[[DocumentObject, str], bool] = FreeCAD.DocumentObject.isDerivedFrom


@dataclass(frozen=True, eq=False)
class Instance:
    """One occurrence of a part. `names` and `labels` are its path from `root` down."""

    root: DocumentObject
    names: tuple[str, ...]
    labels: tuple[str, ...]
    objects: tuple[DocumentObject, ...]
    part: DocumentObject
    frame: Frame
    hidden: bool

    @cached_property
    def path(self) -> str:
        return ".".join(self.names)

    @cached_property
    def label(self) -> str:
        """The path in labels, less the assembly around everything."""
        inside = len(self.labels) > 1 and self.root.isDerivedFrom("App::Part")
        return ".".join(self.labels[1:] if inside else self.labels)

    @cached_property
    def scan(self) -> Scan:
        return scan(self.part)


class Site(NamedTuple):
    """A surface of one instance."""

    instance: Instance
    surface: Surface

    @property
    def refs(self) -> tuple[str, ...]:
        return tuple([f"{self.instance.path}.Face{face}" for face in self.surface.faces])

    @property
    def ref(self) -> str:
        return f"{self.instance.path}.Face{self.surface.faces[0]}"

    @property
    def label(self) -> str:
        return f"{self.instance.label}.Face{self.surface.faces[0]}"

    @property
    def piece(self) -> tuple[Instance, int]:
        """What is made in one piece: an object that holds several solids is several parts."""
        return self.instance, self.surface.solid

    def point(self, local: Vector) -> Vector:
        return self.instance.frame.point(local)

    def direction(self, local: Vector) -> Vector:
        return self.instance.frame.direction(local)


class _Path(NamedTuple):
    names: tuple[str, ...]
    objects: tuple[DocumentObject, ...]
    hidden: bool


class _Member(NamedTuple):
    """What a container holds: `real` is what `child` shows, placed in the container by `frame`."""

    name: str
    child: DocumentObject
    real: DocumentObject | None
    frame: Frame
    hidden: bool


@dataclass
class Walk:
    """Collects instances, and says what it had to pass over."""

    instances: list[Instance] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    broken_links: list[DocumentObject] = field(default_factory=list)
    _linked: set[DocumentObject] = field(default_factory=set)
    _solid_parts: set[DocumentObject] = field(default_factory=set)
    _members: dict[DocumentObject, list[_Member]] = field(default_factory=dict)
    _sizes: dict[DocumentObject, tuple[int, int]] = field(default_factory=dict)

    def document(self, doc: Document) -> Walk:
        owned = {obj: _owned(obj) for obj in doc.Objects}
        nested = set(chain.from_iterable(owned.values()))
        tops = [
            obj
            for obj, members in owned.items()
            if obj not in nested and (members or _is_leaf(obj) or _is_link(obj))
        ]
        self._collect([o for o in tops if not (_is_plain_group(o) or consumers(o))], shown=False)
        if self._linked:
            signs = doc.findObjects("App::Part") + doc.findObjects("App::FeaturePython")
            has_assembly = any(map(_belongs_to_assembly, signs))
            self.instances = [i for i in self.instances if not self._is_original(i, has_assembly)]
        return self

    def below(self, root: DocumentObject, *, shown: bool = False) -> Walk:
        self._collect([root], shown=shown)
        return self

    def _collect(self, roots: list[DocumentObject], *, shown: bool) -> None:
        followed, count = [self._follow(root, _placed(root)) for root in roots], 0
        for root, (real, _) in zip(roots, followed, strict=True):
            count += self._size(real, 1, root)[0]
            if count > MOST_INSTANCES:
                raise _too_large(root)
        for root, (real, frame) in zip(roots, followed, strict=True):
            path = _Path((root.Name,), (root,), not (shown or root.Visibility))
            self._descend(path, real, frame)

    def _size(self, real: DocumentObject, level: int, root: DocumentObject) -> tuple[int, int]:
        """Count parts and levels first, each container once: 30 pairs of links make a billion."""
        if real is None or _is_leaf(real):
            return 1, 1
        if real not in self._sizes:
            if level > DEEPEST_NESTING or _element_count(real) > MOST_INSTANCES:
                raise _too_large(root)
            self._members[real] = members = list(self._read_members(real))
            sizes = [self._size(member.real, level + 1, root) for member in members] or [(1, 0)]
            self._sizes[real] = sum(n for n, _ in sizes), 1 + max(depth for _, depth in sizes)
        if level + self._sizes[real][1] - 1 > DEEPEST_NESTING:
            raise _too_large(root)
        return self._sizes[real]

    def _read_members(self, container: DocumentObject) -> Iterator[_Member]:
        for name, child, placed in self._children(container):
            visible = container.isElementVisible(name)
            hidden = not child.Visibility if visible < 0 else not visible
            yield _Member(name, child, *self._follow(child, placed), hidden)

    def _descend(self, path: _Path, real: DocumentObject | None, frame: Frame) -> None:
        """Collect what is at a path; `frame` includes the placement of its last object."""
        if real is None:
            return
        if _is_a(real, "Part::Feature"):
            self._add(path, real, frame)
        elif _is_a(real, "Mesh::Feature"):
            self._warn(f"'{real.Label}' is a mesh, which has no sizes; convert it to a solid.")
        else:
            for one in self._members[real]:
                names, objects = (*path.names, one.name), (*path.objects, one.child)
                below = _Path(names, objects, path.hidden or one.hidden)
                self._descend(below, one.real, frame.after(one.frame))

    def _follow(self, obj: DocumentObject, frame: Frame) -> tuple[DocumentObject | None, Frame]:
        """Return what a link shows (a part, a container or an array), and where."""
        for _ in range(DEEPEST_NESTING):
            if not _is_link(obj) or _element_count(obj):
                return obj, frame
            target, placed = self._target(obj)
            if target is None:
                return None, frame
            obj, frame = target, frame.after(placed)
        self._report_broken(obj)
        return None, frame

    def _target(self, link: DocumentObject) -> tuple[DocumentObject | None, Frame]:
        """A link's placement replaces its target's, unless LinkTransform says to keep both."""
        target, placed = link.LinkedObject, IDENTITY
        if isinstance(target, tuple):  # a link to something inside a container
            owner, sub = target[0], target[1] if isinstance(target[1], str) else target[1][0]
            target = owner.getSubObject(sub, 1)
            if target is not None:
                placed = Frame(owner.getSubObject(sub, 4, Matrix(), link.LinkTransform))
        elif target is not None and link.LinkTransform:
            placed = _placed(target)
        if target is None:
            self._report_broken(link)
        self._linked.add(target)
        return target, placed

    def _children(self, container: DocumentObject) -> Iterator[tuple[str, DocumentObject, Frame]]:
        if not _element_count(container):
            # A Part lists the members of its folders too, and the selection leaves folders out.
            is_folder = _is_plain_group(container)
            for child in container.Group if is_folder else _owned(container):
                if not consumers(child) and (is_folder or not _is_plain_group(child)):
                    yield child.Name, child, _placed(child)
        elif container.ElementList:
            yield from ((str(i), e, _placed(e)) for i, e in enumerate(container.ElementList))
        else:
            target, placed = self._target(container)
            placements, scales = iter(container.PlacementList), iter(container.ScaleList)
            for i in range(container.ElementCount if target else 0):
                element = _scaled(next(placements, None), next(scales, None))
                yield str(i), target, element.after(placed)

    def _add(self, path: _Path, part: DocumentObject, frame: Frame) -> None:
        if part not in self._solid_parts:
            shape = part.Shape
            if Part.Shape.isNull(shape) or any(map(part.isDerivedFrom, _REFERENCE_SHAPES)):
                return
            if not Part.Shape.countElement(shape, "Solid"):
                if shape.countElement("Shell") and not path.hidden:
                    self._warn(f"'{part.Label}' is a surface, so it is left out; make it a solid.")
                return
            self._solid_parts.add(part)
        names, objects, hidden = path
        labels = tuple([n if n.isdigit() else o.Label for n, o in zip(names, objects, strict=True)])
        if frame.keeps_sizes:
            self.instances.append(Instance(objects[0], names, labels, objects, part, frame, hidden))
        else:
            self._warn(f"'{'.'.join(labels)}' is a scaled link, so it is left out.")

    def _report_broken(self, link: DocumentObject) -> None:
        if link not in self.broken_links:
            self.broken_links.append(link)
            self._warn(f"The link '{link.Label}' is broken; its part is left out.")

    def _is_original(self, instance: Instance, has_assembly: bool) -> bool:
        """Whether this is only what links are made from, and no part of the product itself."""
        if self._linked.isdisjoint(instance.objects) or any(map(_is_link, instance.objects)):
            return False
        outside_assembly = has_assembly and not any(map(_belongs_to_assembly, instance.objects))
        return instance.hidden or outside_assembly

    def _warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)


def _too_large(root: DocumentObject) -> FitbenchError:
    return FitbenchError(
        f"'{root.Label}' nests over {DEEPEST_NESTING} deep or holds over {MOST_INSTANCES} parts; "
        "does it link to itself?"
    )


def _is_leaf(obj: DocumentObject) -> bool:
    return _is_a(obj, "Part::Feature") or _is_a(obj, "Mesh::Feature")


def _is_link(obj: DocumentObject) -> bool:
    return _is_a(obj, "App::Link") or _is_a(obj, "App::LinkElement")


def _placed(obj: DocumentObject) -> Frame:
    placement = getattr(obj, "Placement", None)
    scalable = _is_link(obj) or _is_a(obj, "App::LinkGroup")
    return _scaled(
        placement if isinstance(placement, Placement) else None,
        obj.ScaleVector if scalable else None,
    )


def _scaled(placement: Placement | None, scale: Vector | None) -> Frame:
    matrix = Matrix() if placement is None else placement.toMatrix()
    if scale is None or scale == _UNSCALED:
        return Frame(matrix)
    scaling = Matrix()
    scaling.scale(scale)
    return Frame(matrix * scaling)


def _element_count(obj: DocumentObject) -> int:
    return obj.ElementCount if _is_a(obj, "App::Link") else 0


def _is_plain_group(obj: DocumentObject) -> bool:
    return _is_a(obj, "App::DocumentObjectGroup")


def _owned(obj: DocumentObject) -> list[DocumentObject]:
    """Return the objects that appear only inside this one."""
    if obj.hasExtension("App::GeoFeatureGroupExtension"):
        return obj.Group
    return getattr(obj, "ElementList", [])


def consumers(obj: DocumentObject) -> list[DocumentObject]:
    """Return the solids that were made from this one and stand in its place."""
    return [user for user in dict.fromkeys(obj.InList) if _consumes(user, obj)]


def _consumes(user: DocumentObject, obj: DocumentObject) -> bool:
    if not _is_a(user, "Part::Feature") or user.Document is not obj.Document:
        return False
    if _is_a(user, "Part::BodyBase"):
        used = user.BaseFeature is obj
    else:
        # A mirror image, or a Draft clone, is another part beside the original.
        is_clone = hasattr(user, "Fuse") and not hasattr(user, "Base")
        used = not (is_clone or _is_a(user, "Part::Mirroring")) and any(
            _holds(getattr(user, name, None), obj) for name in _OPERAND_PROPERTIES
        )
    return used and not user.Shape.isNull() and user.Shape.countElement("Solid") > 0


def _holds(value: object, obj: DocumentObject) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds(item, obj) for item in value)
    return value is obj


def _belongs_to_assembly(obj: DocumentObject) -> bool:
    """FreeCAD 0.20 drops a newer file's assembly, but its grounding joint still tells."""
    return (
        _is_a(obj, "App::Part")
        and (obj.TypeId.startswith("Assembly::") or obj.Type in ("Assembly", "Assembly4 Model"))
    ) or hasattr(obj, "ObjectToGround")
