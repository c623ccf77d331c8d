# SPDX-License-Identifier: LGPL-2.1-or-later
"""The commands that need no FreeCAD."""

from __future__ import annotations

from argparse import Namespace
from dataclasses import asdict, replace
from pathlib import Path

from fitbench.chains.analysis import Analysis, analyse
from fitbench.chains.chain_file import read_chain
from fitbench.cli.outcome import FINE, NOT_MET, Outcome
from fitbench.errors import FitbenchError
from fitbench.report import json_objects, text
from fitbench.standards.designations import look_up
from fitbench.standards.fits import Fit, preferred_fits
from fitbench.standards.iso2768 import general_tolerance
from fitbench.standards.units import parse_length_mm


def fit(options: Namespace) -> Outcome:
    if options.preferred:
        fits = preferred_fits()
        rows = [[p.designation, ", ".join(p.standards), p.use] for p in fits]
        return Outcome(text.table(rows), {"preferred": [asdict(p) for p in fits]})
    if not options.size:
        raise FitbenchError("Give a size with a class or a fit, such as 50H8/f7.")
    size = " ".join(options.size)
    if options.general:
        result = general_tolerance(parse_length_mm(size), options.general)
        return Outcome(text.limits_text(result), json_objects.limits_json(result))
    found = look_up(size)
    if isinstance(found, Fit):
        return Outcome(text.fit_text(found), json_objects.fit_json(found))
    return Outcome(text.limits_text(found), json_objects.limits_json(found))


def stack_file(options: Namespace) -> Outcome:
    path = Path(options.model)
    if options.start or options.end or options.output or options.in_place:
        raise FitbenchError(
            f"{path.name} is not an .FCStd or STEP model, which --from, --to and -o are for."
        )
    chain = analyse(read_chain(path), *required_mm(options), name=options.name or path.stem)
    return chain_outcome(chain, options)


def required_mm(options: Namespace) -> tuple[float | None, float | None]:
    least, most = (None if x is None else parse_length_mm(x) for x in (options.min, options.max))
    return least, most


def chain_outcome(chain: Analysis, options: Namespace) -> Outcome:
    chain = replace(chain, samples=options.samples, seed=options.seed)
    status = FINE if chain.ok else NOT_MET
    return Outcome(text.chain_text(chain), json_objects.chain_json(chain), status)
