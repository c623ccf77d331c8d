# SPDX-License-Identifier: LGPL-2.1-or-later
"""Small widgets that the panels share."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from typing import Any

import FreeCAD
import FreeCADGui
from PySide import QtCore, QtGui, QtSvg

from fitbench.report import zone_diagram
from fitbench.resources import resource
from fitbench.standards.iso286 import Limits

# Legible on light and dark themes alike.
GOOD, BAD = "#2e9e4f", "#e5484d"


def icon(name: str) -> Any:
    """Render an icon ourselves: some FreeCAD packages lack Qt's plug-in for SVG images."""
    pixmap = QtGui.QPixmap(64, 64)
    pixmap.fill(QtCore.Qt.transparent)
    painter = QtGui.QPainter(pixmap)
    QtSvg.QSvgRenderer(str(resource("icons", f"{name}.svg"))).render(painter)
    painter.end()
    return QtGui.QIcon(pixmap)


def label(text: str = "", name: str = "") -> Any:
    """Return a wrapping label that never reads a user's text as markup."""
    widget = QtGui.QLabel(text)
    widget.setObjectName(name)
    widget.setTextFormat(QtCore.Qt.PlainText)
    widget.setWordWrap(True)
    widget.setTextInteractionFlags(QtCore.Qt.TextSelectableByMouse)
    return widget


def say(widget: Any, text: str, colour: str = "") -> None:
    widget.setText(text)
    widget.setStyleSheet(f"color: {colour}; font-weight: bold" if colour else "")
    widget.setVisible(bool(text))


def button(text: str, action: Callable[[], object], tip: str = "") -> Any:
    widget = QtGui.QPushButton(text)
    widget.setToolTip(tip)
    widget.clicked.connect(lambda *_: action())
    return widget


def table(headers: Sequence[str], name: str) -> Any:
    widget = QtGui.QTreeWidget()
    widget.setObjectName(name)
    widget.setHeaderLabels(list(headers))
    widget.setUniformRowHeights(True)
    widget.setAllColumnsShowFocus(True)
    widget.header().setStretchLastSection(False)
    widget.header().setMinimumSectionSize(16)
    return widget


def fit_columns(widget: Any) -> None:
    for column in range(widget.columnCount()):
        widget.resizeColumnToContents(column)


def show_message(title: str, text: str) -> None:
    box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
    box.setObjectName("FitBenchMessage")
    box.setWindowTitle(title)
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(text)
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.open()


@contextmanager
def waiting() -> Iterator[None]:
    QtGui.QApplication.setOverrideCursor(QtCore.Qt.WaitCursor)
    try:
        yield
    finally:
        QtGui.QApplication.restoreOverrideCursor()


def echo(function: str, *arguments: object, **keywords: object) -> None:
    """Show in the Python console the call that a click stood for."""
    words = [*map(repr, arguments), *(f"{key}={value!r}" for key, value in keywords.items())]
    call = f"fitbench.{function}({', '.join(['App.ActiveDocument', *words])})"
    if hasattr(FreeCADGui, "doCommandSkip"):
        FreeCADGui.addModule("fitbench")
        FreeCADGui.doCommandSkip(call)
    else:
        FreeCAD.Console.PrintLog(f"{call}\n")


class ZoneDiagram(QtGui.QWidget):
    """The tolerance zones of a size or a fit."""

    def __init__(self) -> None:
        super().__init__()
        self.setObjectName("ZoneDiagram")
        self.svg = ""
        self.setMinimumSize(zone_diagram.WIDTH * 3 // 4, zone_diagram.HEIGHT)

    def show_zones(self, zones: Sequence[Limits]) -> None:
        self.svg = zone_diagram.zone_diagram(zones) if zones else ""
        self.setVisible(bool(zones))
        self.update()

    def paintEvent(self, _event: object) -> None:
        size = QtCore.QSize(zone_diagram.WIDTH, zone_diagram.HEIGHT)
        size.scale(self.size(), QtCore.Qt.KeepAspectRatio)
        area = QtCore.QRectF((self.width() - size.width()) / 2, 0, size.width(), size.height())
        painter = QtGui.QPainter(self)
        QtSvg.QSvgRenderer(QtCore.QByteArray(self.svg.encode())).render(painter, area)
        painter.end()
