# SPDX-License-Identifier: LGPL-2.1-or-later
"""What keeps large models quick, counted and never timed; and that the short cuts are right."""

import gc
import random
from collections import Counter
from itertools import count

import Part
import pytest
from building import (
    TOP_OF_RINGS,
    UNDER_LID,
    Z,
    add,
    bushed_shaft,
    cup,
    page,
    reshape,
    rod,
    tube,
    view,
)
from FreeCAD import Vector

import fitbench
from fitbench import progress
from fitbench.model.geometry import scan, spans
from fitbench.model.geometry.neighbours import engagements
from fitbench.model.stackups import contacts
from fitbench.workflow.reading import warnings


@pytest.fixture
def geometry_work(monkeypatch):
    """Count the scans of shapes, and the exact tests of faces against each other."""
    calls = Counter()

    def counting(module, name):
        real = getattr(module, name)

        def counted(*arguments):
            calls[name] += 1
            return real(*arguments)

        monkeypatch.setattr(module, name, counted)

    counting(scan.Scan, "__init__")
    counting(contacts, "overlap_point")
    counting(spans, "overlap_point")
    return calls


def test_editing_a_tolerance_rescans_no_geometry(doc, geometry_work):
    cup(doc)
    (bore,) = fitbench.assign(doc, "H7", "@22,0,20")
    fitbench.assign(doc, "0/-0.1", "Ring.Face2", "Ring.Face3")
    fitbench.stackup(doc, TOP_OF_RINGS, UNDER_LID)
    fitbench.annotate(doc)
    fitbench.features(doc)
    assert geometry_work["__init__"] == 3  # the two rings are one part

    geometry_work.clear()
    fitbench.assign(doc, "0/-0.2", "Ring.Face2", "Ring.Face3")
    bore.record.Designation = "H8"
    doc.recompute()
    assert "H8" in [feature.spec for feature in fitbench.features(doc)]
    assert -200 in [link.lower_um for link in fitbench.stackups(doc)[0].links]
    fitbench.check(doc)
    assert geometry_work == {}

    reshape(doc.Lid, rod(60, 6))
    fitbench.features(doc)
    assert geometry_work["__init__"] == 1


def test_linked_parts_share_the_test_of_their_contact(doc, geometry_work):
    ring = add(doc, "Ring", tube(40, 20, 10))
    ring.Visibility = False
    for index in range(30):
        link = doc.addObject("App::Link", f"Ring{index}x")
        link.LinkedObject, link.Placement.Base = ring, Z * (10 * index)
    chain = fitbench.stackup(doc, "@15,0,0", "@15,0,300", store=False)
    assert [link.nominal_mm for link in chain.links] == [10] * 30
    assert geometry_work["overlap_point"] <= 2


def sizes(doc):
    return Counter((feature.kind, feature.size_mm) for feature in fitbench.features(doc))


def test_each_of_many_pockets_has_its_slots_walls_and_floor(doc):
    places = [Vector(6 + 20 * (i % 10), 7 + 20 * (i // 10), 15) for i in range(100)]
    pockets = Part.makeCompound([Part.makeBox(8, 6, 5, at) for at in places])
    add(doc, "Plate", Part.makeBox(200, 200, 20).cut(pockets))
    slots = {("slot", 8): 100, ("slot", 6): 100}
    walls = {("width", 12): 90, ("width", 14): 90, ("width", 6): 20, ("width", 7): 20}
    assert sizes(doc) == {**slots, **walls, ("width", 15): 100, ("width", 20): 1}


def test_a_floor_over_one_of_many_holes_is_no_width_of_the_plate(doc):
    places = [(15 + 20 * (i % 8), 15 + 20 * (i // 8)) for i in range(64)]
    through = [rod(8, 20, 0, *at).fuse(rod(14, 5, 15, *at)) for at in places[1:]]
    # From above and from below, leaving a web; the upper floor lies within the lower opening.
    web = [rod(6, 6, 14, *places[0]), rod(12, 12, 0, *places[0])]
    add(doc, "Plate", Part.makeBox(170, 170, 20).cut([*through, *web]))
    widths = {size: n for (kind, size), n in sizes(doc).items() if kind == "width"}
    assert widths == {170: 2, 15: 63, 14 - 12: 1, 20 - 12: 1}


def test_engagements_agree_with_trying_every_pair():
    chance = random.Random(8)

    def axis():
        start, way = Vector(*(10 * chance.randrange(6) for _ in "xyz")), chance.randrange(3)
        return start, start + Vector(*(chance.choice((-25, 5, 15)) * (k == way) for k in range(3)))

    holes, shafts = [axis() for _ in range(300)], [axis() for _ in range(200)]
    expected = []
    for i, ends in enumerate(holes):
        for j, (start, end) in enumerate(shafts):
            way, length = (end - start).normalize(), (end - start).Length
            low, high = sorted((point - start).dot(way) for point in ends)
            engaged = min(high, length) - max(low, 0)
            if engaged > 0 and not any((point - start).cross(way).Length for point in ends):
                expected.append((i, j, pytest.approx(engaged)))
    assert len(expected) > 50
    assert engagements(holes, shafts) == expected


def test_a_cancel_at_any_report_leaves_the_document_as_it_was(doc, monkeypatch):
    monkeypatch.setattr(progress, "QUIET_S", 0)
    monkeypatch.setattr(progress, "_EVERY_S", 0)
    cup(doc)
    fitbench.assign(doc, "H7", "@22,0,20")
    fitbench.assign(doc, "Ra 1.6", UNDER_LID)
    view(page(doc), [doc.Cup], Z)

    def state():
        return (
            [obj.Name for obj in doc.Objects],
            [obj.Name for obj in doc.Page.Views],
            doc.UndoNames,
        )

    before = state()
    for allowed in count(0, 3):
        answers = iter([True] * allowed)
        try:
            with progress.watched(lambda *_, answers=answers: next(answers, False)):
                done = fitbench.annotate(doc)
            break
        except fitbench.CancelledError:
            assert state() == before
    assert allowed > 9
    assert (len(done.added), done.left_out) == (2, [])


def test_a_large_shape_is_tested_in_steps_that_can_be_cancelled(doc, monkeypatch):
    monkeypatch.setattr(progress, "QUIET_S", 0)
    monkeypatch.setattr(progress, "_EVERY_S", 0)
    corners = [Vector(50, 0, 0), *(Vector(50 - i / 9, 20 + i % 2, 0) for i in range(450))]
    comb = Part.Face(Part.makePolygon([*corners, Vector(), corners[0]])).extrude(Z * 5)
    part, reports = add(doc, "Comb", comb), []
    with progress.watched(lambda what, _: reports.append(what) or True):
        assert warnings(doc) == []
    assert reports.count("Checking shapes") > 450
    reshape(part, Part.Solid(Part.Shell(comb.Faces[1:])))
    assert warnings(doc) == ["'Comb' has an invalid shape; see Part > Check geometry."]


@pytest.mark.parametrize("read", [fitbench.features, fitbench.mates])
def test_reading_leaves_no_cycles_for_the_collector_that_it_passes_by(doc, read):
    bushed_shaft(doc)
    fitbench.assign(doc, "H7/g6", fitbench.mates(doc)[0])
    read(doc)
    scan.forget_scans(set())
    gc.collect()
    assert read(doc)
    assert gc.collect() == 0
