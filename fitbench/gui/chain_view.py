# SPDX-License-Identifier: LGPL-2.1-or-later
"""The required limits, the links and the results of a chain, as one widget."""

from __future__ import annotations

from collections.abc import Callable
from html import escape

from PySide import QtCore, QtGui

from fitbench.chains.analysis import Analysis
from fitbench.chains.links import Requirement
from fitbench.gui import widgets
from fitbench.gui.chain_arrows import link_badge
from fitbench.report import text
from fitbench.standards.text import number
from fitbench.standards.units import parse_length_mm

_HEADERS = ("Link", "Size", "Origin", "Worst", "RSS")
_TIPS = (
    "+ enlarges the closing link, − reduces it",
    "Nominal size and deviations, mm",
    "Specified on the part, or assumed from the general tolerance",
    "Share of the worst-case tolerance",
    "Share of the variance",
)


class ChainView(QtGui.QWidget):
    def __init__(self, limits_changed: Callable[[], None]) -> None:
        super().__init__()
        layout, limits = QtGui.QVBoxLayout(self), QtGui.QHBoxLayout()
        layout.setContentsMargins(0, 0, 0, 0)
        self.limits = [QtGui.QLineEdit(), QtGui.QLineEdit()]
        for name, field in zip(("Minimum", "Maximum"), self.limits, strict=True):
            field.setObjectName(name)
            field.setPlaceholderText("mm")
            field.textEdited.connect(lambda _: limits_changed())
            limits.addWidget(QtGui.QLabel(name))
            limits.addWidget(field)
        self.links = widgets.table(_HEADERS, "Links")
        self.links.setRootIsDecorated(False)
        self.links.setIconSize(QtCore.QSize(18, 18))
        # In a narrow panel the names are shortened, so that no figure is cut off.
        self.links.header().setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
        for column, tip in enumerate(_TIPS):
            self.links.headerItem().setToolTip(column, tip)
        self.results = widgets.label(name="Results")
        self.verdict = widgets.label(name="Verdict")
        layout.addLayout(limits)
        for widget in (self.links, self.results, self.verdict):
            layout.addWidget(widget)

    def required(self) -> Requirement:
        typed = [field.text().strip() for field in self.limits]
        return Requirement(*(parse_length_mm(limit) if limit else None for limit in typed))

    def set_required(self, required: Requirement) -> None:
        for field, limit in zip(self.limits, (required.min_mm, required.max_mm), strict=True):
            field.setText("" if limit is None else number(limit))

    def show_chain(self, chain: Analysis | None) -> None:
        self.links.clear()
        self.links.setVisible(chain is not None)
        if chain is None:
            widgets.say(self.results, "")
            widgets.say(self.verdict, "")
            return
        for index, (link, row) in enumerate(
            zip(chain.links, text.link_rows(chain), strict=True), 1
        ):
            sign, name, size, deviations, origin, *shares = row
            cells = [f"{sign} {name}", f"{size} {deviations}", link.origin]
            item = QtGui.QTreeWidgetItem(self.links, cells + [s.replace(" ", "") for s in shares])
            item.setIcon(0, QtGui.QIcon(QtGui.QPixmap.fromImage(link_badge(index, link))))
            item.setToolTip(0, f"<qt>{escape(name)}</qt>")
            item.setToolTip(2, origin)
            for column in (3, 4):
                item.setTextAlignment(column, QtCore.Qt.AlignRight | QtCore.Qt.AlignVCenter)
        widgets.fit_columns(self.links)
        rows = min(len(chain.links), 14) + 1
        height = self.links.header().sizeHint().height() + rows * self.links.sizeHintForRow(0)
        self.links.setFixedHeight(height + 6)
        lines = [f"{name}: {value}" for name, value in text.result_rows(chain)]
        widgets.say(self.results, "\n".join(lines + text.notes(chain.warnings)))
        colour = widgets.GOOD if chain.ok else widgets.BAD
        widgets.say(self.verdict, text.verdict(chain), colour if chain.required.is_stated else "")
