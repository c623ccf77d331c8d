# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make, reuse and update the TechDraw dimensions that state callouts."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

from FreeCAD import Vector

from fitbench.drawing import layout, tags, wording
from fitbench.drawing.appearance import apply_look
from fitbench.drawing.callouts import Callout
from fitbench.drawing.matching import Sight, measures, outlines
from fitbench.drawing.views import MATCH_MM, Edge, View
from fitbench.model import records
from fitbench.model.compat import DocumentObject
from fitbench.model.vectors import extent

_TEXT_WHEN_LOST = "? (no longer on the model)"


@dataclass(frozen=True)
class Style:
    with_deviations: bool
    in_millimetres: bool


def on_view(view: DocumentObject) -> list[DocumentObject]:
    return [
        obj
        for obj in dict.fromkeys(view.InList)
        if obj.TypeId == "TechDraw::DrawViewDimension" and tags.view_of(obj) is view
    ]


def referenced_edges(view: View, dimension: DocumentObject) -> list[Edge]:
    edges = [view.edge(name) for _, names in dimension.References2D for name in names]
    return [edge for edge in edges if edge] if all(edges) else []


def is_attached(view: View, dimension: DocumentObject, callout: Callout) -> bool:
    edges = referenced_edges(view, dimension)
    return any(measures(dimension.Type, edges, shape) for shape in outlines(view, callout))


def reads_right(dimension: DocumentObject, callout: Callout) -> bool:
    return bool(abs(abs(dimension.getRawValue()) - callout.size_mm) <= MATCH_MM / 2)


def typed_text(dimension: DocumentObject, size_mm: float) -> wording.Typed | None:
    """Return the text around the size, unless it was typed over with something else."""
    literal = dimension.Arbitrary or "%" not in dimension.FormatSpec
    typed = wording.split_text(dimension.FormatSpec, size_mm, literal=literal)
    return None if typed is None or typed.is_thread else typed


def reusable(view: View, callout: Callout) -> DocumentObject | None:
    """Return the user's own dimension of a callout's feature, first one with a tolerance."""
    found = [
        (not (typed.tolerance or dimension.OverTolerance or dimension.UnderTolerance), dimension)
        for dimension in on_view(view.obj)
        if not tags.read(dimension)
        and (typed := typed_text(dimension, callout.size_mm))
        and is_attached(view, dimension, callout)
    ]
    return min(found, key=lambda entry: entry[0])[1] if found else None


def take_over(dimension: DocumentObject, callout: Callout) -> None:
    """Tag a user's dimension, remembering its text for when the specification is deleted."""
    values = {name: getattr(dimension, name) for name in wording.TEXT_PROPERTIES}
    original = {name: getattr(value, "Value", value) for name, value in values.items()}
    tags.write(dimension, key=callout.key, original=original)


def create(sight: Sight, callout: Callout) -> DocumentObject:
    dimension = sight.view.obj.Document.addObject("TechDraw::DrawViewDimension", "Dimension")
    attach(dimension, sight)
    sight.view.page.addView(dimension)
    dimension.FormatSpec = "%.3w"
    tags.write(dimension, key=callout.key)
    apply_look(dimension)
    return dimension


def attach(dimension: DocumentObject, sight: Sight) -> None:
    if sight.circle:
        kind = "Diameter"
    else:
        across = sight.traces[0].across
        upright = {"DistanceX": abs(across.y), "DistanceY": abs(across.x)}
        kind = next((name for name, slope in upright.items() if slope < 1e-6), "Distance")
    text = dimension.FormatSpec
    records.update(dimension, Type=kind)
    records.update(dimension, FormatSpec=text)  # a new type resets it
    ends = sight.edges
    if kind in ("DistanceX", "DistanceY") and any(edge.is_spline for edge in ends):
        # TechDraw takes seconds, at every recompute, to measure between parallel splines.
        label = Vector(dimension.X.Value, dimension.Y.Value, 0) * (1 / sight.view.scale)
        ends = _nearest_corners(sight, label) or ends
    dimension.References2D = [(sight.view.obj, edge.name) for edge in ends]
    if dimension.References3D:
        dimension.References3D = []
    dimension.MeasureType = "Projected"


def _nearest_corners(sight: Sight, label: Vector) -> tuple[Edge, ...]:
    corners = []
    for trace in sight.traces:
        on_face = [v for v in sight.view.vertices if trace.contains(v.points, MATCH_MM)]
        if not on_face:
            return ()
        corners.append(min(on_face, key=lambda vertex: (vertex.points[0] - label).Length))
    return tuple(corners)


def wanted_text(dimension: DocumentObject, callout: Callout, style: Style) -> dict[str, Any]:
    tag = tags.read(dimension)
    around = None if tag.get("lost") else typed_text(dimension, tag.get("size", callout.size_mm))
    if around is None:
        around = wording.Typed(str(tag.get("prefix", "")), "", str(tag.get("suffix", "")))
    return wording.text_properties(
        callout,
        around,
        with_deviations=style.with_deviations,
        in_millimetres=style.in_millimetres,
    )


