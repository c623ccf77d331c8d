# SPDX-License-Identifier: LGPL-2.1-or-later
"""Balloons say the plan's numbers, and keep to their annotations."""

import re

import pytest
from building import (
    add,
    bushed_shaft,
    dimensions,
    plate,
    recompute,
    reopen,
    symbols,
    without_observer,
)
from pytest import approx

import fitbench
from fitbench.drawing.placing.balloons import words


def balloons(doc):
    return {re.search(r">([^<]+)</text>", s.Symbol)[1]: s for s in symbols(doc, "Balloon")}


def specified_plate(doc):
    add(doc, "Plate", plate((8, 10, 10), (8, 30, 10), (20, 60, 35)))
    specs = fitbench.assign(doc, "H7", "@70,35,5")
    specs += [*fitbench.assign(doc, "H11", "@14,10,5"), *fitbench.assign(doc, "H11", "@34,10,5")]
    specs += fitbench.assign(doc, "flatness 0.05", "@90,10,0")
    return specs + fitbench.assign(doc, "Ra 6.3, Rz 25, default", "@90,10,0")


@pytest.mark.parametrize(
    ("shown", "text"),
    [("1", "1"), ("2a 2b", "2"), ("2b", "2b"), ("1 2a 2b 3 5", "1-3, 5"), ("3 1 2a", "1, 2a, 3")],
)
def test_wording(shown, text):
    assert words(shown.split(), ["1", "2a", "2b", "3", "4", "5"]) == text


def test_each_annotation_gets_its_number_once_and_only_if_asked(doc):
    specified_plate(doc)
    fitbench.annotate(doc)
    assert balloons(doc) == {}
    assert fitbench.annotate(doc, balloons="shown").crowded == []
    found = balloons(doc)
    assert sorted(found) == ["1", "2", "3", "4, 5"]
    assert "H7" in found["1"].OnDimension.FormatSpec
    assert "H11" in found["2"].OnDimension.FormatSpec
    assert found["3"].OnView is symbols(doc, "Frame")[0]
    fitbench.annotate(doc)
    assert (balloons(doc), fitbench.check(doc)) == (found, [])
    assert fitbench.plan(doc).characteristics[0].location.startswith("Plate sheet; Face")
    fitbench.configure(doc, balloons="hidden")
    assert balloons(doc) == {}
    doc.undo()
    assert sorted(balloons(doc)) == sorted(found)


def test_balloons_follow_moves_and_revisions(doc, tmp_path):
    specified_plate(doc)
    fitbench.annotate(doc, balloons="shown")
    doc = reopen(doc, tmp_path / "plate.FCStd")
    found = balloons(doc)
    before = {text: (s.X.Value, s.Y.Value) for text, s in found.items()}
    size = next(d for d in dimensions(doc) if "H7" in d.FormatSpec)
    size.X = size.X.Value + 7
    found["3"].OnView.OffsetY = found["3"].OnView.OffsetY.Value + 5
    recompute(doc)
    fitbench.refresh(doc)
    assert found["1"].X.Value == approx(before["1"][0] + 7)
    assert found["3"].Y.Value == approx(before["3"][1] + 5)
    fitbench.remove(doc, fitbench.specifications(doc)[0])
    fitbench.assign(doc, "H12", "@34,10,5")
    fitbench.annotate(doc)
    assert sorted(balloons(doc)) == ["2a", "2b", "3", "4, 5"]
    assert not [obj.Name for obj in doc.Objects if "Invalid" in obj.State]


def test_a_fit_has_the_numbers_of_both_sides(doc):
    bushed_shaft(doc)
    fitbench.assign(doc, "H7/g6", fitbench.mates(doc)[0])
    fitbench.annotate(doc, balloons="shown")
    assert sorted(balloons(doc)) == ["1", "1, 2", "2"]


def test_check_finds_a_balloon_that_an_edit_without_the_add_on_left_behind(doc):
    default = specified_plate(doc)[-1]
    fitbench.annotate(doc, balloons="shown")
    with without_observer():
        default.record.Designation = "Ra 6.3, default"
        recompute(doc)
    assert balloons(doc)["4, 5"].Name in [problem.object for problem in fitbench.check(doc)]
    fitbench.annotate(doc)
    assert (sorted(balloons(doc)), fitbench.check(doc)) == (["1", "2", "3", "4"], [])
