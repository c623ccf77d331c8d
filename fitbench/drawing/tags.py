# SPDX-License-Identifier: LGPL-2.1-or-later
"""The mark on each dimension and symbol that FitBench keeps current."""

from __future__ import annotations

from typing import Any

from fitbench.model import records
from fitbench.model.compat import Document, DocumentObject

TAG = "FitBenchCallout"
SHEET = "FitBenchSheet"
OFFSETS = ("OffsetX", "OffsetY")


def read(obj: DocumentObject) -> dict[str, Any]:
    return records.from_json(getattr(obj, TAG, ""))


def write(obj: DocumentObject, **values: object) -> None:
    records.add_property(obj, "String", TAG, "The specification shown here", records.INTERNAL)
    records.update(obj, **{TAG: records.to_json({**read(obj), **values})})


def clear(obj: DocumentObject) -> None:
    # Emptied and not removed: undoing the removal of a property is unreliable.
    setattr(obj, TAG, "")


def tagged(doc: Document) -> list[DocumentObject]:
    return [obj for obj in doc.findObjects("TechDraw::DrawView") if read(obj).get("key")]


def is_symbol(obj: DocumentObject) -> bool:
    return obj.isDerivedFrom("TechDraw::DrawViewSymbol")


def view_of(obj: DocumentObject) -> DocumentObject | None:
    if is_symbol(obj):
        return obj.OnView
    return obj.References2D[0][0] if obj.References2D else None