def says_right(dimension: DocumentObject, callout: Callout, style: Style) -> bool:
    wanted = wanted_text(dimension, callout, style)
    if not wanted["ArbitraryTolerances"]:  # then only the zero values matter
        wanted = {name: wanted[name] for name in wanted if "Tolerance" not in name}
        wanted.update(OverTolerance=0.0, UnderTolerance=0.0)
    elif wanted["EqualTolerance"]:  # FreeCAD fills in the lower side itself
        del wanted["UnderTolerance"], wanted["FormatSpecUnderTolerance"]
    return not any(records.differs(dimension, name, value) for name, value in wanted.items())


def write_text(dimension: DocumentObject, callout: Callout, style: Style) -> None:
    _set_text(dimension, wanted_text(dimension, callout, style))
    tags.write(dimension, size=callout.size_mm, lost=False)


def mend(
    dimension: DocumentObject, view: View, seen: list[Sight], callout: Callout, style: Style | None
) -> bool:
    """Put a dimension back on its edges and, given a style, rewrite it. Return if it is right."""
    if not is_attached(view, dimension, callout):
        if not seen:
            return False
        attach(dimension, seen[0])
    if style is not None:
        write_text(dimension, callout, style)
    if style is not None or not reads_right(dimension, callout):
        recompute(dimension)
    return reads_right(dimension, callout)


def mark_lost(dimension: DocumentObject) -> None:
    """Leave no number that someone could machine to."""
    tag = tags.read(dimension)
    if not tag.get("lost"):
        typed = typed_text(dimension, tag.get("size", 0)) or wording.Typed("", "", "")
        tags.write(dimension, lost=True, prefix=typed.prefix, suffix=typed.suffix)
        blank = wording.deviation_properties(None)
        _set_text(dimension, {"FormatSpec": _TEXT_WHEN_LOST, "Arbitrary": True, **blank})
        dimension.purgeTouched()


def give_back(dimension: DocumentObject) -> None:
    """Return a user's dimension to its own text, less the tolerance that no longer holds."""
    tag = tags.read(dimension)
    original = {name: tag["original"][name] for name in ("FormatSpec", "Arbitrary")}
    typed = wording.split_text(original["FormatSpec"], tag["size"], literal=original["Arbitrary"])
    if typed and typed.tolerance:
        original = {"FormatSpec": f"{typed.prefix}%.3w{typed.suffix}", "Arbitrary": False}
    original["TheoreticalExact"] = tag["original"]["TheoreticalExact"]
    _set_text(dimension, {**original, **wording.deviation_properties(None)})
    tags.clear(dimension)
    recompute(dimension)


def _set_text(dimension: DocumentObject, properties: dict[str, Any]) -> None:
    # While the two sides are tied, FreeCAD refuses or mirrors values; so untie them first.
    dimension.EqualTolerance = False
    for name in wording.TEXT_PROPERTIES:
        if name in properties:
            setattr(dimension, name, properties[name])


def recompute(dimension: DocumentObject) -> None:
    dimension.recompute()
    dimension.purgeTouched()


def is_placed_by_us(dimension: DocumentObject) -> bool:
    return tags.read(dimension).get("placed") == _place(dimension)


def place(dimension: DocumentObject, sight: Sight, callout: Callout, room: layout.Room) -> None:
    spots = layout.dimension_spots(sight, callout, _characters(dimension, callout.size_mm))
    centre = room.choose(spots).box.centre
    dimension.X, dimension.Y = centre.x, centre.y
    attach(dimension, sight)
    tags.write(dimension, placed=_place(dimension), anchor=sight.anchor)


def footprint(view: View, dimension: DocumentObject) -> layout.Spot:
    """Return the room that a dimension takes where it stands."""
    centre = Vector(dimension.X.Value, dimension.Y.Value, 0)
    edges = referenced_edges(view, dimension)
    along = Vector(0, 1, 0) if dimension.Type == "DistanceY" else Vector(1, 0, 0)
    lines: list[layout.Segment] = []
    points = [point * view.scale for edge in edges for point in edge.ends or ()]
    if edges and edges[0].centre is not None and not points:
        hub = edges[0].centre * view.scale
        along = (centre - hub).normalize() if (centre - hub).Length else along
        lines.append((hub, centre))
    elif points and dimension.Type in ("DistanceX", "DistanceY"):
        ends = [centre + along * (end - centre.dot(along)) for end in extent(points, along)]
        lines += [(ends[0], ends[1]), (ends[0], centre)]
        lines += [(min(points, key=lambda p: (p - end).Length), end) for end in ends]
    length = _characters(dimension, dimension.getRawValue()) * layout.CHARACTER_MM + 2
    return layout.Spot(layout.Box(centre, along, length, layout.LABEL_HEIGHT_MM), tuple(lines), 0)


def _characters(dimension: DocumentObject, size_mm: float) -> float:
    properties = {name: getattr(dimension, name) for name in wording.TEXT_PROPERTIES}
    return wording.printed_length(properties, round(size_mm, 4))


def _place(dimension: DocumentObject) -> list[float]:
    return [round(dimension.X.Value, 1) + 0.0, round(dimension.Y.Value, 1) + 0.0]
