# SPDX-License-Identifier: LGPL-2.1-or-later
import math
import random

import FreeCAD
import Part
import pytest
from building import X, Z, add, bushed_shaft, face_at, link, padded_body, plate, rod, stepped, tube
from FreeCAD import Placement, Rotation, Vector

import fitbench


def sizes(doc, *kinds):
    kinds = kinds or ("hole", "shaft")
    return sorted((f.kind, f.size_mm) for f in fitbench.features(doc) if f.kind in kinds)


def test_holes_and_shafts_also_of_mirrored_and_revolved_solids(doc):
    profile = Part.makePolygon(
        [Vector(x, 0, z) for x, z in ((5, 0), (9, 0), (9, 7), (5, 7), (5, 0))]
    )
    add(doc, "Turned", Part.Face(profile).revolve(Vector(), Z, 360))
    add(doc, "Mirrored", tube(30, 12, 5).mirror(Vector(), X), (100, 0, 0))
    assert sizes(doc) == [("hole", 10), ("hole", 12), ("shaft", 18), ("shaft", 30)]


def test_a_split_cylinder_counts_once_and_two_seats_twice(doc):
    halves = [Part.makeCylinder(10, 8, Vector(), Z, 180) for _ in range(2)]
    halves[1].rotate(Vector(), Z, 180)
    add(doc, "Split", Part.makeBox(40, 40, 13, Vector(-20, -20, 0)).cut([*halves, rod(20, 5, 8)]))
    add(doc, "Shaft", stepped((25, 10), (30, 10), (25, 10)), (100, 0, 0))
    assert sizes(doc) == [("hole", 20), ("shaft", 25), ("shaft", 25), ("shaft", 30)]
    assert len(next(f for f in fitbench.features(doc) if f.kind == "hole").refs) == 3


def test_fillets_and_slot_ends_are_not_features(doc):
    block = Part.makeBox(60, 40, 20)
    slot = Part.makeBox(20, 8, 20, Vector(20, 16, 0)).fuse([rod(8, 20, 0, x, 20) for x in (20, 40)])
    add(doc, "Block", block.makeFillet(3, block.Edges).cut(slot))
    assert sizes(doc) == []
    assert sizes(doc, "slot") == [("slot", 8)]


@pytest.mark.parametrize("seed", range(4))
def test_splines_read_like_the_surfaces_that_they_stand_for(doc, seed):
    draw = random.Random(seed)
    bore, outer = (round(draw.uniform(*bounds), 2) for bounds in ((5, 30), (40, 90)))
    shape = tube(outer, bore, 12)
    turn = Rotation(Vector(draw.random(), draw.random(), 1), draw.uniform(0, 360))
    splines = shape.transformGeometry(Placement(Vector(300, -70, 20), turn).toMatrix())
    assert {type(face.Surface).__name__ for face in splines.Faces} == {"BSplineSurface"}
    add(doc, "Ring", splines)
    assert sizes(doc, "hole", "shaft", "width") == [("hole", bore), ("shaft", outer), ("width", 12)]


def test_an_oval_is_no_cylinder(doc):
    squash = FreeCAD.Matrix()
    squash.scale(1, 0.99, 1)
    add(doc, "Oval", rod(40, 10).transformGeometry(squash))
    assert sizes(doc) == []


def test_widths_and_slots(doc):
    add(doc, "Fork", Part.makeBox(50, 30, 20).cut(Part.makeBox(12, 30, 15, Vector(14, 0, 5))))
    widths = [("width", size) for size in (5, 14, 20, 20, 24, 30)]
    assert sizes(doc, "slot", "width") == [("slot", 12), *widths]


def test_only_finished_solids_count(doc):
    padded_body(doc, [(20, 30, 30), (8, 70, 30)])
    cut = doc.addObject("Part::Cut", "Cut")
    cut.Base, cut.Tool = add(doc, "Blank", rod(50, 5, 40)), add(doc, "Drill", rod(6, 5, 40))
    add(doc, "Old", rod(77, 5, 90)).Visibility = False
    doc.addObject("App::DocumentObjectGroup", "Folder").addObject(cut)
    doc.recompute()
    assert sizes(doc) == [("hole", 6), ("hole", 8), ("hole", 20), ("shaft", 50)]


@pytest.mark.parametrize("show_elements", [True, False])
def test_nested_containers_links_and_arrays_are_placed_right(doc, show_elements):
    pin = add(doc, "Pin", rod(8, 10), (500, 0, 0))
    pin.Visibility = False
    outer, inner = (doc.addObject("App::Part", name) for name in ("Outer", "Inner"))
    outer.addObject(inner)
    add(doc, "Plate", plate((8, 20, 30), (8, 50, 30), (8, 80, 30)), inside=inner)
    pins = link(doc, "Pins", pin, (20, 30, 0), inside=inner)
    pins.ShowElement, pins.ElementCount = False, 3
    pins.PlacementList = [Placement(Vector(x, 0, 0), Rotation()) for x in (0, 30, 45)]
    if show_elements:
        pins.ShowElement = True
    inner.Placement = Placement(Vector(5, 6, 7), Rotation(X, 30))
    outer.Placement = Placement(Vector(-40, 0, 9), Rotation(Z, 50))
    link(doc, "Copy", outer, (0, 400, 0))
    mates = fitbench.mates(doc)
    assert sorted(mate.shaft for mate in mates) == [
        f"{root}.Inner.Pins.{i}.Face1" for root in ("Copy", "Outer") for i in (0, 1)
    ]
    for mate in mates:
        hole, shaft = face_at(doc, mate.hole), face_at(doc, mate.shaft)
        assert (hole.CenterOfMass - shaft.CenterOfMass).Length < 1e-6


