# SPDX-License-Identifier: LGPL-2.1-or-later
import math

import FreeCAD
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
    edges,
    line,
    link,
    padded_body,
    page,
    plate,
    recompute,
    reopen,
    reshape,
    rod,
    stated,
    stepped,
    symbols,
    view,
    without_observer,
)
from FreeCAD import Placement, Rotation, Vector
from pytest import approx

import fitbench

SEAT, BORE = "@20,0,25", "@10,30,5"


def drawn_plate(doc, **properties):
    part = add(doc, "Plate", plate((40, 30, 30), (10, 80, 15)))
    return part, view(page(doc), [part], Z, **properties)


def measured_centre(size):
    drawn, (name,) = size.References2D[0]
    point = drawn.getEdgeByIndex(int(name[4:])).Curve.Center
    return round(point.x, 2), round(point.y, 2)


def test_without_a_page_the_assembly_and_each_part_get_a_sheet(doc):
    bushed_shaft(doc)
    fitbench.assign(doc, "H7/g6", SEAT, SEAT)
    fitbench.assign(doc, "+0.1/0", "@23,0,10", "@0,0,55")
    fitbench.assign(doc, "Ra 0.8", "@20,0,50")
    before = len(doc.Objects)
    done = fitbench.annotate(doc)
    assert (len(done.new_pages), len(done.added), done.left_out) == (3, 5, [])
    expected = [("%.3w", 45), ("Ø%.3w H7", 40), ("Ø%.3w H7/g6", 40), ("Ø%.3w g6", 40)]
    assert stated(doc) == expected
    assert [">Ra 0.8<" in symbol.Symbol for symbol in symbols(doc, "Roughness")] == [True]
    count, again = len(doc.Objects), fitbench.annotate(doc)
    assert (again.added, again.updated, len(doc.Objects)) == ([], [], count)
    assert fitbench.check(doc) == []
    while doc.UndoNames[0] == "Annotate":
        doc.undo()
    assert len(doc.Objects) == before


def test_a_paused_page_is_annotated_and_stays_paused(doc):
    drawn_plate(doc)
    doc.Page.KeepUpdated = False
    fitbench.assign(doc, "H7", BORE)
    done = fitbench.annotate(doc)
    assert (done.new_pages, done.left_out, stated(doc)) == ([], [], [("Ø%.3w H7", 40)])
    assert not doc.Page.KeepUpdated


def test_a_size_that_techdraw_does_not_measure_is_left_off_and_listed(doc):
    drawn_plate(doc)
    fitbench.assign(doc, "H7", BORE)
    fitbench.assign(doc, "datum A", "@0,30,5")
    fitbench.assign(doc, "parallelism Ø0.1 A", BORE)
    general = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    switches = "GlobalUpdateDrawings", "AllowPageOverride"
    try:
        for name in switches:
            general.SetBool(name, False)
        done = fitbench.annotate(doc)
    finally:
        for name in switches:
            general.RemBool(name)
    assert done.left_out == ["Plate: Ø40 H7: TechDraw does not measure this size"]
    assert (len(done.added), stated(doc), len(symbols(doc, "Frame"))) == (2, [], 1)
    assert fitbench.annotate(doc).added == ["Plate: Ø40 H7"]


def test_deviations_are_our_own_text(doc):
    drawn_plate(doc)
    fitbench.assign(doc, "F8", BORE)
    fitbench.assign(doc, "±0.015", "@50,50,0", "@50,50,10")
    fitbench.annotate(doc, deviations=True)
    bore, width = dimensions(doc)
    assert (bore.FormatSpecOverTolerance, bore.FormatSpecUnderTolerance) == ("+0.064", "+0.025")
    assert (bore.OverTolerance.Value, bore.UnderTolerance.Value) == approx((0.064, 0.025))
    assert (width.EqualTolerance, width.FormatSpecOverTolerance) == (True, "0.015")
    assert bore.ArbitraryTolerances
    assert fitbench.check(doc) == []
    fitbench.annotate(doc, deviations=False)
    assert (bore.FormatSpec, bore.OverTolerance.Value) == ("Ø%.3w F8", 0)


