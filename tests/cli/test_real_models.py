# SPDX-License-Identifier: LGPL-2.1-or-later
"""Other people's models, which are not in the repository; FITBENCH_MODELS names their folder.

The expected figures were measured on the models independently of FitBench.
"""

import os
import shutil
from pathlib import Path

import FreeCAD
import pytest
from pytest import approx
from rendered import Page
from shell import pdf_text, run_json

import fitbench
from fitbench.model.storage.files import open_model

FOLDER = os.environ.get("FITBENCH_MODELS")
pytestmark = pytest.mark.skipif(not FOLDER, reason="FITBENCH_MODELS is not set")

# Hole diameters, shaft diameters, sizes of the mates, and chains as (from, to, nominal).
FACTS = {
    "shaft_bearings/asm_tuto1.FCStd": (
        [20, 31.9],
        [15, 20, 25, 25.1, 37],
        [20, 20, 20],
        [("Model.axis.Face4", "Model.bearing_2.Part__Feature015.Face2", 0)],
    ),
    "AssemblyExample.FCStd": (
        [7, 8, 10, 12, 14, 20],
        [7, 8.2, 12, 16, 18, 20, 24, 30],
        [7, 12, 12, 20],
        [("BucketLink2.Face9", "Stick.Face20", 2)],
    ),
    "telescope_mount.FCStd": (
        [3, 8, 8.376, 10.5, 16, 25],
        [6, 8, 10, 20, 25],
        [8, 25],
        [("Part001.Screw.Face8", "Part002.Body002.Face8", 8)],
    ),
    "Centrifugal_Fan_Assembly.step": (
        [2, 2.3, 3.2, 3.4, 5, 6.2, 6.5, 10.2, 17, 19, 28, 38.2],
        [2, 3.26, 3.998, 4, 5, 5.2, 6, 9.8, 13, 19, 20, 26, 38, 48],
        [2, 2, 5, 19],
        [
            ("Intake.Face5", "Housing.Face8", 0.2),
            ("Motor-Mount.Face47", "Part__Feature003.Face31", 0.1),
        ],
    ),
    "Z-Sled.FCStd": ([2.5, 4.5, 5, 12.4, 15.3, 17.3], [], [], []),
    "BoostAxle.FCStd": ([5.5, 10.008, 10.2], [21], [], []),
    "motor_gear.FCStd": ([4, 10.5, 24], [30], [], []),
    "nist_ctc_01_asme1_ap242.stp": ([20, 25, 35], [], [], []),
}
TAPPED = {"Z-Sled.FCStd": ["M6 (4×)", "M3 (4×)"], "BoostAxle.FCStd": ["M12 (2×)"]}


@pytest.fixture(scope="module")
def models(tmp_path_factory):
    return Path(shutil.copytree(FOLDER, tmp_path_factory.mktemp("real") / "models"))


def solids(path):
    doc = open_model(path).doc
    shapes = {obj.Name: obj.Shape for obj in doc.findObjects("Part::Feature")}
    measured = {n: (len(s.Faces), round(s.Volume, 2)) for n, s in shapes.items() if s.Solids}
    FreeCAD.closeDocument(doc.Name)
    return measured


@pytest.mark.parametrize("name", FACTS)
def test_features_mates_and_chains(models, name):
    holes, shafts, mates, chains = FACTS[name]
    doc = open_model(models / name).doc
    features = fitbench.features(doc)
    for kind, expected in (("hole", holes), ("shaft", shafts)):
        assert sorted({round(f.size_mm, 3) for f in features if f.kind == kind}) == expected
    assert sorted(mate.size_mm for mate in fitbench.mates(doc)) == mates
    for start, end, nominal in chains:
        assert fitbench.stackup(doc, start, end).nominal_mm == approx(nominal, abs=1e-3)


@pytest.mark.parametrize("name", FACTS)
def test_a_class_reaches_the_pdf_and_the_geometry_is_unchanged(models, name, tmp_path):
    features = run_json("features", models / name)["features"]
    bore = max((f for f in features if f["kind"] == "hole"), key=lambda f: f["size_mm"])
    assigned, drawn, pdf = (tmp_path / n for n in ("a.FCStd", "b.FCStd", "b.pdf"))
    run_json("assign", models / name, "H7", bore["ref"], "-o", assigned)
    done = run_json("annotate", assigned, "-o", drawn, "--pdf", pdf)
    threads = TAPPED.get(name, [])
    assert (len(done["added"] + done["updated"]), done["left_out"]) == (1 + len(threads), [])
    assert "H7" in "".join(pdf_text(pdf).split())
    assert [text for text in threads if text not in " ".join(done["added"])] == []
    # What overlaps on an author's own page is not ours to move.
    own = range(done["pdf_pages"] - len(done["new_pages"]) + 1, done["pdf_pages"] + 1)
    assert [found for number in own for found in Page(pdf, number).overlaps()] == []
    assert run_json("check", drawn)["problems"] == []
    assert solids(drawn) == solids(models / name)


def test_a_small_hole_is_found_in_a_disc_whose_rim_techdraw_draws_roughly(models):
    doc = open_model(models / "telescope_mount.FCStd").doc
    fitbench.assign(doc, "H7", next(m.hole for m in fitbench.mates(doc) if m.size_mm == 8))
    done = fitbench.annotate(doc)
    assert (len(done.added + done.updated), done.left_out) == (1, [])
