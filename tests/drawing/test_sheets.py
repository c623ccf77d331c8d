# SPDX-License-Identifier: LGPL-2.1-or-later
"""Frames, patterns, tables, settings and finished sheets."""

import xml.etree.ElementTree as ET

import Part
import pytest
from building import (
    X,
    Y,
    Z,
    add,
    bushed_shaft,
    circle,
    dimension,
    dimensions,
    line,
    page,
    plate,
    recompute,
    reopen,
    reshape,
    rod,
    stated,
    stepped,
    symbols,
    tube,
    view,
)
from FreeCAD import Vector
from pytest import approx

import fitbench
from fitbench import FitbenchError
from fitbench.standards.geometric import CHARACTERISTICS

CORNERS = [(8, x, y) for x in (15, 85) for y in (15, 45)]


def words(symbol):
    return [text.text for text in ET.fromstring(symbol.Symbol).findall(".//{*}text")]


def place(obj):
    return approx((obj.X.Value, obj.Y.Value), abs=0.01)


def holes(doc):
    return [feature for feature in fitbench.features(doc) if feature.kind == "hole"]


def overall(doc):
    found = set(doc.findObjects("TechDraw::DrawViewDimension")) - set(dimensions(doc))
    return sorted((d.FormatSpec, round(d.getRawValue(), 3)) for d in found)


def test_a_pattern_is_stated_once_with_its_frame_under_its_size(doc):
    drawn = view(page(doc), [add(doc, "Plate", plate(*CORNERS))], Z)
    for text, face in (("datum A", "@50,30,0"), ("datum B", "@0,30,5"), ("datum C", "@50,0,5")):
        fitbench.assign(doc, text, face)
    fitbench.assign(doc, "H7", *holes(doc))
    fitbench.assign(doc, "position Ø0.1 M A B C", *holes(doc))
    done = fitbench.annotate(doc)
    assert (done.left_out, done.crowded, fitbench.check(doc, hints=True)) == ([], [], [])
    exact = sorted(round(d.getRawValue()) for d in dimensions(doc) if d.TheoreticalExact)
    ((size,), (frame,)) = (
        [d for d in dimensions(doc) if not d.TheoreticalExact],
        symbols(doc, "Frame"),
    )
    assert (size.FormatSpec, exact) == ("4× Ø%.3w H7", [15, 15, 45, 85])
    assert words(frame) == ["Ø0.1", "M", "A", "B", "C"]
    x, y = frame.X.Value, frame.Y.Value
    assert 0 < drawn.Y.Value + size.Y.Value - y < 10
    size.X, size.Y = size.X.Value + 20, size.Y.Value + 9
    recompute(doc)
    assert place(frame) == (x + 20, y + 9)
    fitbench.annotate(doc)
    assert place(frame) == (x + 20, y + 9)


def test_a_pattern_forms_and_breaks(doc):
    view(page(doc), [add(doc, "Plate", plate(*CORNERS))], Z)
    fitbench.assign(doc, "H7", *holes(doc)[1:])
    fitbench.annotate(doc)
    assert stated(doc) == [("Ø%.3w H7", 8)] * 3
    fitbench.assign(doc, "H7", holes(doc)[0])
    assert (stated(doc), fitbench.check(doc)) == ([("4× Ø%.3w H7", 8)], [])
    fitbench.assign(doc, "H8", holes(doc)[3])
    assert not any("×" in text for text, _ in stated(doc))
    fitbench.annotate(doc)
    assert sorted(text[-2:] for text, _ in stated(doc)) == ["H7", "H7", "H7", "H8"]


def test_frames_stack_point_at_their_surface_and_stay_where_they_were_moved(doc):
    view(page(doc), [add(doc, "Shaft", stepped((20, 30), (30, 40)))], Y, right=Z)
    fitbench.assign(doc, "datum A", "@10,0,15")
    first, second = (
        fitbench.assign(doc, text, "@15,0,50")[0] for text in ("runout 0.02 A", "roundness 0.01")
    )
    fitbench.annotate(doc)
    (frame,), (datum,) = symbols(doc, "Frame"), symbols(doc, "Datum")
    assert (words(frame), abs(frame.OffsetY.Value), abs(datum.OffsetY.Value)) == (
        ["0.02", "A", "0.01"],
        approx(15),
        approx(10),
    )
    frame.X = frame.X.Value + 4
    moved = place(frame)
    fitbench.remove(doc, first)
    fitbench.assign(doc, "roundness 0.005", *second.refs)
    assert (symbols(doc, "Frame"), words(frame), (frame.X.Value, frame.Y.Value)) == (
        [frame],
        ["0.005"],
        moved,
    )
    reshape(doc.Shaft, rod(20, 30))
    assert words(frame) == ["?"]


