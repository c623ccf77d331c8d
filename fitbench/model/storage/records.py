# SPDX-License-Identifier: LGPL-2.1-or-later
"""The objects that FitBench keeps in a document; docs/stored-format.md describes them.

They have dynamic properties and no Python proxy, so FreeCAD keeps them whole without the add-on.
"""

from __future__ import annotations

import json
import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from itertools import zip_longest
from typing import Any

import FreeCAD

from fitbench.errors import FitbenchError
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.geometry.scan import has_shape
from fitbench.model.geometry.surfaces import Surface
from fitbench.model.storage import fingerprints, preferences, stored_json
from fitbench.standards import iso2768

FORMAT_VERSION = 2
GROUP, SPECIFICATION, STACKUP, CONTACT = "Tolerances", "Specification", "Stackup", "Contact"
ROLES = (SPECIFICATION, STACKUP, CONTACT)

# Property attributes. An output does not mark its object for recompute.
EDITABLE, RESULT, INTERNAL = 0, 1 | 8, 4 | 8

# It holds one part. The single-link type would do, but undoing its creation crashes FreeCAD 1.0.
FACE_LINK = "XLinkSubList"

_END = {"faces": [fingerprints.is_whole], "path": str, "only": bool}
_FINGERPRINT = {
    "faces": [fingerprints.is_whole],
    "From": _END,
    "To": _END,
    "lost": bool,
    "sense": lambda sense: sense in (1, -1),
    "paths": [str],
}

_ENCODER = json.JSONEncoder(separators=(",", ":"), sort_keys=True)
_busy = 0


def role(obj: DocumentObject) -> str | None:
    return getattr(obj, "FitBenchRole", None)


def records(doc: Document, wanted: str) -> list[DocumentObject]:
    kind = "App::DocumentObjectGroup" if wanted == GROUP else "App::FeaturePython"
    ours = [(obj, name) for obj in doc.findObjects(kind) if (name := role(obj))]
    for obj, _ in ours:  # of any role, as a later FitBench may have more
        if (version := getattr(obj, "FormatVersion", 0)) > FORMAT_VERSION:
            raise FitbenchError(
                f"'{doc.Label}' has tolerances in format {version}, from a newer "
                "FitBench. Update FitBench; the document was left as it is."
            )
    return [obj for obj, name in ours if name == wanted]


def check_format(doc: Document) -> None:
    """Refuse a document of which a newer FitBench wrote any part."""
    for wanted in (GROUP, SPECIFICATION):
        records(doc, wanted)


def find_group(doc: Document) -> DocumentObject | None:
    return next(iter(records(doc, GROUP)), None)


def group(doc: Document) -> DocumentObject:
    """Return the document's Tolerances group, making it if need be."""
    found = find_group(doc)
    if found is None:
        found = _create(doc, "App::DocumentObjectGroup", GROUP)
        add_property(found, "Enumeration", "GeneralTolerance", "ISO 2768-1 class of other lengths")
        found.GeneralTolerance = list(iso2768.CLASSES)
        found.GeneralTolerance = preferences.GENERAL_TOLERANCE.get()
        add_property(found, "Enumeration", "Standard", "Drawing standard")
        found.Standard = list(preferences.STANDARD.choices)
        found.Standard = preferences.STANDARD.get()
        add_property(found, "Bool", "ShowDeviations", "Print deviations beside classes")
        add_property(found, "StringList", "NotDrawn", "What Annotate left off", INTERNAL)
    return found


def general_class(*docs: Document) -> str:
    """Return the ISO 2768 class of the first of the documents that states one."""
    found = next(filter(None, map(find_group, docs)), None)
    return found.GeneralTolerance if found else preferences.GENERAL_TOLERANCE.get()


def general_geometry(*docs: Document) -> str:
    """Return likewise the class of ISO 2768-2, or nothing where none is stated."""
    stated = getattr(next(filter(None, map(find_group, docs)), None), "GeneralGeometry", "none")
    return "" if stated == "none" else stated


