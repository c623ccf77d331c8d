# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a draughtsman would not let pass, though every number is right."""

import json
import runpy
from itertools import combinations, pairwise, product

import Part
import pytest
from building import (
    Y,
    Z,
    add,
    dimensions,
    link,
    page,
    plate,
    recompute,
    reshape,
    rod,
    stated,
    symbols,
    tube,
    view,
)
from FreeCAD import Vector

import fitbench
from fitbench.resources import resource


def leader(symbol):
    tip = Vector(symbol.X.Value, symbol.Y.Value)
    path = [tip + Vector(*point) for point in json.loads(symbol.FitBenchCallout)["stand"]["path"]]
    return [Part.makeLine(a, b) for a, b in pairwise([tip, *path])]


def fits(doc):
    return [d for d in dimensions(doc) if "/" in d.FormatSpec]


def forked_housing(doc):
    add(doc, "Housing", tube(70, 40, 80).cut(rod(50, 40, 20)))
    fitbench.assign(doc, "H7", "@20,0,10", "@20,0,70")


def test_bores_in_line_state_their_fit_at_each_part_that_they_hold(doc):
    forked_housing(doc)
    bush = add(doc, "Bush", tube(40, 20, 16), (200, 0, 0))
    fitbench.assign(doc, "p6", "@220,0,8")
    bush.Visibility = False
    link(doc, "Lower", bush, (0, 0, 2))
    link(doc, "Upper", bush, (0, 0, 62))
    fitbench.annotate(doc)
    lower, upper = (Vector(d.X.Value, d.Y.Value) for d in fits(doc))
    assert (upper - lower).Length > 40 * fits(doc)[0].References2D[0][0].Scale
    assert stated(doc).count(("2× Ø%.3w H7", 40)) == 1
    assert (fitbench.annotate(doc).added, fitbench.check(doc)) == ([], [])
    doc.removeObject("Upper")
    recompute(doc)
    fitbench.annotate(doc)
    assert (len(fits(doc)), fitbench.check(doc)) == (1, [])


def test_a_pin_through_two_lugs_has_one_fit(doc):
    forked_housing(doc)
    add(doc, "Pin", rod(40, 90, -5))
    fitbench.assign(doc, "g6", "@20,0,40")
    fitbench.annotate(doc)
    assert [d.FormatSpec for d in fits(doc)] == ["Ø%.3w H7/g6"]


def test_no_two_leaders_cross_on_the_demos_sheets():
    example = runpy.run_path(str(resource("examples", "gearbox.py")))
    doc = example["build"]()
    example["specify"](doc)
    assert fitbench.annotate(doc).crowded == []
    gaps = [
        a.distToShape(b)[0]
        for one, other in combinations([*symbols(doc, "Roughness"), *symbols(doc, "Frame")], 2)
        if one.OnView is other.OnView
        for a, b in product(leader(one), leader(other))
    ]
    assert min(gaps) > 1


def test_recesses_get_a_section_and_the_width_goes_across_the_view_that_its_arrows_bar(doc):
    bored = plate((8, 10, 12), (8, 10, 150), size=(18, 162, 45))
    add(doc, "Block", bored.cut([rod(12, 15, 15, 10, y) for y in (12, 150)]))
    fitbench.assign(doc, "H7", "@16,12,22", "@16,150,22")
    done = fitbench.annotate(doc)
    sizes = sorted(round(d.getRawValue()) for d in doc.findObjects("TechDraw::DrawViewDimension"))
    assert (done.crowded, sizes) == ([], [12, 18, 45, 162])


@pytest.mark.parametrize("covered", [0, 1])
def test_a_length_leaves_a_view_that_has_no_room_for_another(doc, covered):
    part, sheet = add(doc, "Plate", plate()), page(doc)
    drawn = [view(sheet, [part], Z, X=100, Y=190), view(sheet, [part], Y * -1, X=320, Y=190)]
    cover = doc.addObject("TechDraw::DrawViewSymbol", "Cover")
    sheet.addView(cover)
    cover.Symbol = '<svg xmlns="http://www.w3.org/2000/svg" width="210mm" height="380mm"/>'
    cover.X, cover.Y = drawn[covered].X, 150
    fitbench.assign(doc, "±0.1", "@0,30,5", "@100,30,5")
    done = fitbench.annotate(doc)
    assert (done.added, done.crowded, done.new_pages) == (["Plate: 100 ±0.1"], [], [])
    assert [d.References2D[0][0] for d in dimensions(doc)] == [drawn[1 - covered]]


def framed_bore(doc):
    part = add(doc, "Plate", plate((10, 30, 30)))
    view(page(doc), [part], Z)
    fitbench.assign(doc, "datum A", "@0,30,5")
    for text in ("H7", "parallelism Ø0.1 A"):
        fitbench.assign(doc, text, "@35,30,5")
    fitbench.annotate(doc)
    return part, *dimensions(doc), *symbols(doc, "Frame")


def test_a_label_stays_when_its_edge_is_renumbered_or_off_by_a_hair(doc):
    part, size, _ = framed_bore(doc)
    before = size.X, size.Y, size.References2D
    obstacle = doc.addObject("TechDraw::DrawViewAnnotation", "Obstacle")
    doc.Page.addView(obstacle)
    obstacle.X, obstacle.Y = size.X.Value + 200, size.Y.Value + 160
    reshape(part, plate((4, 5, 50), (10, 30, 30), (4, 5, 5), size=(100, 60.2, 10)))
    assert (size.X, size.Y, size.getRawValue()) == (*before[:2], pytest.approx(10))
    assert size.References2D != before[2]


def test_a_wide_frame_reaches_away_from_its_hole_wherever_the_label_goes(doc):
    part = add(doc, "Plate", plate((10, 30, 30), (10, 170, 30), size=(200, 60, 10)))
    drawn, bores = view(page(doc), [part], Z), ("@35,30,5", "@175,30,5")
    fitbench.assign(doc, "datum A", "@50,0,5")
    fitbench.assign(doc, "H7", *bores)
    fitbench.assign(doc, "parallelism Ø0.0125 M P 12.5 A", *bores)
    cover = doc.addObject("TechDraw::DrawViewSymbol", "Cover")
    doc.Page.addView(cover)
    cover.Symbol = '<svg xmlns="http://www.w3.org/2000/svg" width="110mm" height="300mm"/>'
    sides = []
    for x, sizes in ((85, "class"), (315, "both"), (195, "class")):
        cover.X, cover.Y = x, 150
        fitbench.annotate(doc, sizes=sizes)
        (size,), (frame,) = dimensions(doc), symbols(doc, "Frame")
        hub = drawn.getEdgeByIndex(int(size.References2D[0][1][0][4:])).Curve.Center.x
        left, _, right, _ = json.loads(frame.FitBenchCallout)["boxes"][0]
        middle = frame.X.Value - drawn.X.Value + (left + right) / 2
        assert frame.OnDimension is size and (middle - size.X.Value) * (size.X.Value - hub) > 0
        sides.append(size.X.Value > hub)
    assert set(sides) == {True, False}
