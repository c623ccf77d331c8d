# SPDX-License-Identifier: LGPL-2.1-or-later
"""Open the example gearbox, toleranced and in colour."""

from __future__ import annotations

import runpy

import FreeCAD

from fitbench.gui import widgets
from fitbench.gui.scene.overlays import first_view
from fitbench.gui.tolerances_panel import TolerancesPanel
from fitbench.model.compat import Document, open_documents
from fitbench.model.storage import records
from fitbench.resources import resource

_SEEN_THROUGH = ("Housing", "BlindCover", "OpenCover")


def open_example() -> None:
    before = open_documents()
    # As one piece of work, it can be cancelled after its first undo step too.
    with records.working():
        is_whole = widgets.attempt(_build)
    for doc in [doc for doc in open_documents() if doc not in before]:
        if is_whole:
            doc.recompute()
            doc.clearUndos()
            TolerancesPanel.open_panel()
        else:  # half an example would mislead
            FreeCAD.closeDocument(doc.Name)


def _build() -> None:
    example = runpy.run_path(str(resource("examples", "gearbox.py")))
    doc = example["build"]()
    for name, colour in example["COLOURS"].items():
        doc.getObject(name).ViewObject.ShapeColor = colour
    for name in _SEEN_THROUGH:
        doc.getObject(name).ViewObject.Transparency = 80
    # The example finds their seats by bounding boxes, which 0.20 widens by the mesh's deflection.
    for name in ("Shaft", "Housing"):
        doc.getObject(name).ViewObject.Deviation = 0.01
    _look_at(doc)
    example["specify"](doc)


def _look_at(doc: Document) -> None:
    """From the front, with room above for a chain's arrows and on the right for a task panel."""
    turn = FreeCAD.Rotation(14, 0, 72)
    eye = FreeCAD.Vector(128, 0, 45) + turn.multVec(FreeCAD.Vector(0, 0, 600))
    first_view(doc).setCamera(
        f"OrthographicCamera {{ position {eye.x} {eye.y} {eye.z} focalDistance 600 height 320 "
        f"orientation {turn.Axis.x} {turn.Axis.y} {turn.Axis.z} {turn.Angle} }}"
    )
