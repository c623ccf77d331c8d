# SPDX-License-Identifier: LGPL-2.1-or-later
"""Surface roughness: an upper limit of one height parameter (ISO 1302)."""

from __future__ import annotations

import re
from dataclasses import dataclass

from fitbench.errors import FitbenchError
from fitbench.standards.text import NUMBER, normalise, number, to_float

# The ranges of GOST 2789, in µm.
_RANGES_UM = {"Ra": (0.008, 100.0), "Rz": (0.025, 1600.0), "Rmax": (0.025, 1600.0)}
PREFERRED_RA_UM = (0.012, 0.025, 0.05, 0.1, 0.2, 0.4, 0.8, 1.6, 3.2, 6.3, 12.5, 25, 50, 100)
PARAMETER = re.compile(r"(Ra|Rz|Rmax)(?![a-z])", re.IGNORECASE | re.ASCII)


@dataclass(frozen=True)
class Roughness:
    """`Ra 1.6`: a parameter and its greatest allowed value."""

    parameter: str
    value_um: float

    @classmethod
    def parse(cls, text: str) -> Roughness:
        plain = normalise(text)
        name = PARAMETER.match(plain)
        value = name and re.fullmatch(rf" ?=? ?({NUMBER}) ?(?:µm|um)?", plain[name.end() :])
        if not name or not value:
            raise FitbenchError(
                f"'{plain}' is not a roughness; write Ra, Rz or Rmax and µm, such as Ra 1.6."
            )
        result = cls(name[1].capitalize(), round(to_float(value[1]), 6))
        least, greatest = _RANGES_UM[result.parameter]
        if not least <= result.value_um <= greatest:
            raise FitbenchError(
                f"'{plain}' is out of range: {result.parameter} runs from "
                f"{number(least)} to {number(greatest)} µm."
            )
        return result

    def __str__(self) -> str:
        return f"{self.parameter} {number(self.value_um)}"
