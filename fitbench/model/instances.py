# SPDX-License-Identifier: LGPL-2.1-or-later
"""Walk a document down to its finished solids, each with its place in the assembly."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from FreeCAD import Vector

from fitbench.errors import FitbenchError
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.scan import Scan, scan
from fitbench.model.surfaces import Surface
from fitbench.model.vectors import Frame

DEEPEST_NESTING = 64
MOST_INSTANCES = 100_000
# Through these a boolean, fillet, compound or array takes in the shapes that it replaces.
_OPERAND_PROPERTIES = ("Base", "Tool", "Tools", "Shapes", "Links", "Source", "Objects", "Faces")
_REFERENCE_SHAPES = ("PartDesign::ShapeBinder", "PartDesign::SubShapeBinder", "Part::Datum")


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

    @property
    def path(self) -> str:
        return ".".join(self.names)

    @property
    def label(self) -> str:
        """The path in labels, less the assembly around everything."""
        inside = len(self.labels) > 1 and self.root.isDerivedFrom("App::Part")
        return ".".join(self.labels[1:] if inside else self.labels)

    @cached_property
    def scan(self) -> Scan:
        return scan(self.part)


@dataclass(frozen=True)
class Site:
    """A surface of one instance."""

    instance: Instance
    surface: Surface

    @property
    def refs(self) -> tuple[str, ...]:
        return tuple(f"{self.instance.path}.Face{face}" for face in self.surface.faces)

    @property
    def ref(self) -> str:
        return self.refs[0]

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


@dataclass
class Walk:
    """Collects instances, and says what it had to pass over."""

    instances: list[Instance] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)
    broken_links: list[DocumentObject] = field(default_factory=list)
    _linked: set[DocumentObject] = field(default_factory=set)

    def document(self, doc: Document) -> Walk:
        nested = {child for obj in doc.Objects for child in _owned(obj)}
        for obj in doc.Objects:
            if obj not in nested and not _is_plain_group(obj) and not _is_operand(obj):
                self.below(obj)
        has_assembly = any(map(_belongs_to_assembly, doc.Objects))
        self.instances = [i for i in self.instances if not self._is_original(i, has_assembly)]
        return self

    def below(self, root: DocumentObject, *, shown: bool = False) -> Walk:
        self._descend(root, (root.Name,), (root,), not (shown or root.Visibility))
        return self

    def _descend(
        self,
        root: DocumentObject,
        names: tuple[str, ...],
        objects: tuple[DocumentObject, ...],
        hidden: bool,
    ) -> None:
        if len(names) > DEEPEST_NESTING or len(self.instances) > MOST_INSTANCES:
            raise FitbenchError(
                f"'{root.Label}' nests over {DEEPEST_NESTING} deep or holds over "
                f"{MOST_INSTANCES} parts; does it link to itself?"
            )
        obj = objects[-1]
        real = self._follow(obj)
        if real is None:
            return
        if real.isDerivedFrom("Part::Feature"):
            self._add(root, names, objects, real, hidden)
        elif real.isDerivedFrom("Mesh::Feature"):
            self._warn(f"'{real.Label}' is a mesh, which has no sizes; convert it to a solid.")
        else:
            for name, child in _children(real):
                visible = real.isElementVisible(name)
                concealed = not child.Visibility if visible < 0 else not visible
                self._descend(root, (*names, name), (*objects, child), hidden or concealed)

    def _follow(self, obj: DocumentObject) -> DocumentObject | None:
        """Return what a link shows: a part, a container or an array."""
        for _ in range(DEEPEST_NESTING):
            if not _is_link(obj) or _element_count(obj):
                return obj
            target = _link_target(obj)
            if target is None:
                break
            self._linked.add(target)
            obj = target
        self._warn(f"The link '{obj.Label}' is broken; its part is left out.")
        self.broken_links.append(obj)
        return None

    def _add(
        self,
        root: DocumentObject,
        names: tuple[str, ...],
        objects: tuple[DocumentObject, ...],
        part: DocumentObject,
        hidden: bool,
    ) -> None:
        shape = part.Shape
        if shape.isNull() or any(map(part.isDerivedFrom, _REFERENCE_SHAPES)):
            return
        if not shape.countElement("Solid"):
            return
        frame = Frame(root.getSubObject("".join(f"{name}." for name in names[1:]), 4))
        labels = tuple(n if n.isdigit() else o.Label for n, o in zip(names, objects, strict=True))
        if not frame.keeps_sizes:
            self._warn(f"'{'.'.join(labels)}' is a scaled link, so it is left out.")
            return
        if len(objects) > 1 and _element_count(objects[-2]):
            self._linked.add(part)
        self.instances.append(Instance(root, names, labels, objects, part, frame, hidden))

    def _is_original(self, instance: Instance, has_assembly: bool) -> bool:
        """Whether this is only what links are made from, and no part of the product itself."""
        if any(map(_is_link, instance.objects)) or self._linked.isdisjoint(instance.objects):
            return False
        outside_assembly = has_assembly and not any(map(_belongs_to_assembly, instance.objects))
        return instance.hidden or outside_assembly

    def _warn(self, message: str) -> None:
        if message not in self.warnings:
            self.warnings.append(message)


def _is_link(obj: DocumentObject) -> bool:
    return obj.isDerivedFrom("App::Link") or obj.isDerivedFrom("App::LinkElement")


def _link_target(link: DocumentObject) -> DocumentObject | None:
    target = link.LinkedObject
    if isinstance(target, tuple):  # a link to something inside a container
        owner, sub = target
        return owner.getSubObject(sub if isinstance(sub, str) else sub[0], 1)
    return target


def _element_count(obj: DocumentObject) -> int:
    return getattr(obj, "ElementCount", 0) if _is_link(obj) else 0


def _is_plain_group(obj: DocumentObject) -> bool:
    return obj.isDerivedFrom("App::DocumentObjectGroup")


def _owned(obj: DocumentObject) -> list[DocumentObject]:
    """Return the objects that appear only inside this one."""
    if obj.hasExtension("App::GeoFeatureGroupExtension"):
        return obj.Group
    return getattr(obj, "ElementList", [])


def _children(container: DocumentObject) -> Iterator[tuple[str, DocumentObject]]:
    if count := _element_count(container):
        elements = container.ElementList or [_link_target(container)] * count
        yield from ((str(i), element) for i, element in enumerate(elements) if element)
        return
    # A Part lists the members of its folders too, and the selection leaves the folders out.
    members = container.Group if _is_plain_group(container) else _owned(container)
    for child in members:
        if not _is_operand(child) and (_is_plain_group(container) or not _is_plain_group(child)):
            yield child.Name, child


def _is_operand(obj: DocumentObject) -> bool:
    """Whether another solid was made from this one and stands in its place."""
    for user in obj.InList:
        if user.Document is not obj.Document or not user.isDerivedFrom("Part::Feature"):
            continue
        if user.isDerivedFrom("Part::BodyBase"):
            if user.BaseFeature is obj:
                return True
            continue
        is_copy = user.isDerivedFrom("Part::Mirroring") or hasattr(user, "Fuse")
        if is_copy and not hasattr(user, "Base"):  # a mirror image or a clone is another part
            continue
        used = any(_holds(getattr(user, name, None), obj) for name in _OPERAND_PROPERTIES)
        if used and not user.Shape.isNull() and user.Shape.countElement("Solid"):
            return True
    return False


def _holds(value: object, obj: DocumentObject) -> bool:
    if isinstance(value, list | tuple):
        return any(_holds(item, obj) for item in value)
    return value is obj


def _belongs_to_assembly(obj: DocumentObject) -> bool:
    """FreeCAD 0.20 drops a newer file's assembly, but its grounding joint still tells."""
    return (
        obj.isDerivedFrom("App::Part")
        and (obj.TypeId.startswith("Assembly::") or obj.Type in ("Assembly", "Assembly4 Model"))
    ) or "ObjectToGround" in obj.PropertiesList
