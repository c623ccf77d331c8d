# SPDX-License-Identifier: LGPL-2.1-or-later
"""The commands that open a model. They run inside FreeCAD."""

from __future__ import annotations

import runpy
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import FreeCAD

from fitbench.cli.calculations import chain_outcome, required_mm
from fitbench.cli.outcome import FINE, NOT_MET, Outcome
from fitbench.drawing import compat, views
from fitbench.drawing.annotator import Annotated
from fitbench.drawing.appearance import look
from fitbench.drawing.export import export_pdf
from fitbench.errors import FitbenchError
from fitbench.model import records
from fitbench.model.compat import open_documents
from fitbench.model.files import ModelFile, open_model
from fitbench.model.snapshot import load_linked_files
from fitbench.model.specifications import Specification
from fitbench.report import json_objects, model_text, text
from fitbench.resources import resource
from fitbench.workflow import checking, editing, reading


def features(options: Namespace) -> Outcome:
    doc = _open(options).doc
    found, mates, near = reading.features(doc), reading.mates(doc), reading.near_mates(doc)
    dimensions, specifications = reading.dimensions(doc), reading.specifications(doc)
    data = {
        "features": list(map(asdict, found)),
        "mates": list(map(json_objects.mate_json, mates)),
        "near_mates": list(map(json_objects.mate_json, near)),
        "dimensions": list(map(asdict, dimensions)),
        "specifications": list(map(json_objects.specification_json, specifications)),
    }
    report = model_text.model_text(found, mates, near, dimensions, specifications)
    return Outcome(report, data, warnings=reading.warnings(doc))


def assign(options: Namespace) -> Outcome:
    model = _open(options)
    stored = editing.assign(
        model.doc, options.spec, *options.references, in_part_file=options.in_place
    )
    return _save(model, options, _stored(stored), stored)


def adopt(options: Namespace) -> Outcome:
    model = _open(options)
    adopted = editing.adopt(model.doc, in_part_file=options.in_place)
    outcome = _stored(adopted.stored)
    outcome.data["left_out"] = adopted.left_out
    outcome.text += "".join(f"\nLeft out {reason}" for reason in adopted.left_out)
    return _save(model, options, outcome, adopted.stored)


def stack(options: Namespace) -> Outcome:
    if bool(options.start) != bool(options.end):
        raise FitbenchError("A stack-up needs both faces: --from REF --to REF.")
    limits, model = required_mm(options), _open(options)
    if options.start:
        chain = editing.stackup(model.doc, options.start, options.end, *limits, name=options.name)
        return _save(model, options, chain_outcome(chain, options))
    stored = [chain_outcome(chain, options) for chain in reading.stackups(model.doc)]
    if not stored or limits != (None, None) or options.output or options.in_place:
        raise FitbenchError("Give the two faces of the stack-up: --from REF --to REF.")
    return Outcome(
        "\n\n".join(outcome.text for outcome in stored),
        {"stackups": [outcome.data for outcome in stored]},
        max(outcome.status for outcome in stored),
    )


def annotate(options: Namespace) -> Outcome:
    model = _open(options)
    done = editing.annotate(model.doc, deviations=options.deviations)
    if options.pdf and not views.pages(model.doc):
        raise FitbenchError(f"{options.model} has no drawing, and no tolerances to make one for.")
    if getattr(options, "scratch", None):
        model.save(Path(options.scratch), look)
    return _save(model, options, _annotated(done))


def check(options: Namespace) -> Outcome:
    doc = _open(options).doc
    problems = checking.check(doc)
    lines = [problem.message for problem in problems] or ["No problems."]
    data = {"problems": list(map(asdict, problems))}
    return Outcome("\n".join(lines), data, NOT_MET if problems else FINE)


def demo(options: Namespace) -> Outcome:
    example = runpy.run_path(str(resource("examples", "gearbox.py")))
    doc = example["build"]()
    end_play = example["specify"](doc)
    done = _annotated(editing.annotate(doc))
    mates = [mate for mate in reading.mates(doc) if mate.spec]
    report = [model_text.fits_text(mates), text.chain_text(end_play), done.text]
    data = {
        "mates": list(map(json_objects.mate_json, mates)),
        "stackup": json_objects.chain_json(end_play),
    }
    outcome = Outcome("\n\n".join(report), data | done.data, FINE if end_play.ok else NOT_MET)
    return _save(ModelFile(doc, colours=example["COLOURS"]), options, outcome)


def print_pdf(options: Namespace) -> Outcome:
    compat.mend_section_fill()
    preferences = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Dimensions")
    preferences.SetFloat("TolSizeAdjust", 0.7)  # at the default, deviations are 1.5 mm high
    doc = open_model(Path(options.model)).doc
    load_linked_files(doc)
    for opened in open_documents():
        opened.RecomputesFrozen = True  # recomputing can wreck a model from another version
    compat.settle()
    editing.refresh(doc)
    count = export_pdf(doc, options.pdf)
    pages = "1 page" if count == 1 else f"{count} pages"
    return Outcome(f"Wrote {options.pdf} ({pages})", {"pdf": options.pdf, "pdf_pages": count})


def _open(options: Namespace) -> ModelFile:
    model = open_model(Path(options.model))
    load_linked_files(model.doc)
    compat.settle()
    return model


def _stored(specifications: Sequence[Specification]) -> Outcome:
    return Outcome(
        model_text.stored_text(specifications),
        {"stored": list(map(json_objects.specification_json, specifications))},
        warnings=[w for spec in specifications if spec.limits for w in spec.limits.warnings],
    )


def _annotated(done: Annotated) -> Outcome:
    return Outcome(model_text.annotated_text(done), asdict(done))


def _save(
    model: ModelFile, options: Namespace, outcome: Outcome, stored: Sequence[Specification] = ()
) -> Outcome:
    compat.settle()
    targets: list[tuple[ModelFile, Path]] = []
    if options.output:
        target = Path(options.output)
        for doc in model.doc.getDependentDocuments(False):
            if doc.FileName and target.exists() and target.samefile(doc.FileName):
                raise FitbenchError(f"{target} is a file that the model links to; choose another.")
        targets.append((model, target))
        outcome.warnings += [f"{target} may lack data: {reason}." for reason in model.losses()]
    elif getattr(options, "in_place", False):
        linked = {spec.record.Document for spec in stored} - {model.doc}
        targets += [(ModelFile(doc, Path(doc.FileName)), Path(doc.FileName)) for doc in linked]
        if records.find_group(model.doc) is not None:
            targets.append((model, Path(options.model)))
        for changed, target in targets:
            if reasons := changed.losses():
                raise FitbenchError(
                    f"{target.name} is not changed in place, as data could be lost: "
                    f"{'; '.join(reasons)}. Write a copy with -o."
                )
    for changed, target in targets:
        changed.save(target, look)
        outcome.text += f"\nWrote {target}"
    outcome.data["written"] = [str(target) for _, target in targets]
    return outcome