def test_every_sign_is_a_path_of_its_own():
    from fitbench.drawing.figures.frames import sign

    pictures = {sign(name).svg() for name in CHARACTERISTICS}
    assert len(pictures) == 14
    assert not any("<text" in picture for picture in pictures)


def test_a_cone_and_a_free_form_take_symbols(doc):
    add(doc, "Cone", Part.makeCone(20, 8, 50))
    wave = Part.BSplineCurve()
    wave.interpolate([Vector(0, 20, 0), Vector(20, 28, 0), Vector(45, 17, 0), Vector(70, 24, 0)])
    sides = Part.makePolygon([Vector(70, 24, 0), Vector(70, 0, 0), Vector(), Vector(0, 20, 0)])
    add(
        doc,
        "Cam",
        Part.Face(Part.Wire([wave.toShape(), *sides.Edges])).extrude(Z * 10),
        (100, 0, 0),
    )
    fitbench.assign(doc, "roundness 0.02", "Cone.Face1")
    fitbench.assign(doc, "Ra 0.8, process <ground> & {lapped}", "Cone.Face1")
    fitbench.assign(doc, "surface profile 0.2", "@120,28,5")
    done = fitbench.annotate(doc)
    assert (len(done.added), done.left_out) == (3, [])
    assert words(symbols(doc, "Roughness")[0]) == ["Ra 0.8", "<ground> & {lapped}"]


@pytest.mark.parametrize(
    ("options", "text", "stacked"),
    [
        ({}, "Ø%.3w f7", None),
        ({"sizes": "both"}, "Ø%.3w f7", ("-0.025", "-0.050")),
        ({"sizes": "deviations"}, "Ø%.3w", ("-0.025", "-0.050")),
        ({"sizes": "limits"}, "Ø40.450 - 40.475", None),
        ({"standard": "ESKD", "sizes": "both"}, "Ø40,5f7", ("-0,025", "-0,050")),
        # 40.450 and 40.475 mm are 1.592520 and 1.593504 in; the limits are rounded inwards.
        ({"units": "inch"}, "Ø1.5945", ("-0.00100", "-0.00198")),
        ({"units": "inch", "sizes": "limits"}, "Ø1.59252 - 1.59350", None),
    ],
)
def test_the_ways_to_write_a_size(doc, options, text, stacked):
    add(doc, "Shaft", rod(40.5, 60))
    fitbench.assign(doc, "f7", "Shaft.Face1")
    fitbench.annotate(doc)
    fitbench.configure(doc, **options)
    (size,) = dimensions(doc)
    found = (
        (size.FormatSpecOverTolerance, size.FormatSpecUnderTolerance)
        if size.ArbitraryTolerances
        else None
    )
    assert (size.FormatSpec, found, fitbench.check(doc)) == (text, stacked, [])
    fitbench.configure(doc, standard="ISO", sizes="class", units="mm")
    assert (size.FormatSpec, size.ArbitraryTolerances, size.Arbitrary) == ("Ø%.3w f7", False, False)


def test_a_finished_sheet(doc, tmp_path):
    doc.Company = "A & B <Works>"
    add(doc, "Bush", tube(50, 30, 40))
    fitbench.assign(doc, "H7", "@15,0,20")
    fitbench.assign(doc, "Ra 6.3, default", "@15,0,20")
    fitbench.annotate(doc, general="fK")
    doc = reopen(doc, tmp_path / "bush.FCStd")
    fields = doc.Sheet.Template.EditableTexts
    assert [fields[k] for k in ("Title", "Owner", "GeneralTolerances", "Sheet")] == [
        "Bush",
        "A & B <Works>",
        "ISO 2768-fK",
        "1/1",
    ]
    assert fields["Scale"] in ("1:1", "2:1") and fields["Paper"] in ("A4", "A3")
    assert (abs(doc.Section.XDirection.z), overall(doc)) == (1, [("%.3w", 40), ("Ø%.3w", 50)])
    assert words(symbols(doc, "FitTable")[0])[1::2] == ["Ø30 H7", "+0.021", "0"]
    assert words(symbols(doc, "GeneralRoughness")[0]) == ["Ra 6.3"]
    assert len(symbols(doc, "Lines")) == 2
    before = {s.Name: s.Symbol for s in symbols(doc, "Lines")}
    reshape(doc.Bush, tube(56, 30, 44))
    assert overall(doc) == [("%.3w", 44), ("Ø%.3w", 56)]
    assert all(s.Symbol != before[s.Name] for s in symbols(doc, "Lines"))
    fitbench.configure(doc, standard="ESKD", fit_table="hidden")
    assert "Лист 1" in doc.Sheet.Template.EditableTexts["Sheet"]
    assert (symbols(doc, "FitTable"), words(symbols(doc, "GeneralRoughness")[0])) == (
        [],
        ["Ra 6,3"],
    )
    assert words(symbols(doc, "GeneralNote")[0]) == ["Общие допуски по ГОСТ 30893.2-fK"]