@pytest.mark.parametrize(
    ("typed", "expected"),
    [
        ("2× ⌀%.1f THRU", "2× ⌀%.3w H7 THRU"),
        ("Ø%.2f h11", "Ø%.3w H7"),
        ("%.2f +0.2/-0.1 deep", "Ø%.3w H7 deep"),
    ],
)
def test_a_users_dimension_is_reused_where_it_stands(doc, typed, expected):
    _, drawn = drawn_plate(doc)
    mine = dimension(drawn, "Diameter", [circle(drawn, 40)], typed, X=-33, Y=44)
    other = dimension(drawn, "Diameter", [circle(drawn, 10)], "Ø%.2f")
    fitbench.assign(doc, "H7", BORE)
    fitbench.annotate(doc)
    assert dimensions(doc) == [mine, other]
    assert (mine.FormatSpec, mine.X.Value, mine.Y.Value) == (expected, -33, 44)
    assert other.FormatSpec == "Ø%.2f"


def test_removing_a_specification_gives_a_users_dimension_back_and_deletes_ours(doc):
    _, drawn = drawn_plate(doc)
    mine = dimension(drawn, "DistanceX", [line(drawn, 100)], "L=%.1f")
    stored = fitbench.assign(doc, "h11", "@0,30,5", "@100,30,5") + fitbench.assign(doc, "H7", BORE)
    fitbench.annotate(doc)
    assert stated(doc) == [("L=%.3w h11", 100), ("Ø%.3w H7", 40)]
    fitbench.remove(doc, *stored)
    assert (dimensions(doc), mine.FormatSpec) == ([mine], "L=%.1f")


def test_typed_over_text_is_left_alone(doc):
    _, drawn = drawn_plate(doc)
    mine = dimension(drawn, "Diameter", [circle(drawn, 10)], "M12 tapped", Arbitrary=True)
    fitbench.assign(doc, "H7", "@75,15,5")
    fitbench.annotate(doc)
    assert (mine.FormatSpec, len(dimensions(doc))) == ("M12 tapped", 2)


@pytest.mark.parametrize(
    ("properties", "centre"),
    [({"Scale": 2}, (10, -15)), ({"Rotation": 90}, (15, 10)), ({"right": Y}, (-15, -10))],
)
def test_the_right_one_of_equal_holes_in_scaled_and_turned_views(doc, properties, centre):
    part = add(doc, "Plate", plate((10, 20, 15), (10, 60, 15), (10, 60, 45)))
    view(page(doc), [part], Z, **properties)
    fitbench.assign(doc, "H7", "@55,15,5")
    assert fitbench.annotate(doc).new_pages == []
    assert measured_centre(*dimensions(doc)) == centre


def test_a_part_in_a_moved_container(doc):
    frame = doc.addObject("App::Part", "Frame")
    part = add(doc, "Plate", plate((10, 20, 15), (10, 60, 15)), (7, 8, 9), frame)
    fitbench.assign(doc, "H7", "@62,23,14")
    frame.Placement = Placement(Vector(100, 50, 0), Rotation())
    view(page(doc), [part], Z)
    fitbench.annotate(doc)
    assert measured_centre(*dimensions(doc)) == (10, -15)


def test_a_fit_on_the_users_assembly_section(doc):
    parts, sheet = list(bushed_shaft(doc)), page(doc)
    base = view(sheet, parts, Z, X=320)
    cut = {"BaseView": base, "SectionNormal": Y * -1, "SectionOrigin": Vector(0, 0, 20)}
    section = view(sheet, parts, Y * -1, kind="DrawViewSection", **cut)
    fitbench.assign(doc, "H7/g6", SEAT, SEAT)
    assert fitbench.annotate(doc).new_pages == []
    assert stated(doc) == [("Ø%.3w H7/g6", 40)]
    assert dimensions(doc)[0].References2D[0][0] is section
    assert fitbench.check(doc) == []