def new_record(doc: Document, kind: str) -> DocumentObject:
    folder = group(doc)
    record = _create(doc, "App::FeaturePython", kind)
    add_property(record, "String", "Fingerprint", "How the faces are found again", INTERNAL)
    add_property(record, "String", "Status", "OK, or what is wrong", RESULT)
    folder.addObject(record)
    folder.purgeTouched()
    return record


def _create(doc: Document, type_id: str, kind: str) -> DocumentObject:
    obj = doc.addObject(type_id, kind)
    add_property(obj, "Integer", "FormatVersion", "Version of the stored format", INTERNAL)
    obj.FormatVersion = FORMAT_VERSION
    add_property(obj, "String", "FitBenchRole", "What this object is to FitBench", INTERNAL)
    obj.FitBenchRole = kind
    return obj


def add_property(
    obj: DocumentObject, kind: str, name: str, tip: str, attributes: int = EDITABLE
) -> None:
    if not hasattr(obj, name):
        obj.addProperty(f"App::Property{kind}", name, "FitBench", tip, attributes)


def differs(obj: DocumentObject, name: str, value: object) -> bool:
    current = getattr(obj, name)
    if isinstance(value, float):
        return abs(getattr(current, "Value", current) - value) > 1e-9
    return bool(current != value)


def update(obj: DocumentObject, **values: object) -> bool:
    """Set the properties that differ, so that an idle refresh leaves the document unmodified."""
    changed = False
    for name, value in values.items():
        if differs(obj, name, value):
            setattr(obj, name, value)
            changed = True
    return changed


def to_json(data: object) -> str:
    return _ENCODER.encode(data)


def from_json(text: str, forms: Mapping[str, stored_json.Form] = _FINGERPRINT) -> dict[str, Any]:
    """Return a stored JSON object, by default a `Fingerprint`; a damaged one counts as empty."""
    return stored_json.read(text, forms) or {}


def link_faces(
    record: DocumentObject, name: str, part: DocumentObject, surfaces: Sequence[Surface]
) -> list[fingerprints.Fingerprint]:
    """Point a link property at surfaces, and return their fingerprints."""
    faces = tuple(f"Face{surface.faces[0]}" for surface in surfaces)
    if faces or linked_part(record, name) is not part:
        update(record, **{name: [(part, faces or ("",))]})
    return [fingerprints.take(part, surface) for surface in surfaces]


def linked_part(record: DocumentObject, name: str) -> DocumentObject | None:
    links = getattr(record, name)
    part = links[0][0] if links else None
    return part if part is not None and has_shape(part) else None


def find_faces(
    record: DocumentObject, name: str, prints: Sequence[fingerprints.Fingerprint], *, was_lost: bool
) -> tuple[Surface, ...]:
    """Return the surfaces of a link property, or nothing if any of them is lost."""
    part, names = next(iter(getattr(record, name)), (None, ()))
    if part is None or not has_shape(part):
        return ()
    numbers = [int(m[1]) if (m := re.fullmatch(r"Face([0-9]+)", n)) else None for n in names]
    if len(prints) < len(names):  # a length that has forgotten a face must not turn into a diameter
        return ()
    found = [
        fingerprints.find(part, old, number, was_lost=was_lost)
        for old, number in zip_longest(prints, numbers)
    ]
    surfaces = tuple(surface for surface in found if surface is not None)
    return surfaces if len(set(surfaces)) == len(found) else ()


def is_busy() -> bool:
    """Whether FitBench itself is changing a document, so that the observer stays out."""
    return _busy > 0


@contextmanager
def working() -> Iterator[None]:
    global _busy
    _busy += 1
    try:
        yield
    finally:
        _busy -= 1


@contextmanager
def undo_step(name: str) -> Iterator[None]:
    """Make changes, in any documents, one undo step; or join the caller's open one."""
    joined = bool(FreeCAD.getActiveTransaction())
    if not joined:
        FreeCAD.setActiveTransaction(name, True)
    failed = True
    with working():
        try:
            yield
            failed = False
        finally:
            if not joined:
                FreeCAD.closeActiveTransaction(failed)
