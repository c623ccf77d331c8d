# SPDX-License-Identifier: LGPL-2.1-or-later
"""Questions about a document. None of these changes it."""

from __future__ import annotations

from fitbench.drawing.reading.adoption import drawing_dimensions
from fitbench.drawing.reading.picking import on_page
from fitbench.errors import FitbenchError
from fitbench.model import collector
from fitbench.model import features as model_features
from fitbench.model import mates as model_mates
from fitbench.model.choosing.suggestions import Adviser, Suggestion
from fitbench.model.compat import Document
from fitbench.model.elements.gears import pairs as model_gears
from fitbench.model.elements.gears.pairs import GearPair
from fitbench.model.features import Feature
from fitbench.model.geometry import soundness
from fitbench.model.mates import Mate
from fitbench.model.references import Reference
from fitbench.model.sketches import Dimension, sketch_dimensions
from fitbench.model.snapshot import Snapshot
from fitbench.model.specifications import Specification
from fitbench.model.stackups.records import evaluate
from fitbench.model.stackups.solving import Stackup
from fitbench.model.storage import records
from fitbench.model.storage import settings as model_settings


@collector.paused(makes_no_cycles=True)
def features(doc: Document) -> list[Feature]:
    """Return the holes, shafts, widths, slots and machine elements of every part instance."""
    return model_features.features(Snapshot(doc))


def candidates(doc: Document) -> list[Feature]:
    """Return what looks like a thread, a gear or a bearing, for the user to confirm."""
    return model_features.candidates(Snapshot(doc))


@collector.paused(makes_no_cycles=True)
def mates(doc: Document) -> list[Mate]:
    """Return the joints of a hole and a shaft of one size."""
    return model_mates.mates(Snapshot(doc))


def near_mates(doc: Document) -> list[Mate]:
    """Return the joints whose hole and shaft are modelled up to 1 mm apart in size."""
    return model_mates.mates(Snapshot(doc), near=True)


def gear_pairs(doc: Document) -> list[GearPair]:
    """Return the gears in mesh; a stored stack-up on their centre distance gives the backlash."""
    return model_gears.gear_pairs(Snapshot(doc))


def dimensions(doc: Document) -> list[Dimension]:
    """Return the named sketch constraints, and the drawing dimensions with a typed tolerance."""
    model = Snapshot(doc)
    with records.working():
        return [*sketch_dimensions(model), *drawing_dimensions(model)]


def specifications(doc: Document) -> list[Specification]:
    """Return what is specified on the document's parts, those in linked files too."""
    return Snapshot(doc).specifications


def stackups(doc: Document) -> list[Stackup]:
    """Solve the stored stack-ups on the model as it is; one that is broken raises."""
    model = Snapshot(doc)
    return [evaluate(model, record).stackup for record in records.records(doc, records.STACKUP)]


def settings(doc: Document) -> model_settings.Settings:
    """Return a document's general tolerances, and how its drawings look."""
    return model_settings.read(Snapshot(doc).doc)


def suggest(
    doc: Document,
    what: str,
    *faces: Reference,
    level: str = "A",
    degree: int | None = None,
    fastener_mm: float | None = None,
    fixed: bool | None = None,
) -> Suggestion:
    """Suggest a value for `Ra`, or for a characteristic with its datums, such as `runout A-B`."""
    model = Snapshot(doc)
    if not faces:
        raise FitbenchError(f"Say which face {what} is for.")
    sites = [(on_page(model, face) or model.resolve(face))[0] for face in faces]
    return Adviser(model, sites, level).suggest(what, degree, fastener_mm, fixed)


def warnings(doc: Document) -> list[str]:
    """Return what was passed over in reading the model, such as a mesh or a broken link."""
    model = Snapshot(doc)
    return [*model.warnings, *(why for _, why in soundness.defects(i.part for i in model.shown))]
