# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read the tolerances that were typed on a drawing's dimensions, and find their faces."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence

from fitbench.drawing import compat, dimensions, tags, wording
from fitbench.drawing.reading import views
from fitbench.drawing.reading.matching import Trace, plane_trace, project
from fitbench.drawing.reading.measuring import measures
from fitbench.drawing.reading.views import MATCH_MM, Edge, View
from fitbench.errors import FitbenchError
from fitbench.model.compat import DocumentObject, shows_millimetres
from fitbench.model.geometry.surfaces import Surface
from fitbench.model.geometry.vectors import clean_size
from fitbench.model.instances import Instance, Site
from fitbench.model.sketches import Dimension
from fitbench.model.snapshot import Snapshot
from fitbench.standards.designations import Designation, parse_designation
from fitbench.standards.deviations import Deviations
from fitbench.standards.fits import FitClasses
from fitbench.standards.geometric import with_envelope
from fitbench.standards.iso286 import ToleranceClass
from fitbench.standards.text import NUMBER, normalise, to_float

_SIZE_TYPES = ("Diameter", "Distance", "DistanceX", "DistanceY")


def drawing_dimensions(model: Snapshot) -> Iterator[Dimension]:
    """Yield the user's dimensions that carry a tolerance."""
    compat.settle()
    is_metric = shows_millimetres(model.doc)
    followed = views.part_views(model.doc)
    for obj in model.doc.findObjects("TechDraw::DrawViewPart"):
        view = View(obj)
        for dimension in dimensions.on_view(obj):
            if tags.read(dimension) or dimension.Type not in _SIZE_TYPES:
                continue
            if not dimension.getRawValue():  # 0.20 measures nothing until asked
                dimensions.recompute(dimension)
            size_mm = clean_size(abs(dimension.getRawValue()))
            typed = dimensions.typed_text(dimension, size_mm)
            designation = typed and _designation(dimension, typed)
            if typed and designation:
                is_diameter = dimension.Type == "Diameter" or wording.has_diameter_sign(
                    typed.prefix
                )
                sites = _sites(view, dimension, designation, is_diameter) if obj in followed else []
                is_enveloped = wording.ENVELOPE.match(typed.suffix)
                spec: str | None = with_envelope(str(designation), is_enveloped)
                if not is_metric and _lacks_its_unit(dimension, typed, designation):
                    spec, sites = None, []
                yield Dimension(
                    "drawing",
                    dimension.Label,
                    "diameter" if is_diameter or len(sites) == 1 else "length",
                    size_mm,
                    spec,
                    tuple(
                        Site(model.instances_of[site.instance.part][0], site.surface).ref
                        for site in sites
                        if all(s.instance.part in model.instances_of for s in sites)
                    ),
                )


def _lacks_its_unit(
    dimension: DocumentObject, typed: wording.Typed, designation: Designation
) -> bool:
    """Deviations typed as text share the unit of the size, which FreeCAD may print in any."""
    is_text = bool(typed.tolerance or dimension.ArbitraryTolerances)
    is_class = isinstance(designation, ToleranceClass | FitClasses) and "(" not in str(designation)
    return is_text and not is_class and not dimensions.is_literal(dimension)


def _designation(dimension: DocumentObject, typed: wording.Typed) -> Designation | None:
    text = normalise(typed.tolerance[:100])
    if text[:1].isalpha():  # the class counts; deviations beside it only restate it
        text = re.sub(r" ?\([^)]*\)| [-+±0].*", "", text)
    try:
        return parse_designation(text or _stacked(dimension))[1]
    except FitbenchError:
        return None


def _stacked(dimension: DocumentObject) -> str:
    """Return the deviations that stand above each other, as they are printed."""
    values = [dimension.OverTolerance.Value, dimension.UnderTolerance.Value]
    if dimension.ArbitraryTolerances:
        for side, name in enumerate(("Over",) if dimension.EqualTolerance else ("Over", "Under")):
            text = normalise(getattr(dimension, f"FormatSpec{name}Tolerance")).lstrip("±")
            if not re.fullmatch(rf"[-+]? ?{NUMBER}", text):
                return ""
            values[side] = to_float(text)
    upper, lower = (abs(values[0]), -abs(values[0])) if dimension.EqualTolerance else values
    return str(Deviations(upper * 1000, lower * 1000))


def _sites(
    view: View, dimension: DocumentObject, designation: Designation, is_diameter: bool
) -> list[Site]:
    """Return the faces that a dimension measures; none unless just one reading fits."""
    edges = dimensions.referenced_edges(view, dimension)
    cylinders = {
        cylinder: Site(instance, cylinder)
        for instance in view.instances
        for cylinder in instance.scan.cylinders
        if cylinder.is_feature and _is_measured(view, dimension, edges, instance, [cylinder])
    }
    holes = [site for cylinder, site in cylinders.items() if cylinder.is_hole]
    shafts = [site for cylinder, site in cylinders.items() if not cylinder.is_hole]
    if isinstance(designation, FitClasses):
        return holes + shafts if len(holes) == len(shafts) == 1 else []
    if isinstance(designation, ToleranceClass):
        found = [[site] for site in (holes if designation.is_hole else shafts)]
    else:
        found = [[site] for site in holes + shafts]
    if not is_diameter:
        found += [s for i in view.instances for s in _lengths(view, dimension, edges, i)]
    return found[0] if len(found) == 1 else []


def _is_measured(
    view: View,
    dimension: DocumentObject,
    edges: Sequence[Edge],
    instance: Instance,
    surfaces: Sequence[Surface],
) -> bool:
    return any(
        measures(dimension.Type, edges, shape) for shape in project(view, instance, surfaces)
    )


def _lengths(
    view: View, dimension: DocumentObject, edges: Sequence[Edge], instance: Instance
) -> list[list[Site]]:
    """Return a pair of faces at the dimension's ends; coplanar faces give the same length."""
    ends = [end for edge in edges for end in edge.ends or ()]
    touched: list[tuple[Site, Trace]] = [
        (site, trace)
        for plane in sorted(
            instance.scan.planes, key=lambda p: -view.depth(instance.frame.point(p.centre))
        )
        if (trace := plane_trace(view, site := Site(instance, plane)))
        and any(map(trace.holds, ends))
    ]
    pairs = (
        [first, second]
        for i, (first, a) in enumerate(touched)
        for second, b in touched[i + 1 :]
        if (a.across - b.across).Length < 1e-4
        and abs(a.level - b.level) > MATCH_MM
        and measures(dimension.Type, edges, (a, b))
    )
    return [pair] if (pair := next(pairs, None)) else []
