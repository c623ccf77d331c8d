# SPDX-License-Identifier: LGPL-2.1-or-later
import os
import tempfile

import pytest
from hypothesis import settings
from hypothesis.configuration import set_hypothesis_home_dir

try:
    import FreeCAD
except ImportError:
    FreeCAD = None

set_hypothesis_home_dir(os.environ.get("FREECAD_USER_HOME") or tempfile.mkdtemp())
settings.register_profile("seeded", derandomize=True, deadline=None, database=None)
settings.load_profile("seeded")

if FreeCAD is None:
    collect_ignore = ["model", "drawing", "cli", "gui"]
elif not FreeCAD.GuiUp:
    collect_ignore = ["gui"]


def pytest_report_header():
    if FreeCAD is None:
        return "No FreeCAD here: only the calculations are tested. ./scripts/test runs everything."
    return f"FreeCAD {'.'.join(FreeCAD.Version()[:3])}, window: {bool(FreeCAD.GuiUp)}"


@pytest.fixture(autouse=True)
def _close_documents():
    yield
    if FreeCAD is not None:
        from fitbench.drawing.compat import settle

        settle()
        for name in list(FreeCAD.listDocuments()):
            if name in FreeCAD.listDocuments():
                FreeCAD.closeDocument(name)


@pytest.fixture
def doc():
    document = FreeCAD.newDocument("Test")
    document.UndoMode = 1
    return document
