# SPDX-License-Identifier: LGPL-2.1-or-later
"""The mark on each dimension and symbol that FitBench keeps current."""

from __future__ import annotations

from functools import lru_cache
from typing import Any

from fitbench.model.compat import Document, DocumentObject
from fitbench.model.storage import records, stored_json

TAG = "FitBenchCallout"
SHEET = "FitBenchSheet"
OFFSETS = ("OffsetX", "OffsetY")

_POINT = [float, float]
_STAND = {"path": [_POINT], "side": [_POINT], "span": [_POINT], "helpers": [_POINT]}
_FORMS = {
    **dict.fromkeys(("key", "text", "kind", "written", "prefix", "suffix"), str),
    **dict.fromkeys(("placed", "leader"), _POINT),
    "ids": [str],
    "size": float,
    "lost": bool,
    "zoom": lambda zoom: stored_json.fits(zoom, float) and 0.01 < zoom < 100,
    "boxes": [[float] * 4],
    "lines": lambda ends: stored_json.fits(ends, [_POINT]) and len(ends) % 2 == 0,
    "original": {"FormatSpec": str, "Arbitrary": bool, "TheoreticalExact": bool},
    "stand": lambda stand: (
        stored_json.fits(stand, _STAND)
        and stored_json.fits(stand.get("apex", []), [_POINT])
        and (len(stand["side"]), len(stand["span"]), len(stand["helpers"]) % 2) == (1, 1, 0)
    ),
}


def read(obj: DocumentObject) -> dict[str, Any]:
    """What is damaged is left out, and so is made anew; without its key nothing is ours."""
    text = getattr(obj, TAG, "")
    return dict(_parsed(text)) if text and isinstance(text, str) else {}


@lru_cache(maxsize=4096)
def _parsed(text: str) -> dict[str, Any]:
    tag = stored_json.salvage(text, _FORMS)
    return tag if tag.get("key") else {}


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
