# SPDX-License-Identifier: LGPL-2.1-or-later
"""Make, reuse and update the TechDraw dimensions that state callouts."""

from __future__ import annotations

from typing import Any

from FreeCAD import Vector

from fitbench.drawing import compat, tags, wording
from fitbench.drawing.appearance import apply_look, text_zoom_of
from fitbench.drawing.callouts import Callout
from fitbench.drawing.placing import layout
from fitbench.drawing.placing.room import Spot
from fitbench.drawing.reading.matching import Sight, outlines
from fitbench.drawing.reading.measuring import measures
from fitbench.drawing.reading.views import MATCH_MM, Edge, View, flat
from fitbench.drawing.style import Style
from fitbench.model.compat import DocumentObject
from fitbench.model.storage import records

_TEXT_WHEN_LOST = "? (no longer on the model)"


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


def text_properties(dimension: DocumentObject) -> dict[str, Any]:
    return {name: getattr(dimension, name) for name in wording.TEXT_PROPERTIES}


def is_literal(dimension: DocumentObject) -> bool:
    """Whether the size is typed in, and not printed by FreeCAD."""
    return bool(dimension.Arbitrary or "%" not in dimension.FormatSpec)


def typed_text(dimension: DocumentObject, size_mm: float) -> wording.Typed | None:
    """Return the text around the size, unless it was typed over with something else."""
    typed = wording.split_text(dimension.FormatSpec, size_mm, literal=is_literal(dimension))
    return None if typed is None or typed.is_thread else typed


def reusable(view: View, own: list[DocumentObject], callout: Callout) -> DocumentObject | None:
    """Return the user's own dimension of a callout's feature, first one with a tolerance."""
    found = [
        (not (typed.tolerance or dimension.OverTolerance or dimension.UnderTolerance), dimension)
        for dimension in own
        if is_attached(view, dimension, callout)
        and (typed := typed_text(dimension, callout.size_mm))
    ]
    return min(found, key=lambda entry: entry[0])[1] if found else None


def take_over(dimension: DocumentObject, callout: Callout) -> None:
    """Tag a user's dimension, remembering its text for when the specification is deleted."""
    values = text_properties(dimension)
    original = {name: getattr(value, "Value", value) for name, value in values.items()}
    tags.write(dimension, key=callout.key, ids=callout.ids, original=original)


def create(sight: Sight, callout: Callout, style: Style, **tag: object) -> DocumentObject:
    """Make a dimension that is on no page yet; until it is, TechDraw does not measure it."""
    dimension = sight.view.obj.Document.addObject("TechDraw::DrawViewDimension", "Dimension")
    attach(dimension, sight)
    properties = wording.text_properties(callout, None, style)
    _set_text(dimension, properties)
    tags.write(dimension, **tag, size=callout.size_mm, written=properties["FormatSpec"])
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
    if records.update(dimension, Type=kind):
        records.update(dimension, FormatSpec=text)  # a new type resets it
    ends = sight.edges
    if kind in ("DistanceX", "DistanceY") and any(edge.is_spline for edge in ends):
        # TechDraw takes seconds, at every recompute, to measure between parallel splines.
        label = Vector(dimension.X.Value, dimension.Y.Value, 0) * (1 / sight.view.scale)
        ends = _nearest_corners(sight, label) or ends
    names = [edge.name for edge in ends]
    if names != [name for _, some in dimension.References2D for name in some]:
        dimension.References2D = [(sight.view.obj, name) for name in names]
    if dimension.References3D:
        dimension.References3D = []
    records.update(dimension, MeasureType="Projected")


def _nearest_corners(sight: Sight, label: Vector) -> tuple[Edge, ...]:
    corners = []
    for trace in sight.traces:
        on_face = [v for v in sight.view.vertices if trace.contains(v.points, MATCH_MM)]
        if not on_face:
            return ()
        corners.append(min(on_face, key=lambda vertex: (vertex.points[0] - label).Length))
    return tuple(corners)


def wanted_text(dimension: DocumentObject, callout: Callout, style: Style) -> dict[str, Any]:
    return wording.text_properties(callout, _around(dimension, callout.size_mm), style)


def _around(dimension: DocumentObject, size_mm: float) -> wording.Typed:
    """Return the user's own words around the size: as remembered, unless they were edited since."""
    tag = tags.read(dimension)
    is_as_written = tag.get("lost") or tag.get("written") == dimension.FormatSpec
    typed = None if is_as_written else typed_text(dimension, tag.get("size", size_mm))
    if typed is None:
        return wording.Typed(str(tag.get("prefix", "")), "", str(tag.get("suffix", "")))
    return wording.own_text(typed)


