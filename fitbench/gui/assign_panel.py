# SPDX-License-Identifier: LGPL-2.1-or-later
"""The panel that assigns a fit, a class or a length's tolerance."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

from PySide import QtCore, QtGui

from fitbench.errors import FitbenchError
from fitbench.gui import selection, widgets
from fitbench.gui.language import marked, tr
from fitbench.gui.task_panel import TaskPanel
from fitbench.model import assigning
from fitbench.model.compat import Document
from fitbench.model.elements.kinds import claimant
from fitbench.model.geometry.surfaces import Cylinder
from fitbench.model.instances import Site
from fitbench.model.mates import mates
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Kind
from fitbench.report import text
from fitbench.standards.designations import look_up, parse_designation, parse_size_tolerance
from fitbench.standards.fits import Fit, FitClasses, preferred_fits
from fitbench.standards.geometric import Datum, Geometric, split_envelope, with_envelope
from fitbench.standards.iso286 import Limits
from fitbench.standards.roughness import Roughness
from fitbench.standards.text import normalise, size_range
from fitbench.workflow import editing


@dataclass(frozen=True)
class _Wording:
    title: str
    icon: str
    prompt: str
    example: str


_WORDING = {
    "diameter": _Wording(
        marked("Fit"),
        "Fit",
        marked("Select a hole, a shaft, or one of each; or type a size."),
        "H7/g6, H7, 40 h6",
    ),
    "length": _Wording(
        marked("Length tolerance"),
        "Length",
        marked("Select two faces, holes or shafts of one part, for their distance or angle."),
        "+0.1/0, ±0.05, h11, ±0°10′",
    ),
}


class AssignPanel(TaskPanel):
    def __init__(self, doc: Document | None, kind: Kind) -> None:
        self.kind, self.wording = kind, _WORDING[kind]
        super().__init__(doc, tr(self.wording.title), self.wording.icon)
        self.sites: list[Site] = []
        self._is_one_mate = False
        self._offered: list[str] = []
        self.faces = widgets.label(name="Faces")
        self.entry = QtGui.QComboBox()
        self.entry.setObjectName("Designation")
        self.entry.setEditable(True)
        self.entry.setCompleter(None)  # it ignores case, and case tells hole from shaft
        self.entry.setInsertPolicy(QtGui.QComboBox.NoInsert)
        self.entry.lineEdit().setPlaceholderText(self.wording.example)
        self.diagram = widgets.ZoneDiagram()
        self.result = widgets.label(name="Result")
        self.envelope = QtGui.QCheckBox(tr("Envelope requirement"))
        self.envelope.setObjectName("Envelope")
        for widget in (self.faces, self.entry, self.envelope, self.diagram, self.result):
            self.layout.addWidget(widget)
        self.form.setFocusProxy(self.entry)
        self.entry.editTextChanged.connect(lambda _: self._preview())

    def selection_changed(self) -> None:
        model = Snapshot(self.doc) if self.doc else None
        self.sites = selection.selected_sites(model) if model else []
        self._is_one_mate = model is not None and _are_one_mate(model, self.sites)
        self.faces.setText(
            "\n".join(map(selection.described, self.sites[:8])) or tr(self.wording.prompt)
        )
        typed, choices = self.entry.currentText(), self._choices()
        was_offered = not typed or typed in self._offered
        self._offered = list(choices)
        self.entry.blockSignals(True)
        self.entry.clear()
        for index, (choice, use) in enumerate(choices.items()):
            self.entry.addItem(choice)
            self.entry.setItemData(index, use, QtCore.Qt.ToolTipRole)
        kept = typed if typed in choices or not was_offered else ""
        self.entry.setEditText((model and self._stored(model)) or kept)
        self.entry.blockSignals(False)
        stored = model.in_force.values() if model else ()
        picked = {site.surface for site in self.sites}
        self.envelope.setChecked(any(s.envelope and picked >= set(s.surfaces) for s in stored))
        self.envelope.setVisible(bool(self.sites))
        self._preview()

    def apply(self) -> None:
        if not self.sites:
            raise FitbenchError(tr(self.wording.prompt))
        typed, refs = self.entry.currentText(), self._refs()
        if self.envelope.isChecked():
            typed = with_envelope(split_envelope(typed)[0])
        between = {"between": True} if self._is_distance() else {}
        editing.assign(self.doc, typed, *refs, **between)
        widgets.echo("assign", typed, *refs, **between)

    def _is_distance(self) -> bool:
        """Two holes under Length mean the distance of their axes, not two diameters."""
        curved = [site for site in self.sites if isinstance(site.surface, Cylinder)]
        return self.kind == "length" and len(self.sites) == 2 and bool(curved)

    def _refs(self) -> list[str]:
        """For a fit, one hole and one shaft stand for all the faces of their mate."""
        typed = normalise(self.entry.currentText())
        if self._is_one_mate and (
            claimant(typed) or isinstance(parse_designation(typed)[1], FitClasses)
        ):
            sides = {site.surface.kind: site for site in reversed(self.sites)}
            return [sides["hole"].ref, sides["shaft"].ref]
        return [site.ref for site in self.sites]

    def _stored(self, model: Snapshot) -> str:
        if not self.sites:
            return ""
        if self.kind == "length":
            part, surfaces = self.sites[0].instance.part, [site.surface for site in self.sites]
            found = (model.specification(part, kind, *surfaces) for kind in ("length", "angle"))
            return next((spec.spec for spec in found if spec), "")
        stated = {
            site.surface.kind: spec.spec
            for site in self.sites
            if (spec := model.specification(site.instance.part, self.kind, site.surface))
        }
        if len({site.surface.kind for site in self.sites}) == 1:
            return next(iter(stated.values()), "")
        sides = [stated.get(side, "") for side in ("hole", "shaft")]
        return "/".join(sides) if all(side[:1].isalpha() for side in sides) else ""

    def _choices(self) -> dict[str, str]:
        if self.kind == "length":
            return dict.fromkeys(
                ("±0.05", "±0.1", "+0.1/0", "0/-0.1", "h9", "h11", "H9", "H11"), ""
            )
        kinds = {site.surface.kind for site in self.sites}
        fits = {fit.designation: fit.use for fit in preferred_fits()}
        if kinds in ({"hole"}, {"shaft"}):
            return {fit.split("/")[kinds == {"shaft"}]: "" for fit in fits}
        return fits

    def _preview(self) -> None:
        widgets.say(self.message, "")
        zones: Sequence[Limits] = ()
        try:
            zones = self._zones()
        except FitbenchError as error:
            widgets.say(self.message, str(error), widgets.BAD)
        self.diagram.show_zones(zones)
        widgets.say(self.result, _summary(zones))

    def _zones(self) -> Sequence[Limits]:
        typed = self.entry.currentText()
        if not typed.strip():
            return ()
        if claimant(normalise(typed)):
            return self._element_zones(typed)
        size_mm, designation = parse_designation(typed)
        if self.sites:
            model, between = Snapshot(self.doc), self._is_distance()
            size_mm = assigning.plan(model, typed, self._refs(), between=between)[0].size_mm
        if size_mm is None or isinstance(designation, Roughness | Geometric | Datum):
            return ()
        found = designation.at(size_mm) if self.sites else look_up(typed)
        return (found.hole, found.shaft) if isinstance(found, Fit) else (found,)

    def _element_zones(self, typed: str) -> Sequence[Limits]:
        """Check a machine element's text; a seat in a bearing has its fit to show."""
        if not self.sites:
            return ()
        model = Snapshot(self.doc)
        planned = assigning.plan(model, typed, self._refs())
        known = (model.specification(s.instance.part, "diameter", s.surface) for s in self.sites)
        zones = [spec.limits for spec in known if spec and spec.bought and spec.limits][:1]
        zones += [
            parse_size_tolerance(new.text).at(new.size_mm)
            for new in planned[:1]
            if new.kind == "diameter" and new.size_mm
        ]
        return sorted(zones, key=text.side_name) if len(zones) == 2 else ()


def _are_one_mate(model: Snapshot, sites: Sequence[Site]) -> bool:
    if {site.surface.kind for site in sites} != {"hole", "shaft"}:
        return False
    if len(sites) == 2:
        return sites[0].piece != sites[1].piece
    picked = {site.ref for site in sites}
    return any(picked <= set(mate.refs) for mate in mates(model))


def _summary(zones: Sequence[Limits]) -> str:
    lines = [
        f"{tr(text.side_name(zone)).capitalize()}: {size_range(zone.min_mm, zone.max_mm)}"
        for zone in zones
    ]
    if len(zones) == 2:
        fit = Fit(*zones)
        lines += [tr("Transition fit")] if fit.kind == "transition" else []
        lines.append(text.clearances(fit).capitalize())
        lines += [f"\nPreferred. {fit.preferred.use}"] if fit.preferred else []
    return "\n".join(lines + text.notes(dict.fromkeys(w for z in zones for w in z.warnings)))