def test_cross_holes_get_views_of_their_own(doc):
    block = Part.makeBox(80, 50, 40)
    for diameter, start, axis in ((20, (0, 25, 20), X), (8, (15, 0, 8), Y), (6, (70, 8, 0), Z)):
        block = block.cut(Part.makeCylinder(diameter / 2, 100, Vector(*start), axis))
    add(doc, "Block", block).Placement = Placement(Vector(), Rotation(Vector(1, 2, 3), 40))
    fitbench.assign(doc, "H7", *(f for f in fitbench.features(doc) if f.kind == "hole"))
    done = fitbench.annotate(doc)
    assert (len(done.new_pages), done.left_out) == (1, [])
    assert [size for _, size in stated(doc)] == [6, 8, 20]


def test_splines_are_dimensioned_too(doc):
    add(doc, "Shaft", stepped((20, 30), (30, 20)).transformGeometry(FreeCAD.Matrix()))
    fitbench.assign(doc, "k6", "@10,0,15")
    fitbench.annotate(doc)
    assert stated(doc) == [("Ø%.3w k6", 20)]


def test_the_drawing_follows_the_model_and_the_specification(doc):
    part, _ = drawn_plate(doc)
    fitbench.assign(doc, "H7", BORE)
    fitbench.annotate(doc, deviations=True)
    (size,) = dimensions(doc)
    size.X, size.Y = 70, 70
    reshape(part, plate((6, 90, 50), (10, 80, 15), (55, 30, 30)))
    assert stated(doc) == [("Ø%.3w H7", 55)]
    assert (size.FormatSpecOverTolerance, size.X.Value) == ("+0.03", 70)
    fitbench.assign(doc, "H8", BORE)
    assert stated(doc) == [("Ø%.3w H8", 55)]
    assert fitbench.check(doc) == []


def test_a_lost_specification_leaves_no_number_on_the_page(doc):
    part, _ = drawn_plate(doc)
    fitbench.assign(doc, "H7", BORE)
    fitbench.annotate(doc)
    reshape(part, plate((10, 80, 15)))
    assert dimensions(doc)[0].FormatSpec.startswith("?")
    reshape(part, plate((40, 30, 30), (10, 80, 15)))
    assert stated(doc) == [("Ø%.3w H7", 40)]
    reshape(part, plate((10, 80, 15)))
    done = fitbench.annotate(doc)
    assert (dimensions(doc), len(done.removed), len(done.left_out)) == ([], 1, 1)


def test_check_finds_a_stale_drawing_and_annotate_mends_it(doc, tmp_path):
    drawn_plate(doc)
    fitbench.assign(doc, "H7", BORE)
    fitbench.annotate(doc, deviations=True)
    with without_observer():
        reshape(doc.Plate, plate((55, 30, 30), (10, 80, 15)))
        doc = reopen(doc, tmp_path / "plate.FCStd")
        assert {problem.kind for problem in fitbench.check(doc)} == {"drawing"}
    assert fitbench.annotate(doc).updated == ["Plate: Ø55 H7"]
    assert fitbench.check(doc) == []
    fitbench.assign(doc, "H9", "@75,15,5")
    assert "not on it yet" in fitbench.check(doc)[0].message


def test_a_roughness_symbol_stands_on_its_surface_and_moves_with_the_view(doc):
    shaft = add(doc, "Shaft", rod(30, 80))
    drawn = view(page(doc), [shaft], Y, right=Z)
    fitbench.assign(doc, "Ra 1.6", "Shaft.Face1")
    fitbench.annotate(doc)
    (symbol,) = symbols(doc, "Roughness")
    assert symbol.Y.Value == approx(160 + 15)
    assert 160 < symbol.X.Value < 240
    symbol.X = 170
    drawn.X = 250
    recompute(doc)
    assert symbol.X.Value == approx(220)
    reshape(shaft, rod(50, 80))
    fitbench.assign(doc, "Rz 6.3", "Shaft.Face1")
    assert (symbol.Y.Value, ">Rz 6.3<" in symbol.Symbol) == (approx(160 + 25), True)


