# SPDX-License-Identifier: LGPL-2.1-or-later
"""The commands that open a model. They run inside FreeCAD."""

from __future__ import annotations

import runpy
from argparse import Namespace
from collections.abc import Sequence
from dataclasses import asdict
from pathlib import Path

import FreeCAD

from fitbench.chains.allocation import allocate
from fitbench.cli.arguments import SETTINGS
from fitbench.cli.calculations import calculated
from fitbench.cli.calculator_arguments import given_inputs
from fitbench.cli.model_files import open_input, save
from fitbench.cli.outcome import FINE, NOT_MET, Outcome
from fitbench.drawing import compat
from fitbench.drawing.annotated import Annotated
from fitbench.drawing.appearance import look
from fitbench.drawing.export import export_pdf
from fitbench.drawing.reading import views
from fitbench.errors import FitbenchError
from fitbench.model.compat import open_documents
from fitbench.model.snapshot import load_linked_files
from fitbench.model.specifications import Specification
from fitbench.model.storage.files import ModelFile, open_model
from fitbench.report import chain_json, chain_text, json_objects, model_text, text
from fitbench.resources import resource
from fitbench.standards.units import parse_length_mm
from fitbench.workflow import checking, designing, editing, reading, reporting, stacking


def features(options: Namespace) -> Outcome:
    doc = open_input(options).doc
    found, mates, near = reading.features(doc), reading.mates(doc), reading.near_mates(doc)
    dimensions, specifications = reading.dimensions(doc), reading.specifications(doc)
    offered, gears = reading.candidates(doc), reading.gear_pairs(doc)
    data = {
        "features": list(map(asdict, found)),
        "candidates": list(map(asdict, offered)),
        "mates": list(map(json_objects.mate_json, mates)),
        "near_mates": list(map(json_objects.mate_json, near)),
        "gear_pairs": list(map(asdict, gears)),
        "dimensions": list(map(asdict, dimensions)),
        "specifications": list(map(json_objects.specification_json, specifications)),
    }
    report = model_text.model_text(found, offered, mates, near, gears, dimensions, specifications)
    return Outcome(report, data, warnings=reading.warnings(doc))


def assign(options: Namespace) -> Outcome:
    model = open_input(options)
    stored = editing.assign(
        model.doc,
        options.spec,
        *options.references,
        in_part_file=options.in_place,
        between=options.between,
    )
    return save(model, options, _stored(stored), stored)


def calculate(options: Namespace) -> Outcome:
    model, given = open_input(options), given_inputs(options)
    arguments = model.doc, options.command, *options.on
    result = designing.calculate_on(*arguments, **given)
    # A job that nothing serves is an answer, with status 1, and leaves the files alone.
    if not (options.output or options.in_place) or not (result.ok or result.choices):
        return calculated(result, options)
    chosen = designing.choose(
        *arguments, choice=options.choice, in_part_file=options.in_place, **given
    )
    outcome, stored = calculated(chosen.result, options), _stored(chosen.stored)
    outcome.data.update(stored.data, chosen=chosen.designation, left_out=chosen.left_out)
    outcome.text += "\n".join(["\n", stored.text, *(f"Left out {why}" for why in chosen.left_out)])
    return save(model, options, outcome, chosen.stored)


def adopt(options: Namespace) -> Outcome:
    model = open_input(options)
    adopted = editing.adopt(model.doc, in_part_file=options.in_place)
    outcome = _stored(adopted.stored)
    outcome.data["left_out"] = adopted.left_out
    outcome.text += "".join(f"\nLeft out {reason}" for reason in adopted.left_out)
    return save(model, options, outcome, adopted.stored)


def annotate(options: Namespace) -> Outcome:
    model = open_input(options)
    chosen = {key: value for key in SETTINGS if (value := getattr(options, key)) is not None}
    done = editing.annotate(model.doc, deviations=options.deviations, **chosen)
    if options.pdf and not views.pages(model.doc):
        raise FitbenchError(f"{options.model} has no drawing, and no tolerances to make one for.")
    if getattr(options, "scratch", None):
        model.save(Path(options.scratch), look)
    return save(model, options, _annotated(done))


def suggest(options: Namespace) -> Outcome:
    found = reading.suggest(
        open_input(options).doc,
        options.what,
        *options.references,
        level=options.level,
        degree=options.degree,
        fastener_mm=None if options.fastener is None else parse_length_mm(options.fastener),
        fixed=options.fixed,
    )
    lines = [found.spec, *(f"  {reason}" for reason in found.reasons), *text.notes(found.warnings)]
    return Outcome("\n".join(lines), asdict(found))


def check(options: Namespace) -> Outcome:
    doc = open_input(options).doc
    found = checking.check(doc, hints=True)
    problems, hints = ([p for p in found if p.severity == s] for s in ("error", "hint"))
    lines = [problem.message for problem in problems] or ["No problems."]
    lines += [f"Hint: {hint.message}" for hint in hints]
    data = {"problems": list(map(asdict, problems)), "hints": list(map(asdict, hints))}
    return Outcome("\n".join(lines), data, NOT_MET if problems else FINE)


def demo(options: Namespace) -> Outcome:
    example = runpy.run_path(str(resource("examples", "gearbox.py")))
    doc = example["build"]()
    failing = example["specify"](doc)
    allocation = allocate(failing, "equal-grade")
    html = str(Path(options.output).with_suffix(".html"))
    (end_play,) = stacking.apply(doc, allocation).stackups
    done = _annotated(editing.annotate(doc))
    reporting.report_document(doc, html, chains=[failing], design=allocation)
    mates = [mate for mate in reading.mates(doc) if mate.spec]
    stages = (
        chain_text.chain_text(failing),
        chain_text.design_text(allocation),
        chain_text.chain_text(end_play),
    )
    report = [model_text.fits_text(mates), *stages, f"{done.text}\nWrote {html}"]
    data = {
        "mates": list(map(json_objects.mate_json, mates)),
        "stackup": chain_json.chain_json(end_play),
        **chain_json.design_json(allocation),
        "report": html,
    }
    outcome = Outcome("\n\n".join(report), data | done.data, FINE if end_play.ok else NOT_MET)
    return save(ModelFile(doc, colours=example["COLOURS"]), options, outcome)


def print_pdf(options: Namespace) -> Outcome:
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


def _stored(specifications: Sequence[Specification]) -> Outcome:
    return Outcome(
        model_text.stored_text(specifications),
        {"stored": list(map(json_objects.specification_json, specifications))},
        warnings=[w for spec in specifications if spec.limits for w in spec.limits.warnings],
    )


def _annotated(done: Annotated) -> Outcome:
    return Outcome(model_text.annotated_text(done), asdict(done))
