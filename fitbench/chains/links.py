# SPDX-License-Identifier: LGPL-2.1-or-later
"""A link of a dimension chain, and the requirement on the closing link."""

from __future__ import annotations

import math
from dataclasses import dataclass

from fitbench.errors import FitbenchError
from fitbench.standards.text import finite, number, signed

# Standard deviation per unit of tolerance; a normal link fills its tolerance at ±3σ.
SIGMA_PER_TOLERANCE = {
    "normal": 1 / 6,
    "uniform": 1 / math.sqrt(12),
    "triangular": 1 / math.sqrt(24),
}


@dataclass(frozen=True)
class Link:
    """One size of a chain. `ratio` is +1 where it enlarges the closing link, -1 where not.

    `origin` is "specified" for a stated tolerance and "assumed" for a general one.
    """

    name: str
    nominal_mm: float
    upper_um: float
    lower_um: float
    ratio: float = 1
    distribution: str = "normal"
    origin: str = "specified"
    designation: str = ""

    def __post_init__(self) -> None:
        for name in ("nominal_mm", "upper_um", "lower_um", "ratio"):
            finite(getattr(self, name), f"{name} of the link '{self.name}'")
        if self.lower_um > self.upper_um:
            raise FitbenchError(
                f"The lower deviation of '{self.name}' ({signed(self.lower_um / 1000)}) "
                f"is above the upper one ({signed(self.upper_um / 1000)})."
            )
        if self.distribution not in SIGMA_PER_TOLERANCE:
            raise FitbenchError(
                f"'{self.distribution}' is not a distribution; "
                f"use {', '.join(SIGMA_PER_TOLERANCE)}."
            )

    @property
    def spread_mm(self) -> float:
        """The tolerance that this link adds to the closing link."""
        return abs(self.ratio) * (self.upper_um - self.lower_um) / 1000

    @property
    def sigma_mm(self) -> float:
        """The standard deviation that this link adds to the closing link."""
        return self.spread_mm * SIGMA_PER_TOLERANCE[self.distribution]

    @property
    def middle_mm(self) -> float:
        """What the middle of this link's tolerance zone adds to the closing link."""
        return self.ratio * (self.nominal_mm + (self.upper_um + self.lower_um) / 2000)


@dataclass(frozen=True)
class Requirement:
    """The limits that the closing link must keep; either may be absent."""

    min_mm: float | None = None
    max_mm: float | None = None

    def __post_init__(self) -> None:
        for limit, what in ((self.min_mm, "The minimum"), (self.max_mm, "The maximum")):
            if limit is not None:
                finite(limit, what)
        low, high = self.bounds
        if low > high:
            raise FitbenchError(
                f"The minimum ({number(low)} mm) is above the maximum ({number(high)} mm)."
            )

    @property
    def is_stated(self) -> bool:
        return self.min_mm is not None or self.max_mm is not None

    @property
    def bounds(self) -> tuple[float, float]:
        return (
            -math.inf if self.min_mm is None else self.min_mm,
            math.inf if self.max_mm is None else self.max_mm,
        )

    def __str__(self) -> str:
        low, high = self.bounds
        if self.max_mm is None:
            return "no limits" if self.min_mm is None else f"at least {number(low)} mm"
        if self.min_mm is None:
            return f"at most {number(high)} mm"
        return f"{number(low)} … {number(high)} mm"