def test_a_mate_needs_two_parts_one_axis_one_size_and_overlap(doc):
    add(doc, "Plate", plate(*((10, x, 30) for x in (10, 30, 50, 70, 90))))
    add(doc, "Fits", rod(10, 30), (10, 30, -5))
    add(doc, "Loose", rod(9.8, 30), (30, 30, -5))
    add(doc, "Aside", rod(10, 30), (50.5, 30, -5))
    add(doc, "Above", rod(10, 30), (70, 30, 10))
    add(doc, "Thin", rod(6, 30), (90, 30, -5))
    assert [(m.shaft, m.size_mm) for m in fitbench.mates(doc)] == [("Fits.Face1", 10)]
    assert [(m.shaft, m.clearance_mm) for m in fitbench.near_mates(doc)] == [("Loose.Face1", 0.2)]


def test_the_solids_of_one_compound_are_parts(doc):
    add(doc, "Imported", Part.makeCompound([tube(30, 20, 10), rod(20, 40)]))
    assert [mate.size_mm for mate in fitbench.mates(doc)] == [20]


def test_a_pin_through_a_fork_is_one_mate(doc):
    add(doc, "Fork", plate((10, 30, 30), size=(60, 60, 30)).cut(Part.makeBox(50, 60, 10, Z * 10)))
    add(doc, "Pin", rod(10, 30), (30, 30, 0))
    (mate,) = fitbench.mates(doc)
    fitbench.assign(doc, "H7/m6", mate.hole, mate.shaft)
    assert [f.spec for f in fitbench.features(doc) if f.kind == "hole"] == ["H7", "H7"]


@pytest.mark.skipif(int(FreeCAD.Version()[0]) < 1, reason="the Assembly workbench came with 1.0")
def test_an_assembly_counts_its_links_and_not_their_originals(doc):
    shaft, bush = bushed_shaft(doc)
    assembly = doc.addObject("Assembly::AssemblyObject", "Assembly")
    link(doc, "A", shaft, (200, 0, 0), assembly)
    link(doc, "B", bush, (200, 0, 20), assembly)
    assert [mate.shaft.rpartition(".")[0] for mate in fitbench.mates(doc)] == ["Assembly.A"]


def test_named_sketch_constraints_lead_to_their_faces(doc):
    import Sketcher

    padded_body(doc)
    index = doc.Outline.addConstraint(Sketcher.Constraint("Distance", 0, 100.0))
    doc.Outline.renameConstraint(index, "length")
    doc.recompute()
    found = {d.name: d for d in fitbench.dimensions(doc)}
    assert {name: d.size_mm for name, d in found.items()} == {
        "Bore.bore": 20,
        "Outline.length": 100,
    }
    assert face_at(doc, *found["Bore.bore"].refs).Surface.Radius == 10
    assert sorted(round(face_at(doc, r).CenterOfMass.x) for r in found["Outline.length"].refs) == [
        0,
        100,
    ]


def test_an_empty_document_has_nothing(doc):
    assert fitbench.features(doc) == fitbench.mates(doc) == fitbench.check(doc) == []


def test_a_bore_approximated_by_two_splines_is_one_hole_and_still_mates(doc):
    def wall(radius, first_deg):
        angles = [math.radians(first_deg + 7.5 * i) for i in range(25)]
        curve = Part.BSplineCurve()
        curve.interpolate([Vector(math.cos(a), math.sin(a), 0) * radius for a in angles])
        return curve.toShape()

    outline = Part.Face(Part.Wire([wall(12.5, 10), wall(12.5, 190)]))
    add(doc, "Plate", Part.makeBox(60, 60, 10, Vector(-30, -30, 0)).cut(outline.extrude(Z * 10)))
    add(doc, "Pin", rod(25, 30))
    assert sizes(doc, "hole") == [("hole", 25)]
    assert [mate.size_mm for mate in fitbench.mates(doc)] == [25]


def test_a_draft_array_counts_its_elements_and_they_can_be_picked(doc):
    import Draft

    array = Draft.make_ortho_array(add(doc, "Pin", rod(8, 5)), X * 20, n_x=2, n_y=1, use_link=True)
    doc.recompute()
    assert sizes(doc) == [("shaft", 8)] * 2
    (spec,) = fitbench.assign(doc, "h7", f"{array.Name}.1.Face1")
    assert face_at(doc, *spec.refs).CenterOfMass.x == pytest.approx(20)
