# SPDX-License-Identifier: LGPL-2.1-or-later
"""Limit deviations stated as numbers: `+0.1/0`, `±0.05`."""

from __future__ import annotations

import re
from dataclasses import dataclass

from fitbench.errors import FitbenchError
from fitbench.standards.iso286 import Limits
from fitbench.standards.text import NUMBER, exact, normalise, number, signed, to_float
from fitbench.standards.units import millimetres_per

_UNIT = r' ?(?P<unit>[A-Za-zµ]+|")?'
_SYMMETRIC = re.compile(rf"± ?(?P<half>{NUMBER}){_UNIT}")
_PAIR = re.compile(
    rf"(?P<first>[-+]? ?{NUMBER})(?:(?: ?/ ?| |(?=[-+]))(?P<second>[-+]? ?{NUMBER}))?{_UNIT}"
)


@dataclass(frozen=True)
class Deviations:
    """An upper and a lower deviation that hold for any nominal size."""

    upper_um: float
    lower_um: float

    @classmethod
    def parse(cls, text: str, default_unit: str = "mm") -> Deviations:
        plain = normalise(text)
        if plain.startswith("(") and plain.endswith(")"):
            plain = plain[1:-1].strip()
        if match := _SYMMETRIC.fullmatch(plain):
            upper = to_float(match["half"])
            lower = -upper
        elif match := _PAIR.fullmatch(plain):
            upper = _signed_value(match["first"], plain)
            if match["second"]:
                lower = _signed_value(match["second"], plain)
            else:  # a zero deviation may be left out
                upper, lower = max(upper, 0), min(upper, 0)
        else:
            raise FitbenchError(
                f"'{plain}' is not a pair of deviations; write it like +0.1/0 or ±0.05."
            )
        to_um = 1000 * millimetres_per(match["unit"] or default_unit)
        result = cls(round(upper * to_um, 4) + 0.0, round(lower * to_um, 4) + 0.0)
        if result.upper_um == result.lower_um:
            raise FitbenchError(f"'{plain}' leaves no tolerance: the two deviations are equal.")
        if result.upper_um < result.lower_um:
            raise FitbenchError(
                f"In '{plain}' the upper deviation is below the lower one; "
                f"the upper comes first: {cls(result.lower_um, result.upper_um)}."
            )
        return result

    @classmethod
    def of(cls, limits: Limits) -> Deviations:
        return cls(limits.upper_um, limits.lower_um)

    @property
    def is_symmetric(self) -> bool:
        return self.upper_um == -self.lower_um

    def at(self, size_mm: float) -> Limits:
        if size_mm + self.lower_um / 1000 <= 0:
            raise FitbenchError(
                f"{self} on {number(size_mm)} mm puts the lower limit at or below zero; "
                "deviations are in millimetres."
            )
        return Limits(exact(size_mm), self.upper_um, self.lower_um)

    def __str__(self) -> str:
        if self.is_symmetric:
            return f"±{number(self.upper_um / 1000, 7)}"
        return f"{signed(self.upper_um / 1000)}/{signed(self.lower_um / 1000)}"


def _signed_value(text: str, whole: str) -> float:
    value = to_float(text)
    if value and text.strip()[0] not in "+-":
        digits = text.strip()
        raise FitbenchError(
            f"In '{whole}' the deviation {digits} has no sign; "
            f"write +{digits}, -{digits} or ±{digits}."
        )
    return value