def test_an_overall_size_that_would_close_a_chain_is_auxiliary(doc):
    add(doc, "Shaft", stepped((20, 30), (30, 40)))
    fitbench.assign(doc, "±0.1", "@0,0,0", "@13,0,30")
    fitbench.annotate(doc)
    assert ("%.3w", 70) in overall(doc)
    fitbench.assign(doc, "±0.1", "@13,0,30", "@0,0,70")
    fitbench.annotate(doc)
    assert ("(%.3w)", 70) in overall(doc)


def test_neighbours_are_hatched_differently_and_a_shaft_not_at_all(doc):
    from fitbench.drawing.reading import views
    from fitbench.drawing.sheets import underlay

    bushed_shaft(doc)
    add(doc, "Case", tube(90, 70, 30), (0, 0, 10))
    fitbench.assign(doc, "H7/g6", "@20,0,25", "@20,0,25")
    fitbench.assign(doc, "H7/k6", "@35,0,25", "@35,0,25")
    fitbench.annotate(doc)
    section = views.View(doc.Section)
    slopes = {}
    for a, b in underlay.hatching(section):
        radius = abs((a + b).imag) / 2 / section.scale
        slopes.setdefault("shaft" if radius < 20 else "bush" if radius < 35 else "case", set()).add(
            round((b - a).imag / (b - a).real)
        )
    assert (sorted(slopes), slopes["bush"] | slopes["case"], len(slopes["bush"])) == (
        ["bush", "case"],
        {1, -1},
        1,
    )


def test_a_small_hole_is_dimensioned_in_the_detail_that_shows_it(doc):
    part, sheet = add(doc, "Plate", plate((2, 80, 40), (30, 30, 30))), page(doc)
    base = view(sheet, [part], Z)
    detail = view(
        sheet,
        [part],
        Z,
        kind="DrawViewDetail",
        BaseView=base,
        AnchorPoint=Vector(31, 9, 0),
        Radius=6,
        Scale=5,
        X=330,
    )
    fitbench.assign(doc, "H7", *holes(doc))
    assert fitbench.annotate(doc).new_pages == []
    assert {round(d.getRawValue()): d.References2D[0][0] for d in dimensions(doc)} == {
        2: detail,
        30: base,
    }


def test_assigning_from_a_selection_on_the_page(doc):
    sheet, parts = page(doc), list(bushed_shaft(doc))
    side = view(sheet, parts[:1], Y, right=Z)
    top = view(sheet, parts, Z, right=X, X=320)
    assert [s.text for s in fitbench.assign(doc, "H7/g6", (top, circle(top, 40)))] == [
        "Ø40 H7",
        "Ø40 g6",
    ]
    with pytest.raises(FitbenchError, match="between two parts"):
        fitbench.assign(doc, "Ra 0.8", (top, circle(top, 40)))
    (runout,) = fitbench.assign(doc, "datum A", f"{side.Name}.{line(side, 45)}")
    assert runout.refs == (fitbench.mates(doc)[0].shaft,)
    assert fitbench.assign(doc, "Ra 1.6", (side, line(side, 40)))[0].surfaces[0].kind == "plane"
    mine = dimension(side, "DistanceX", [line(side, 45)], "%.2f")
    assert fitbench.assign(doc, "±0.1", mine)[0].text == "45 ±0.1"


def test_a_typed_tolerance_that_contradicts_the_model_is_an_error(doc):
    drawn = view(page(doc), [add(doc, "Plate", plate((40, 30, 30)))], Z)
    mine = dimension(drawn, "Diameter", [circle(drawn, 40)], "Ø%.2f H8")
    fitbench.assign(doc, "H7", *holes(doc))
    assert [(p.object, "says H8" in p.message) for p in fitbench.check(doc)] == [(mine.Name, True)]
