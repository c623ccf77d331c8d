# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep results and drawings current, in every workbench.

FreeCAD loads this at start, so it imports nothing heavy until a document has tolerances.
"""

from __future__ import annotations

import os
import sys
from collections.abc import Callable, Iterable
from typing import Any

import FreeCAD

from fitbench.errors import FitbenchError

# Set for the FreeCAD that the command line starts, which must see documents as they were saved.
OFF_VARIABLE = "FITBENCH_NO_OBSERVER"
_RETRY_MS = 250

_listeners: list[Callable[[], None]] = []
_observer: _Observer | None = None


def install() -> None:
    global _observer
    if _observer is None and not os.environ.get(OFF_VARIABLE):
        _observer = _Observer()
        FreeCAD.addDocumentObserver(_observer)


def uninstall() -> None:
    global _observer
    if _observer is not None:
        FreeCAD.removeDocumentObserver(_observer)
        _observer.waiting.clear()
        _observer = None


def listen(listener: Callable[[], None]) -> None:
    """Have a function called whenever FitBench has changed or refreshed a document."""
    _listeners.append(listener)


def stop_listening(listener: Callable[[], None]) -> None:
    _listeners.remove(listener)


def announce() -> None:
    for listener in list(_listeners):
        listener()


def concerned(docs: Iterable[Any]) -> list[Any]:
    """Return those of the documents, and of the ones that link to them, that have tolerances."""
    reached = list(dict.fromkeys(docs))
    for doc in reached:
        reached += [user for user in doc.InList if user not in reached]
    return [doc for doc in reached if not doc.Partial and _is_toleranced(doc)]


def _is_toleranced(doc: Any) -> bool:
    # Deleting the group with all in it leaves tagged dimensions to clear away.
    return any(
        hasattr(obj, mark)
        for kind, mark in (
            ("App::DocumentObjectGroup", "FitBenchRole"),
            ("App::FeaturePython", "FitBenchRole"),
            ("TechDraw::DrawView", "FitBenchCallout"),
        )
        if kind.startswith("App") or FreeCAD.Base.TypeId.fromName(kind).Key
        for obj in doc.findObjects(kind)
    )


def is_quiet(doc: Any) -> bool:
    """Whether a document can be read now. Timers fire in the middle of FreeCAD's long jobs."""
    recomputing = any(other.Recomputing for other in _documents())
    return not (FreeCAD.isRestoring() or recomputing or _is_busy() or _is_being_edited(doc))


def _documents() -> list[Any]:
    return list(FreeCAD.listDocuments().values())  # not from `model.compat`, to spare its loading


def _is_busy() -> bool:
    records = sys.modules.get("fitbench.model.storage.records")
    return bool(records and records.is_busy())


def _is_being_edited(doc: Any) -> bool:
    """A task dialog's previews are not the model yet; nothing is lost for missing from them."""
    if not FreeCAD.GuiUp:
        return False
    import FreeCADGui

    return FreeCADGui.getDocument(doc.Name).getInEdit() is not None


class _Observer:
    def __init__(self) -> None:
        self.waiting: set[str] = set()
        self._moved_in: set[str] = set()
        self._reported = ""

    def slotRecomputedDocument(self, doc: Any) -> None:
        if _is_busy() or doc.Restoring:
            return
        for changed in concerned([doc]):
            # Loading the rest of a linked file is not safe from within a recompute.
            is_whole = not any(other.Partial for other in changed.getDependentDocuments(False))
            if is_whole and not _is_being_edited(changed):
                self._refresh(changed, drawings=not FreeCAD.GuiUp)
            self._refresh_later(changed)

    slotUndoDocument = slotRedoDocument = slotRecomputedDocument

    def slotCreatedDocument(self, doc: Any) -> None:
        """A file that is being opened may have been edited by someone without FitBench."""
        self._refresh_later(doc)

    def slotChangedObject(self, obj: Any, name: str) -> None:
        if name not in ("X", "Y") or _is_busy() or obj.Document.Restoring:
            return
        if hasattr(obj, "OnView") and not (obj.Document.Transacting or obj.Document.Recomputing):
            from fitbench.drawing.symbols import keep_dragged_place

            keep_dragged_place(obj, name)
        # Dragging a view or a dimension starts no recompute.
        if FreeCAD.GuiUp and obj.TypeId.startswith("TechDraw::"):
            from PySide import QtCore

            if not self._moved_in:
                QtCore.QTimer.singleShot(0, self._follow_moves)
            self._moved_in.add(obj.Document.Name)

    def _follow_moves(self) -> None:
        from PySide import QtCore

        docs = [doc for doc in _documents() if doc.Name in self._moved_in]
        if not all(map(is_quiet, docs)):
            QtCore.QTimer.singleShot(_RETRY_MS, self._follow_moves)
            return
        self._moved_in.clear()
        for doc in filter(_is_toleranced, docs):
            from fitbench.drawing.symbols import show_in_place

            show_in_place(doc)

    def _refresh_later(self, doc: Any) -> None:
        """In the window, views are redrawn in threads, after the recompute has returned."""
        if FreeCAD.GuiUp:
            from PySide import QtCore

            if not self.waiting:
                QtCore.QTimer.singleShot(0, self._catch_up)
            self.waiting.add(doc.Name)

    def _catch_up(self) -> None:
        from PySide import QtCore

        waiting = [doc for doc in _documents() if doc.Name in self.waiting]
        if not all(map(is_quiet, waiting)):
            QtCore.QTimer.singleShot(_RETRY_MS, self._catch_up)
            return
        self.waiting.clear()
        for name in [doc.Name for doc in concerned(waiting)]:
            self._refresh(FreeCAD.getDocument(name), drawings=True)

    def _refresh(self, doc: Any, *, drawings: bool) -> None:
        from fitbench import progress
        from fitbench.workflow.editing import refresh

        try:
            with progress.watched(None):  # half a refresh would leave wrong numbers on a page
                refresh(doc, drawings=drawings)
        except FitbenchError as error:
            if self._reported != str(error):
                FreeCAD.Console.PrintWarning(f"FitBench: {error}\n")
            self._reported = str(error)
