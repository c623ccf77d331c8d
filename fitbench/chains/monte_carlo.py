# SPDX-License-Identifier: LGPL-2.1-or-later
"""Sample a linear chain."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from fitbench.chains.links import Link, Requirement
from fitbench.errors import FitbenchError
from fitbench.standards.text import exact

DEFAULT_SAMPLES = 100_000
MOST_SAMPLES = 10**9
_BLOCK = 1 << 15


@dataclass(frozen=True)
class MonteCarlo:
    """What a seeded simulation gave; `reject_ppm` is None without required limits."""

    mean_mm: float
    sigma_mm: float
    reject_ppm: float | None
    samples: int
    seed: int


def simulate(
    links: Sequence[Link], middle_mm: float, required: Requirement, samples: int, seed: int
) -> MonteCarlo:
    if not isinstance(samples, int) or not 2 <= samples <= MOST_SAMPLES:
        raise FitbenchError(f"The number of samples must be 2 to {MOST_SAMPLES}, not {samples}.")
    if not isinstance(seed, int) or seed < 0:
        raise FitbenchError(f"The seed must be a whole number from 0 up, not {seed}.")
    sigma = math.hypot(*(link.sigma_mm for link in links if link.distribution == "normal"))
    bounded = [link for link in links if link.distribution != "normal" and link.spread_mm > 0]
    low, high = (exact(limit - middle_mm) for limit in required.bounds)
    total = squares = 0.0
    rejects = 0
    for block, start in enumerate(range(0, samples, _BLOCK)):
        count = min(_BLOCK, samples - start)
        random = np.random.default_rng([seed, block])
        offsets = random.standard_normal(count) * sigma
        for link in bounded:
            half = link.spread_mm / 2
            if link.distribution == "uniform":
                offsets += random.uniform(-half, half, count)
            else:
                offsets += random.triangular(-half, 0, half, count)
        total += float(offsets.sum())
        squares += float(np.square(offsets).sum())
        rejects += int(np.count_nonzero((offsets < low) | (offsets > high)))
    variance = max(0.0, (squares - total**2 / samples) / (samples - 1))
    reject_ppm = 1e6 * rejects / samples if required.is_stated else None
    return MonteCarlo(middle_mm + total / samples, math.sqrt(variance), reject_ppm, samples, seed)