def test_a_hidden_free_form_gets_a_section(doc):
    add(doc, "Hollow", Part.makeBox(30, 30, 30).cut(Part.makeSphere(8, Vector(15, 15, 15))))
    fitbench.assign(doc, "Ra 0.4", "@15,15,23")
    done = fitbench.annotate(doc)
    assert (len(done.added), len(doc.findObjects("TechDraw::DrawViewSection"))) == (1, 1)


def test_what_no_view_can_show_is_listed(doc):
    add(doc, "Plate", plate().cut([rod(8, 3, 0, 20, 30), rod(8, 3, 7, 70, 30)]))
    fitbench.assign(doc, "±0.1", "@24,30,1", "@74,30,9", between=True)
    done = fitbench.annotate(doc)
    assert (done.new_pages, len(done.left_out)) == ([], 1)


def test_with_inch_units_the_size_stays_in_millimetres(doc):
    drawn_plate(doc)
    fitbench.assign(doc, "+0.1/0", BORE)
    FreeCAD.Units.setSchema(3)
    try:
        fitbench.annotate(doc)
    finally:
        FreeCAD.Units.setSchema(0)
    assert (dimensions(doc)[0].FormatSpec, dimensions(doc)[0].Arbitrary) == ("Ø40 mm", True)


def test_tolerances_typed_on_a_drawing_are_adopted(doc):
    _, drawn = drawn_plate(doc)
    stacked = {"EqualTolerance": False, "OverTolerance": 0.2, "UnderTolerance": -0.05}
    dimension(drawn, "Diameter", [circle(drawn, 40)], "Ø%.2f H7 (+0.025/0)")
    dimension(drawn, "DistanceX", [line(drawn, 100)], "%.2f", **stacked)
    dimension(drawn, "DistanceY", [line(drawn, 60)], "60 ±0,1", Arbitrary=True)
    dimension(drawn, "Diameter", [circle(drawn, 10)], "Ø%.2f g6")
    dimension(drawn, "Diameter", [circle(drawn, 10)], "M%.0f H7")
    assert [d.spec for d in fitbench.dimensions(doc)] == ["H7", "+0.2/-0.05", "±0.1", "g6"]
    adopted = fitbench.adopt(doc)
    assert [spec.text for spec in adopted.stored] == ["Ø40 H7", "100 +0.2/-0.05", "60 ±0.1"]
    assert len(adopted.left_out) == 1
    assert fitbench.annotate(doc).added == []


@pytest.mark.parametrize("sign", [" Ⓔ", "Ⓔ", " (E)"])
def test_a_typed_envelope_sign_is_adopted_and_stays_once(doc, sign):
    _, drawn = drawn_plate(doc)
    typed = dimension(drawn, "Diameter", [circle(drawn, 40)], f"Ø%.2f H7{sign} THRU")
    assert [spec.text for spec in fitbench.adopt(doc).stored] == ["Ø40 H7 Ⓔ"]
    fitbench.annotate(doc)
    assert typed.FormatSpec == "Ø%.3w H7 Ⓔ THRU"
    assert fitbench.check(doc) == []


def test_deviations_typed_beside_inches_are_not_adopted_as_millimetres(doc):
    _, drawn = drawn_plate(doc)
    dimension(drawn, "Diameter", [circle(drawn, 40)], "Ø%.3f H7")
    dimension(drawn, "DistanceX", [line(drawn, 100)], "%.3f ±0.005")
    FreeCAD.Units.setSchema(3)
    try:
        adopted = fitbench.adopt(doc)
    finally:
        FreeCAD.Units.setSchema(0)
    assert [spec.text for spec in adopted.stored] == ["Ø40 H7"]
    assert ["without a unit" in reason for reason in adopted.left_out] == [True]


