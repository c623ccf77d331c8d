# SPDX-License-Identifier: LGPL-2.1-or-later
"""What the drawings of a model should say."""

from __future__ import annotations

from dataclasses import dataclass

from fitbench.model.compat import DocumentObject
from fitbench.model.mates import pairs
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Specification
from fitbench.model.surfaces import Surface
from fitbench.standards.fits import Fit
from fitbench.standards.text import number


@dataclass(frozen=True)
class Callout:
    """One dimension or symbol: a specification, or for a fit the hole's with the shaft's."""

    spec: Specification
    shaft: Specification | None = None

    @property
    def key(self) -> str:
        return "/".join(spec.record.Id for spec in (self.spec, self.shaft) if spec)

    @property
    def part(self) -> DocumentObject:
        return self.spec.part

    @property
    def surface(self) -> Surface:
        return self.spec.surfaces[0]

    @property
    def size_mm(self) -> float:
        return self.spec.size_mm or 0.0

    @property
    def fit(self) -> Fit | None:
        limits = self.spec.limits, self.shaft and self.shaft.limits
        return Fit(limits[0], limits[1]) if limits[0] and limits[1] else None

    @property
    def label(self) -> str:
        if self.fit is None:
            return self.spec.label
        parts = " and ".join(s.part.Label for s in (self.spec, self.shaft) if s and s.part)
        return f"{parts}: Ø{number(self.size_mm, 4)} {self.fit.designation}"


def callouts(model: Snapshot) -> dict[str, Callout]:
    specs = [spec for spec in model.in_force.values() if spec.status == "ok"]
    found = [Callout(spec) for spec in specs]
    sized = {spec.part for spec in specs if spec.kind == "diameter"}
    for pair in pairs(instance for instance in model.shown if instance.part in sized):
        hole, shaft = (
            model.specification(site.instance.part, "diameter", site.surface)
            for site in (pair.hole, pair.shaft)
        )
        if pair.is_one_size and hole and shaft and hole.limits and shaft.limits:
            found.append(Callout(hole, shaft))
    return {callout.key: callout for callout in found}
