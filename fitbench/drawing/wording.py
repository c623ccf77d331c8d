# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text of a dimension. FreeCAD prints the size; we write all the rest, as it misprints
deviations (+0.025 as +0.03 or +25)."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from fitbench.drawing.callouts import Callout
from fitbench.standards.deviations import Deviations
from fitbench.standards.iso286 import GRADES, LETTERS
from fitbench.standards.text import NUMBER, number, signed, to_float

TEXT_PROPERTIES = (
    "FormatSpec",
    "Arbitrary",
    "TheoreticalExact",
    "EqualTolerance",  # before the values, or FreeCAD copies the upper one to the lower
    "OverTolerance",
    "UnderTolerance",
    "ArbitraryTolerances",
    "FormatSpecOverTolerance",
    "FormatSpecUnderTolerance",
)

_VALUE = re.compile(r"%[+-]?[0-9]*\.?[0-9]*[fFwWgGeErR]")
_DIAMETER_SIGNS = "Ø⌀ø∅"
_CLASS = "(?:{letters}|{capitals}|Js)(?:{grades})(?![0-9A-Za-z]|[.,][0-9])".format(
    letters="|".join(LETTERS), capitals="|".join(LETTERS).upper(), grades="|".join(GRADES)
)
_SIGNED = rf"(?:[-+−] ?{NUMBER}|0(?![0-9.,]))"
_DEVIATIONS = rf"(?:(?:±|\+/?-) ?{NUMBER}|{_SIGNED} ?[/ ] ?{_SIGNED}|[-+−]{NUMBER}(?![0-9A-Za-z]))"
_SIDE = rf"(?:{_CLASS}(?: ?\({_DEVIATIONS}\))?|\({_DEVIATIONS}\))"
_TYPED = re.compile(
    rf" ?(?:mm ?)?(?P<spec>{_SIDE}(?: ?/ ?{_SIDE})?(?: {_DEVIATIONS})?|{_DEVIATIONS})"
)


@dataclass(frozen=True)
class Typed:
    """A dimension's text around its size: `4× Ø`, the tolerance `H7`, and ` THRU`."""

    prefix: str
    tolerance: str
    suffix: str

    @property
    def is_thread(self) -> bool:
        return bool(re.search(r"(?<![A-Za-z])(M|Tr|G)$", self.prefix.rstrip()))


def has_diameter_sign(text: str) -> bool:
    return any(sign in text for sign in _DIAMETER_SIGNS)


def split_text(text: str, size_mm: float, *, literal: bool) -> Typed | None:
    """Take a dimension's format apart; None if it does not state this size."""
    if literal:
        numbers = re.finditer(NUMBER, text)
        value = next((m for m in numbers if abs(to_float(m[0]) - size_mm) < 0.005), None)
    else:
        value = _VALUE.search(text)
    if value is None:
        return None
    rest = text[value.end() :]
    # "x6" straight after the size is a depth or a count, as in 10x6, far more often than a class.
    typed = None if re.match(r"[xX][0-9]", rest) else _TYPED.match(rest)
    if typed is None:
        return Typed(text[: value.start()], "", re.sub(r"^ ?mm\b", "", rest))
    return Typed(text[: value.start()], typed["spec"], rest[typed.end() :])


def text_properties(
    callout: Callout, around: Typed | None, *, with_deviations: bool, in_millimetres: bool
) -> dict[str, Any]:
    """Return the TEXT_PROPERTIES that make a dimension state a callout."""
    spec, size_mm = callout.spec, callout.size_mm
    prefix, suffix = (around.prefix, around.suffix) if around else ("", "")
    if spec.kind == "diameter" and not has_diameter_sign(prefix):
        prefix += "Ø"
    decimals = max(3, min(6, len(number(size_mm).partition(".")[2])))
    # Deviations are in millimetres, so the size must not follow a unit setting in inches.
    size = f"%.{decimals}w" if in_millimetres else f"{number(size_mm)} mm"
    assert spec.limits
    stacked = None
    if callout.fit is not None:
        tolerance = f" {callout.fit.designation}"
    else:
        tolerance = f" {spec.spec}" if spec.limits.tolerance_class else ""
        stacked = Deviations.of(spec.limits) if with_deviations or not tolerance else None
    return {
        "FormatSpec": f"{prefix}{size}{tolerance}{suffix}",
        "Arbitrary": not in_millimetres,
        "TheoreticalExact": False,
        **deviation_properties(stacked),
    }


def deviation_properties(deviations: Deviations | None) -> dict[str, Any]:
    if deviations is None:
        return {
            "EqualTolerance": True,
            "OverTolerance": 0.0,
            "UnderTolerance": 0.0,
            "ArbitraryTolerances": False,
            "FormatSpecOverTolerance": "%+.3f",
            "FormatSpecUnderTolerance": "%+.3f",
        }
    upper, lower = deviations.upper_um / 1000, deviations.lower_um / 1000
    texts = [number(upper, 7)] * 2 if deviations.is_symmetric else _aligned(upper, lower)
    return {
        "EqualTolerance": deviations.is_symmetric,
        "OverTolerance": upper,
        "UnderTolerance": lower,
        "ArbitraryTolerances": True,
        "FormatSpecOverTolerance": texts[0],
        "FormatSpecUnderTolerance": texts[1],
    }


def _aligned(*values_mm: float) -> list[str]:
    """Stacked deviations get the same number of decimals, and a zero stands bare (ISO 129-1)."""
    decimals = max(len(signed(value).partition(".")[2]) for value in values_mm)
    return [f"{value:+.{decimals}f}" if value else " 0" for value in values_mm]


def printed_length(properties: dict[str, Any], size_mm: float) -> float:
    """Estimate the length of the label, in characters of the main text."""
    main = len(_VALUE.sub(number(size_mm), properties["FormatSpec"]))
    if not properties["ArbitraryTolerances"]:
        return main
    longest = max(len(properties[f"FormatSpec{side}Tolerance"]) for side in ("Over", "Under"))
    return main + (longest + 3 if properties["EqualTolerance"] else 0.75 * longest)
