# SPDX-License-Identifier: LGPL-2.1-or-later
"""Read a chain from a CSV file."""

from __future__ import annotations

import os
import re
from pathlib import Path

from fitbench.chains.links import Link
from fitbench.errors import FitbenchError
from fitbench.standards.designations import parse_size_tolerance
from fitbench.standards.deviations import Deviations
from fitbench.standards.text import exact, normalise
from fitbench.standards.units import parse_length_mm
from fitbench.tabular import Table, read_table

_RATIOS = {"+": 1, "+1": 1, "1": 1, "increasing": 1, "-": -1, "-1": -1, "decreasing": -1}
_SIZE_COLUMNS = ("nominal", "upper", "lower", "tolerance")


def read_chain(path: str | os.PathLike[str]) -> list[Link]:
    """Return the links of a chain file; docs/stack-ups.md describes the format."""
    path = Path(path)
    table = read_table(path, ("name", "nominal", "direction"))
    if "tolerance" not in table.units and not {"upper", "lower"} <= set(table.units):
        raise FitbenchError(f"{path.name} needs the columns upper and lower, or tolerance.")
    links = []
    for line, cells in table.rows:
        try:
            links.append(_link(cells, table))
        except FitbenchError as error:
            name = f" ({cells['name']})" if cells.get("name") else ""
            raise FitbenchError(f"{path.name}, line {line}{name}: {error}") from error
    if not links:
        raise FitbenchError(f"{path.name} has a header but no links.")
    return links


def _link(cells: dict[str, str], table: Table) -> Link:
    if not cells.get("name"):
        raise FitbenchError("The link has no name.")
    nominal_mm = _length_mm(cells, table, "nominal")
    if nominal_mm < 0:
        raise FitbenchError("The nominal is negative; the sign belongs in 'direction'.")
    direction = re.sub(r"(?<=1)[.,]0+$", "", normalise(cells.get("direction", "")).lower())
    ratio = _RATIOS.get(direction.lstrip("'"))
    if ratio is None:
        raise FitbenchError(f"The direction is '{direction}'; write + or -.")
    deviations, designation = _deviations(cells, table, nominal_mm)
    return Link(
        cells["name"],
        nominal_mm,
        deviations.upper_um,
        deviations.lower_um,
        ratio,
        (cells.get("distribution") or "normal").lower(),
        designation=designation,
    )


def _deviations(cells: dict[str, str], table: Table, nominal_mm: float) -> tuple[Deviations, str]:
    def stated() -> Deviations:
        return Deviations(*(exact(1000 * _length_mm(cells, table, c)) for c in ("upper", "lower")))

    if not cells.get("tolerance"):
        if "upper" not in table.units:
            raise FitbenchError("The cell 'tolerance' is empty.")
        return stated(), ""
    tolerance = parse_size_tolerance(cells["tolerance"], _unit(cells, table, "tolerance"))
    if isinstance(tolerance, Deviations):
        deviations, designation = tolerance, ""
    else:
        deviations, designation = Deviations.of(tolerance.at(nominal_mm)), str(tolerance)
    if (cells.get("upper") or cells.get("lower")) and stated() != deviations:
        raise FitbenchError(f"The tolerance is {deviations}, but upper and lower say {stated()}.")
    return deviations, designation


def _length_mm(cells: dict[str, str], table: Table, column: str) -> float:
    text = cells.get(column)
    if not text:
        raise FitbenchError(f"The cell '{column}' is empty.")
    if re.fullmatch(r"[1-9][0-9]{0,2},[0-9]{3}", text) and not _has_decimal_commas(table):
        raise FitbenchError(
            f"The {column} {text} is ambiguous; write "
            f"{text.replace(',', '')} or {text.replace(',', '.')}."
        )
    if re.fullmatch(r"[1-9][0-9]{0,2}\.[0-9]{3}", text) and _has_decimal_commas(table):
        raise FitbenchError(
            f"The {column} {text} is ambiguous in a file with decimal commas; write "
            f"{text.replace('.', '')} or {text.replace('.', ',')}."
        )
    return parse_length_mm(text, _unit(cells, table, column))


def _has_decimal_commas(table: Table) -> bool:
    """Whether some size in the file has a comma that cannot separate thousands."""
    certain = re.compile(r"(?<![0-9])0,|,(?![0-9]{3}(?![0-9]))[0-9]")
    return any(certain.search(row.get(c, "")) for _, row in table.rows for c in _SIZE_COLUMNS)


def _unit(cells: dict[str, str], table: Table, column: str) -> str:
    return table.units.get(column) or cells.get("unit") or cells.get("units") or "mm"
