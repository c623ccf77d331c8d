# SPDX-License-Identifier: LGPL-2.1-or-later
"""How the objects that FitBench puts on a page look. Only a FreeCAD with a window keeps this."""

from __future__ import annotations

import FreeCAD

from fitbench.drawing import compat, tags
from fitbench.model.compat import DocumentObject
from fitbench.model.gui_document import Look

_THIN_LINE_MM = 0.25


def look(obj: DocumentObject) -> Look:
    """Return the view properties for an object, by name, as (property type, value)."""
    tag = tags.read(obj)
    if obj.isDerivedFrom("TechDraw::DrawViewDimension") and tag and "original" not in tag:
        font: Look = {"Font": ("Font", compat.UNCLIPPED_FONT)} if compat.UNCLIPPED_FONT else {}
        return {
            "Fontsize": ("Length", compat.FONT_SIZE_MM),
            "Arrowsize": ("Length", 3.0),
            "LineWidth": ("Length", _THIN_LINE_MM),
            "StandardAndStyle": ("Enumeration", 0),
            **font,
        }
    if tags.is_symbol(obj) and tag:
        return {"StackOrder": ("Integer", 100)}
    if obj.isDerivedFrom("TechDraw::DrawViewPart") and hasattr(obj, tags.SHEET):
        black = ("Color", (0.0, 0.0, 0.0))
        return {
            "LineWidth": ("Length", 0.5),
            "ExtraWidth": ("Length", 0.5),
            "HiddenWidth": ("Length", _THIN_LINE_MM),
            "HatchColor": black,
            "GeomHatchColor": black,
            "WeightPattern": ("Float", 0.18),
            "CutSurfaceColor": ("Color", (1.0, 1.0, 1.0)),
        }
    return {}


def apply_look(obj: DocumentObject) -> None:
    if FreeCAD.GuiUp:
        compat.mend_section_fill()
        for name, (_, value) in look(obj).items():
            if name in obj.ViewObject.PropertiesList:
                setattr(obj.ViewObject, name, value)