def test_our_sheet_follows_a_moved_part_a_moved_bore_and_the_general_tolerance(doc):
    padded_body(doc, [(20, 30, 30)])
    fitbench.assign(doc, "H7", "@20,30,5")
    fitbench.annotate(doc)
    count = len(doc.Objects)
    doc.Body.Placement = Placement(Vector(40, 50, 60), Rotation(Vector(1, 1, 0), 35))
    recompute(doc)
    assert stated(doc) == [("Ø%.3w H7", 20)]
    doc.Bore.Placement.Base = Vector(7, 9, 0)
    doc.Tolerances.GeneralTolerance = "c"
    recompute(doc)
    assert stated(doc) == [("Ø%.3w H7", 20)]
    assert doc.Sheet.Template.EditableTexts["GeneralTolerances"] == "ISO 2768-c"
    assert (fitbench.check(doc), len(doc.Objects)) == ([], count)


def test_a_fit_typed_on_an_assembly_view_is_adopted(doc):
    drawn = view(page(doc), list(bushed_shaft(doc)), Z)
    dimension(drawn, "Diameter", [circle(drawn, 40)], "Ø%.0f H8/f7")
    fitbench.adopt(doc)
    assert fitbench.mates(doc)[0].spec == "H8/f7"
    done = fitbench.annotate(doc)
    assert (done.added, stated(doc)) == ([], [("Ø%.3w H8/f7", 40)])


def test_an_idle_refresh_changes_nothing(doc):
    class Watcher:
        def slotChangedObject(self, obj, name):
            changes.append((obj.Name, name))

    bushed_shaft(doc)
    fitbench.assign(doc, "H7/g6", SEAT, SEAT)
    fitbench.assign(doc, "Ra 0.8", "@20,0,50")
    fitbench.stackup(doc, "@30,0,40", "@0,0,55", min_mm=1)
    fitbench.annotate(doc)
    changes, watcher = [], Watcher()
    FreeCAD.addDocumentObserver(watcher)
    try:
        fitbench.refresh(doc)
        fitbench.check(doc)
    finally:
        FreeCAD.removeDocumentObserver(watcher)
    assert changes == []


def test_a_users_projection_group_and_side_dimension(doc):
    shaft, sheet = add(doc, "Shaft", stepped((20, 30), (30, 25))), page(doc)
    group = doc.addObject("TechDraw::DrawProjGroup", "Group")
    sheet.addView(group)
    group.Source, group.ScaleType, group.Scale = [shaft], "Custom", 2
    front = group.addProjection("Front")
    recompute(doc)
    walls = [n for n, e in edges(front).items() if abs(e.Length - 25) < 1e-3]
    mine = dimension(front, "DistanceX", walls[:2], "%.2f")
    fitbench.assign(doc, "k6", "@15,0,40")
    fitbench.assign(doc, "Ra 0.8", "@10,0,10")
    assert fitbench.annotate(doc).new_pages == []
    assert (dimensions(doc), mine.FormatSpec) == ([mine], "Ø%.3w k6")
    assert abs(symbols(doc, "Roughness")[0].X.Value - group.X.Value - front.X.Value) == approx(
        2 * 10
    )


@pytest.mark.parametrize("contained", [False, True])
def test_a_view_of_a_link(doc, contained):
    original, frame = doc.addObject("App::Part", "Stock"), doc.addObject("App::Part", "Frame")
    part = add(doc, "Plate", plate((10, 20, 15), (10, 60, 20)), (7, 8, 9), original)
    original.Placement = Placement(Vector(), Rotation(X, 90))
    frame.Placement = Placement(Vector(300, 0, 0), Rotation(Z, 90))
    copy = link(doc, "Copy", part, (0, 200, 0), frame if contained else None)
    bore = next(f for f in fitbench.features(doc) if f.kind == "hole" and "Copy" in f.ref)
    fitbench.assign(doc, "H7", bore)
    view(page(doc), [copy], Z)
    assert fitbench.annotate(doc).new_pages == []
    assert math.hypot(*measured_centre(*dimensions(doc))) == approx(math.hypot(30, 15), abs=0.01)
