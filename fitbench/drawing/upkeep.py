# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep the sheets that FitBench made true to the model: their views' aim and their notes."""

from __future__ import annotations

from collections.abc import Iterator

from FreeCAD import Matrix

from fitbench.drawing import compat, tags
from fitbench.drawing.callouts import Callout
from fitbench.drawing.views import MATCH_MM, View, drawn_instances, pages
from fitbench.model import records
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.surfaces import Cylinder
from fitbench.model.vectors import Frame, perpendicular

GENERAL_FIELD = "GeneralTolerances"


def remember_placement(view: DocumentObject) -> None:
    frame = _source_frame(view)
    values = [round(value, 9) + 0.0 for value in frame.matrix.A] if frame else None
    records.update(view, **{tags.SHEET: records.to_json({"placement": values})})


def follow_placement(view: DocumentObject) -> bool:
    """Turn and shift our view with its part, so that moving a part does not spoil its sheet."""
    stored = records.from_json(getattr(view, tags.SHEET, "")).get("placement")
    frame = _source_frame(view) if isinstance(stored, list) and len(stored) == 16 else None
    if frame is None or not stored:
        return False
    if all(abs(old - new) < 1e-7 for old, new in zip(stored, frame.matrix.A, strict=True)):
        return False
    move = frame.after(Frame(Matrix(*stored)).inverse)
    view.Direction, view.XDirection = map(move.direction, (view.Direction, view.XDirection))
    if view.isDerivedFrom("TechDraw::DrawViewSection"):
        view.SectionNormal = move.direction(view.SectionNormal)
        view.SectionOrigin = move.point(view.SectionOrigin)
    remember_placement(view)
    return True


def _source_frame(view: DocumentObject) -> Frame | None:
    sources = [*view.Source, *view.XSource]
    if len(sources) != 1:
        return None
    return compat.container_frame(sources[0]).after(Frame(sources[0].Placement.toMatrix()))


def cut_through(view: View, callout: Callout) -> bool:
    """Move our section onto the axis of a bore that has left it, and return whether it moved."""
    bore = callout.surface
    if not (view.is_section and hasattr(view.obj, tags.SHEET) and isinstance(bore, Cylinder)):
        return False
    depths = [
        view.depth(instance.frame.point(bore.centre))
        for instance in view.instances
        if instance.part is callout.part
        and perpendicular(instance.frame.direction(bore.axis), view.towards_viewer)
    ]
    depth = min(depths, key=abs, default=0.0)
    if abs(depth) > MATCH_MM:
        view.obj.SectionOrigin += view.towards_viewer * depth
    return abs(depth) > MATCH_MM


def general_note(doc: Document, view: DocumentObject) -> str:
    instances = drawn_instances([*view.Source, *view.XSource])
    homes = [instances[0].part.Document] if len(instances) == 1 else []
    return f"ISO 2768-{records.general_class(*homes, doc)}"


def outdated_notes(doc: Document) -> Iterator[tuple[DocumentObject, str]]:
    """Yield each of our pages whose title block has another general tolerance than is set."""
    for page in pages(doc):
        view = next((view for view in page.Views if hasattr(view, tags.SHEET)), None)
        if view is not None and hasattr(page, tags.SHEET):
            note = general_note(doc, view)
            if getattr(page.Template, "EditableTexts", {}).get(GENERAL_FIELD, note) != note:
                yield page, note


def update_notes(doc: Document) -> None:
    for page, note in outdated_notes(doc):
        page.Template.EditableTexts = {**page.Template.EditableTexts, GENERAL_FIELD: note}
        page.Template.recompute()
        page.Template.purgeTouched()
