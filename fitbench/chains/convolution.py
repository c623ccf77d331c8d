# SPDX-License-Identifier: LGPL-2.1-or-later
"""The reject rate of a linear chain, by convolving its links' distributions."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from fitbench.chains.links import Link, Requirement
from fitbench.standards.text import exact

_CELLS = 8192


def reject_fraction(links: Sequence[Link], mean_mm: float, required: Requirement) -> float:
    """Return the probability that the closing link is outside the required limits."""
    sigma = math.hypot(*(link.sigma_mm for link in links if link.distribution == "normal"))
    widths: list[float] = []
    for link in links:
        if link.distribution == "uniform":
            widths.append(link.spread_mm)
        elif link.distribution == "triangular":  # the sum of two uniform halves
            widths += [link.spread_mm / 2] * 2
    step, masses = _uniform_sum([width for width in widths if width > 0])
    centres = (np.arange(len(masses)) - len(masses) // 2) * step

    def beyond(distance: float) -> float:
        """All distributions here are symmetric, so one tail serves both limits."""
        if math.isinf(distance):
            return 0.0
        if sigma > 0:
            tails = [math.erfc((distance - c) / sigma / math.sqrt(2)) / 2 for c in centres]
            return float(np.dot(masses, tails))
        if exact(distance - sum(widths) / 2) >= 0:
            return 0.0
        if step == 0:
            return 1.0
        return float(np.dot(masses, np.clip((centres - distance) / step + 0.5, 0, 1)))

    low, high = required.bounds
    return min(1.0, beyond(high - mean_mm) + beyond(mean_mm - low))


def _uniform_sum(widths: list[float]) -> tuple[float, NDArray[np.float64]]:
    """Return the cell size and cell probabilities of a sum of centred uniform variables."""
    # The grid follows the sum's scatter, not its range, or many links would each fill one cell.
    step = 2 * math.hypot(*widths) / _CELLS
    masses = np.ones(1)
    for width in widths:
        reach = math.ceil(width / step / 2)
        borders = (np.arange(-reach, reach + 2) - 0.5) * step
        # Direct convolution adds only positive terms, so far tails keep their precision.
        masses = np.convolve(masses, np.diff(np.clip(borders / width, -0.5, 0.5)))
        excess = len(masses) // 2 - 2 * _CELLS  # beyond 13σ
        if excess > 0:
            masses = masses[excess:-excess]
    return step, masses
