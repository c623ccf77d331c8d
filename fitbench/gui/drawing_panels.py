# SPDX-License-Identifier: LGPL-2.1-or-later
"""The panels that annotate drawings and check a document."""

from __future__ import annotations

from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtGui

from fitbench.errors import FitbenchError
from fitbench.gui import widgets
from fitbench.gui.task_panel import TaskPanel
from fitbench.model import records
from fitbench.model.compat import Document
from fitbench.workflow import checking, editing, reading


class AnnotatePanel(TaskPanel):
    def __init__(self, doc: Document) -> None:
        super().__init__(doc, "Annotate", "Annotate")
        group = records.find_group(doc)
        self.deviations = QtGui.QCheckBox("Print classes with their deviations")
        self.deviations.setObjectName("Deviations")
        self.deviations.setChecked(bool(group and group.ShowDeviations))
        self.layout.addWidget(
            widgets.label(
                "Puts every tolerance on the drawings. Your own dimensions are reused, "
                "and a part that has no view gets a sheet."
            )
        )
        self.layout.addWidget(self.deviations)

    def apply(self) -> None:
        if not reading.specifications(self.doc):
            raise FitbenchError("Nothing is specified yet; assign a fit or a tolerance first.")
        deviations = self.deviations.isChecked()
        done = editing.annotate(self.doc, deviations=deviations)
        widgets.echo("annotate", deviations=deviations)
        summary = f"{len(done.added)} added, {len(done.updated)} updated"
        FreeCADGui.getMainWindow().statusBar().showMessage(f"Annotate: {summary}", 10_000)
        if done.left_out:
            widgets.show_message("Annotate", "\n".join([f"{summary}. Left out:", *done.left_out]))


class CheckPanel(TaskPanel):
    def __init__(self, doc: Document) -> None:
        self.problems = checking.check(doc)
        super().__init__(doc, "Check", "Check")
        self.list = QtGui.QListWidget()
        self.list.setObjectName("Problems")
        self.list.setWordWrap(True)
        for problem in self.problems:
            QtGui.QListWidgetItem(widgets.icon("Problem"), problem.message, self.list)
        self.list.currentRowChanged.connect(self._select)
        self.layout.addWidget(self.list)
        self.list.setVisible(bool(self.problems))
        widgets.say(self.message, "" if self.problems else "No problems.", widgets.GOOD)

    def getStandardButtons(self) -> Any:
        return QtGui.QDialogButtonBox.Close

    def _select(self, row: int) -> None:
        problem = self.problems[row]
        FreeCADGui.Selection.clearSelection()
        if problem.document in FreeCAD.listDocuments():
            FreeCADGui.Selection.addSelection(problem.document, problem.object)