def says_right(dimension: DocumentObject, callout: Callout, style: Style) -> bool:
    wanted = wanted_text(dimension, callout, style)
    if not wanted["ArbitraryTolerances"]:  # then only the zero values matter
        wanted = {name: wanted[name] for name in wanted if "Tolerance" not in name}
        wanted.update(OverTolerance=0.0, UnderTolerance=0.0)
    elif wanted["EqualTolerance"]:  # FreeCAD fills in the lower side itself
        del wanted["UnderTolerance"], wanted["FormatSpecUnderTolerance"]
    return not any(records.differs(dimension, name, value) for name, value in wanted.items())


def write_text(dimension: DocumentObject, callout: Callout, style: Style) -> None:
    around = _around(dimension, callout.size_mm)
    properties = wording.text_properties(callout, around, style)
    _set_text(dimension, properties)
    words = {"prefix": around.prefix, "suffix": around.suffix, "written": properties["FormatSpec"]}
    tags.write(dimension, size=callout.size_mm, lost=False, **words)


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
        typed = _around(dimension, 0)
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
    if dimension.EqualTolerance and not properties["EqualTolerance"]:
        dimension.EqualTolerance = False
    for name in wording.TEXT_PROPERTIES:
        if name in properties and records.differs(dimension, name, properties[name]):
            setattr(dimension, name, properties[name])


def recompute(dimension: DocumentObject) -> None:
    dimension.recompute()
    dimension.purgeTouched()


def is_placed_by_us(dimension: DocumentObject) -> bool:
    return tags.read(dimension).get("placed") == _place(dimension)


def place(dimension: DocumentObject, sight: Sight, centre: complex) -> None:
    """Move a dimension, perhaps to other edges; it needs a recompute after that."""
    at = centre - label_shift(dimension, 1 if sight.circle else flat(sight.traces[0].across))
    dimension.X, dimension.Y = at.real, at.imag
    if not sight.circle or dimension.References2D[0][1] != (sight.edges[0].name,):
        attach(dimension, sight)
    tags.write(dimension, placed=_place(dimension), anchor=sight.anchor)


def label_centre(dimension: DocumentObject, across: complex = 1) -> complex:
    return complex(dimension.X.Value, dimension.Y.Value) + label_shift(dimension, across)


def label_shift(dimension: DocumentObject, across: complex = 1) -> complex:
    """Return the way from a dimension's position to the middle of a label that runs `across`."""
    if compat.CENTRES_LABELS:
        return 0
    lower = -2.1j * layout.reading(across)
    if dimension.EqualTolerance:
        return lower
    whole = text_properties(dimension)
    bare = whole | {"OverTolerance": 0, "UnderTolerance": 0}
    # Half the deviations' width, which `printed_length` estimates with room to spare.
    return lower + 0.3 * (wording.printed_length(whole, 1) - wording.printed_length(bare, 1))


def label_of(dimension: DocumentObject, size_mm: float) -> layout.Label:
    properties = text_properties(dimension)
    tag = tags.read(dimension)
    is_users = not tag or "original" in tag
    zoom = text_zoom_of(dimension) if is_users else tag.get("zoom", 1)
    stretch = compat.lettering(is_boxed=dimension.TheoreticalExact).stretch
    length = wording.printed_length(properties, size_mm) * stretch + (
        2.5 if compat.CENTRES_LABELS else 4
    )
    is_tall = not properties["EqualTolerance"] or properties["TheoreticalExact"]
    return layout.Label(zoom * (length + 2 * properties["TheoreticalExact"]), is_tall, zoom)


def footprint(view: View, dimension: DocumentObject) -> Spot:
    """Return the room that a dimension takes where it stands."""
    centre, edges = label_centre(dimension), referenced_edges(view, dimension)
    label, tag = label_of(dimension, dimension.getRawValue()), tags.read(dimension)
    ends = [[flat(end) * view.scale for end in edge.ends] for edge in edges if edge.ends]
    if edges and edges[0].centre is not None and not ends:
        hub = flat(edges[0].centre) * view.scale
        if tag and "original" not in tag:
            return layout.leader_spot(hub, edges[0].radius * view.scale, label, centre)
        return Spot([label.box(centre, (centre - hub) / (abs(centre - hub) or 1))], [(hub, centre)])
    if len(ends) not in (1, 2) or not dimension.Type.startswith("Distance"):
        return Spot([label.box(centre, 1)])
    sides = [[end] for end in ends[0]] if len(ends) == 1 else ends
    first, second = (min(side, key=lambda end: abs(end - centre)) for side in sides)
    between = (sides[0][-1] - sides[0][0]) * 1j or second - first or 1
    across = {"DistanceX": 1, "DistanceY": 1j}.get(dimension.Type, between / abs(between))
    return layout.linear_spot((first, second), across, label, label_centre(dimension, across))


def _place(dimension: DocumentObject) -> list[float]:
    return [round(dimension.X.Value, 1) + 0.0, round(dimension.Y.Value, 1) + 0.0]
