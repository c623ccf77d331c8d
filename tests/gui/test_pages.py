# SPDX-License-Identifier: LGPL-2.1-or-later
"""Pages that are annotated while the window shows them."""

import numpy as np
import TechDrawGui
from building import add, reopen, stepped
from PySide import QtCore, QtGui, QtSvg
from rendered import Page, differing_share
from window import wait

import fitbench
from fitbench.drawing.compat import settle
from fitbench.drawing.figures import figure
from fitbench.drawing.sheets import furniture


def test_symbols_stay_on_their_surfaces_when_their_view_moves(doc, tmp_path):
    add(doc, "Shaft", stepped((30, 40), (32, 40), (29, 40)))
    fitbench.assign(doc, "datum A", "@15,0,20")
    for face in ("@16,0,60", "@14.5,0,100"):
        fitbench.assign(doc, "runout 0.02 A", face)
        fitbench.assign(doc, "Ra 1.6", face)
    fitbench.annotate(doc)
    doc.Sheet.ViewObject.doubleClicked()
    doc.View.Y = doc.View.Y.Value + 3
    settle()
    wait(500)
    settle()
    TechDrawGui.exportPageAsPdf(doc.Sheet, str(tmp_path / "shown.pdf"))
    across_mm = 30 * doc.View.Scale
    fitbench.export_pdf(reopen(doc, tmp_path / "shaft.FCStd"), tmp_path / "opened.pdf")
    assert differing_share(tmp_path / "shown.pdf", tmp_path / "opened.pdf") < 1e-4
    # The datum's line spans its diameter, as do both ends of that step.
    spans = [np.ptp(line.imag) for line in Page(tmp_path / "shown.pdf").lines]
    assert not [span for span in spans if 0.15 < abs(span - across_mm) < 0.03 * across_mm]


def test_a_long_table_looks_the_same_with_its_recurring_cells_written_once(monkeypatch):
    rows = [["Size", "Upper", "Lower"], *([f"Ø{size} H7", "+0.021", "0"] for size in range(40))]

    def printed():
        svg, image = furniture.table(rows).svg(), QtGui.QImage(1600, 800, QtGui.QImage.Format_RGB32)
        image.fill(QtCore.Qt.white)
        painter = QtGui.QPainter(image)
        QtSvg.QSvgRenderer(QtCore.QByteArray(svg.encode())).render(painter)
        painter.end()
        ink = np.frombuffer(bytes(image.constBits()), np.uint8)[::4] < 128
        return svg.count("+0.021"), ink

    once, short = printed()
    monkeypatch.setattr(figure, "_FEW_REPEATS", 99)
    often, plain = printed()
    assert (once, often) == (1, 40)
    assert (short != plain).sum() < plain.sum() / 20
