# SPDX-License-Identifier: LGPL-2.1-or-later
"""Shapes that cannot be trusted. Testing one is slow, so it is done on demand and kept."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

import Part

from fitbench import progress
from fitbench.errors import FitbenchError
from fitbench.model.compat import DocumentObject, Shape
from fitbench.model.geometry.scan import Scan, scan

_FEW_FACES, _FEW_HOLES = 400, 100


def defects(parts: Iterable[DocumentObject]) -> Iterator[tuple[DocumentObject, str]]:
    """Yield each part whose sizes may be misread, with a sentence that says why."""
    for part in progress.through(dict.fromkeys(parts), "Checking shapes"):
        if is_inside_out(part):
            yield part, _inside_out(part)
        elif not _is_valid(part):
            yield part, f"'{part.Label}' has an invalid shape; see Part > Check geometry."
        elif any("Invalid" in obj.State for obj in (part, *getattr(part, "Group", ()))):
            yield part, f"'{part.Label}' failed to recompute, so its shape may be an old one."


def refuse_inside_out(part: DocumentObject) -> None:
    if is_inside_out(part):
        raise FitbenchError(_inside_out(part))


def is_inside_out(part: DocumentObject) -> bool:
    known = scan(part).derived
    if "inside out" not in known:
        known["inside out"] = any(map(_has_negative_volume, scan(part).solids))
    return bool(known["inside out"])


def _has_negative_volume(solid: Shape) -> bool:
    try:  # an open shell has no volume, and FreeCAD's figure for it has any sign
        return bool(solid.Volume < -1e-6 and all(shell.isClosed() for shell in solid.Shells))
    except (Part.OCCError, RuntimeError):
        return False


def _is_valid(part: DocumentObject) -> bool:
    known = scan(part).derived
    if "valid" not in known:
        try:
            known["valid"] = _test(scan(part))
        except (Part.OCCError, RuntimeError):
            known["valid"] = False
    return bool(known["valid"])


def _test(now: Scan) -> bool:
    """FreeCAD's own test cannot be cancelled, and takes many minutes for 10,000 holes in a face."""
    if len(now.faces) <= _FEW_FACES:
        return bool(now.shape.isValid())
    faces = progress.through(now.faces, "Checking shapes")
    return all(shell.isClosed() for solid in now.solids for shell in solid.Shells) and all(
        face.isValid() for face in faces if face.countElement("Wire") <= _FEW_HOLES
    )


def _inside_out(part: DocumentObject) -> str:
    return f"'{part.Label}' is inside out, so its shafts read as holes; use Part > Reverse shapes."
