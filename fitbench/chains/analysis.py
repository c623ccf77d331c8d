# SPDX-License-Identifier: LGPL-2.1-or-later
"""Analyse a linear chain: worst case, root sum of squares and each link's share."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cached_property

from fitbench.chains.convolution import reject_fraction
from fitbench.chains.links import Link, Requirement
from fitbench.chains.monte_carlo import DEFAULT_SAMPLES, MonteCarlo, simulate
from fitbench.errors import FitbenchError
from fitbench.standards.text import exact

MOST_LINKS = 10_000


@dataclass(frozen=True)
class WorstCase:
    min_mm: float
    max_mm: float


@dataclass(frozen=True)
class Rss:
    """The closing link as a normal distribution; its limits are at ±3σ."""

    mean_mm: float
    sigma_mm: float

    @property
    def min_mm(self) -> float:
        return self.mean_mm - 3 * self.sigma_mm

    @property
    def max_mm(self) -> float:
        return self.mean_mm + 3 * self.sigma_mm


@dataclass(frozen=True)
class Exact:
    """The reject rate from the links' own distributions; None without required limits."""

    reject_ppm: float | None


@dataclass(frozen=True)
class Share:
    """A link's part of the worst-case tolerance and of the variance."""

    worst_case_percent: float
    rss_percent: float


@dataclass(frozen=True)
class Analysis:
    """A chain and what follows from it. Links are taken as independent."""

    name: str
    links: tuple[Link, ...]
    required: Requirement
    warnings: tuple[str, ...] = ()
    samples: int = DEFAULT_SAMPLES
    seed: int = 0

    def __post_init__(self) -> None:
        if len(self.links) > MOST_LINKS:
            raise FitbenchError(f"A chain may have {MOST_LINKS} links, not {len(self.links)}.")

    @cached_property
    def nominal_mm(self) -> float:
        return exact(math.fsum(link.ratio * link.nominal_mm for link in self.links))

    @cached_property
    def worst_case(self) -> WorstCase:
        half = math.fsum(link.spread_mm for link in self.links) / 2
        return WorstCase(exact(self.rss.mean_mm - half), exact(self.rss.mean_mm + half))

    @cached_property
    def rss(self) -> Rss:
        return Rss(
            exact(math.fsum(link.middle_mm for link in self.links)),
            math.hypot(*(link.sigma_mm for link in self.links)),
        )

    @cached_property
    def exact(self) -> Exact:
        if not self.required.is_stated:
            return Exact(None)
        return Exact(1e6 * reject_fraction(self.links, self.rss.mean_mm, self.required))

    @cached_property
    def monte_carlo(self) -> MonteCarlo:
        return simulate(self.links, self.rss.mean_mm, self.required, self.samples, self.seed)

    @cached_property
    def shares(self) -> tuple[Share, ...]:
        """One share for each of `links`."""
        spread = math.fsum(link.spread_mm for link in self.links) or math.inf
        variance = self.rss.sigma_mm**2 or math.inf
        return tuple(
            Share(100 * link.spread_mm / spread, 100 * link.sigma_mm**2 / variance)
            for link in self.links
        )

    @property
    def ok(self) -> bool:
        """Whether the worst case keeps the required limits, their ends included."""
        low, high = self.required.bounds
        return exact(low) <= self.worst_case.min_mm and self.worst_case.max_mm <= exact(high)


def analyse(
    links: Iterable[Link],
    min_mm: float | None = None,
    max_mm: float | None = None,
    *,
    name: str = "Chain",
    samples: int = DEFAULT_SAMPLES,
    seed: int = 0,
) -> Analysis:
    """Analyse links against the limits required of their closing link."""
    links = tuple(links)
    if not links:
        raise FitbenchError("The chain has no links.")
    return Analysis(name, links, Requirement(min_mm, max_mm), samples=samples, seed=seed)
