# SPDX-License-Identifier: LGPL-2.1-or-later
"""The panels for a stack-up between two faces, and for a chain file."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from FreeCAD import Vector
from PySide import QtGui

from fitbench.chains.analysis import Analysis
from fitbench.chains.chain_file import read_chain
from fitbench.errors import FitbenchError
from fitbench.gui import selection, widgets
from fitbench.gui.chain_arrows import ChainArrows
from fitbench.gui.chain_view import ChainView
from fitbench.gui.overlays import FaceGlow
from fitbench.gui.task_panel import TaskPanel
from fitbench.model import stackups
from fitbench.model.compat import Document, DocumentObject
from fitbench.model.instances import Site
from fitbench.model.snapshot import Snapshot
from fitbench.model.stackups import Stackup
from fitbench.workflow import editing, observer

_PROMPT = "Select the two parallel faces whose distance matters."


class StackupPanel(TaskPanel):
    def __init__(self, doc: Document, record: DocumentObject | None = None) -> None:
        super().__init__(doc, "Stack-up", "Stackup")
        self.ends: list[Site] = []
        self.stackup: Stackup | None = None
        self.faces = widgets.label(_PROMPT, "Faces")
        self.name = QtGui.QLineEdit()
        self.name.setObjectName("Name")
        self.name.setPlaceholderText("Name, such as End play")
        self.chain = ChainView(self._show)
        self.chain.links.itemClicked.connect(self._highlight)
        for widget in (self.faces, self.name, self.chain):
            self.layout.addWidget(widget)
        self._problem = ""
        self.arrows, self.glow = ChainArrows(doc), FaceGlow(doc)
        observer.listen(self._solve)
        if record is None:
            self.selection_changed()
            return
        try:
            self._take(list(stackups.stored_ends(Snapshot(doc), record)))
        except FitbenchError as error:
            self._problem = f"{error} Delete this stack-up, or pick its faces anew."
            self._show()

    def selection_changed(self) -> None:
        """Two faces, picked together or one after the other, make a new stack-up."""
        picked = selection.selected_sites(Snapshot(self.doc))
        if len(picked) == 1 and len(self.ends) == 1 and picked[0].ref != self.ends[0].ref:
            picked = [self.ends[0], picked[0]]
        if picked or not self.ends:
            self._take(picked[:2])

    def apply(self) -> None:
        if len(self.ends) < 2:
            raise FitbenchError(_PROMPT)
        required, name = self.chain.required(), self.name.text().strip() or None
        arguments = (self.ends[0].ref, self.ends[1].ref, required.min_mm, required.max_mm)
        editing.stackup(self.doc, *arguments, name=name)
        widgets.echo("stackup", *arguments, name=name)

    def closing(self) -> None:
        observer.stop_listening(self._solve)
        self.arrows.close()
        self.glow.close()

    def _take(self, ends: list[Site]) -> None:
        self.ends = ends
        named = [f"{word} {site.label}" for word, site in zip(("From", "To"), ends, strict=False)]
        self.faces.setText(
            "\n".join(named + ["Now select the other face."] * (len(ends) == 1)) or _PROMPT
        )
        record = None
        if len(ends) == 2:
            model = Snapshot(self.doc)
            first, second = (model.resolve(site.ref)[0] for site in ends)
            record = stackups.find_record(model, (first, second))
        if record is not None:
            self.name.setText(record.Label)
            self.chain.set_required(stackups.requirement(record))
        self._solve()

    def _solve(self) -> None:
        self.stackup, self._problem = None, ""
        if len(self.ends) == 2:
            try:
                refs = [site.ref for site in self.ends]
                self.stackup = editing.stackup(self.doc, refs[0], refs[1], store=False)
            except FitbenchError as error:
                self._problem = str(error)
        self.arrows.show(self.stackup, self._corners())
        self._show()
        self.make_room()

    def _corners(self) -> list[Vector]:
        if self.stackup is None:
            return []
        model, corners = Snapshot(self.doc), []
        for link in self.stackup.links:
            instance = model.resolve(link.refs[0])[0].instance
            box, frame = (
                instance.scan.shape.BoundBox,
                instance.frame.after(instance.scan.placed.inverse),
            )
            corners += [frame.point(box.getPoint(index)) for index in range(8)]
        return corners

    def _show(self) -> None:
        problem, shown = self._problem, self.stackup
        try:
            shown = shown and replace(shown, required=self.chain.required())
        except FitbenchError as error:
            problem = str(error)
        self.chain.show_chain(shown)
        widgets.say(self.message, problem, widgets.BAD)

    def _highlight(self, item: Any) -> None:
        if self.stackup:
            link = self.stackup.links[self.chain.links.indexOfTopLevelItem(item)]
            model = Snapshot(self.doc)
            selection.select(model, link.refs)
            self.glow.show(model.resolve(ref)[0] for ref in link.refs)
            self.ignore_own_selection()


class ChainFilePanel(TaskPanel):
    def __init__(self, path: Path) -> None:
        self.links = tuple(read_chain(path))
        super().__init__(None, f"Chain file: {path.name}", "ChainFile")
        self.chain = ChainView(self._show)
        self.layout.addWidget(self.chain)
        self._show()

    def getStandardButtons(self) -> Any:
        return QtGui.QDialogButtonBox.Close

    def _show(self) -> None:
        try:
            self.chain.show_chain(Analysis("", self.links, self.chain.required()))
            widgets.say(self.message, "")
        except FitbenchError as error:
            widgets.say(self.message, str(error), widgets.BAD)
