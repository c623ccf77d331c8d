# SPDX-License-Identifier: LGPL-2.1-or-later
"""Results as a person reads them in a terminal."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from fitbench.chains.analysis import Analysis
from fitbench.standards.deviations import Deviations
from fitbench.standards.fits import Fit
from fitbench.standards.iso286 import Limits
from fitbench.standards.text import number, size_range

LINK_HEADERS = ("", "Link", "Size", "Deviations", "Origin", "Worst case", "RSS")


def table(rows: Iterable[Sequence[str]], right_aligned: Sequence[int] = ()) -> str:
    rows = list(rows)
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return "\n".join(
        "  ".join(
            ["", *(
                cell.rjust(width) if i in right_aligned else cell.ljust(width)
                for i, (cell, width) in enumerate(zip(row, widths, strict=True))
            )]
        ).rstrip()
        for row in rows
    )  # fmt: skip


def notes(warnings: Iterable[str]) -> list[str]:
    return [f"Note: {warning}" for warning in warnings]


def limits_row(side: str, limits: Limits) -> list[str]:
    return [
        side,
        str(limits.tolerance_class or ""),
        str(Deviations.of(limits)),
        size_range(limits.min_mm, limits.max_mm),
    ]


def side_name(limits: Limits) -> str:
    if limits.tolerance_class is None:
        return "size"
    return "hole" if limits.tolerance_class.is_hole else "shaft"


def clearances(fit: Fit) -> str:
    least, most = fit.clearance_min_um, fit.clearance_max_um
    if fit.kind == "clearance":
        return f"clearance {number(least)} … {number(most)} µm"
    if fit.kind == "interference":
        return f"interference {number(-most)} … {number(-least)} µm"
    return f"clearance up to {number(most)} µm, interference up to {number(-least)} µm"


def limits_text(limits: Limits) -> str:
    row = [cell for cell in limits_row(side_name(limits), limits) if cell]
    heading = f"{number(limits.nominal_mm)} {limits.tolerance_class or Deviations.of(limits)}"
    tolerance = f"  tolerance {number(limits.tolerance_um)} µm"
    return "\n".join([heading, table([row]), tolerance, *notes(limits.warnings)])


def fit_text(fit: Fit) -> str:
    lines = [
        f"{number(fit.nominal_mm)} {fit.designation}: {fit.kind} fit",
        table([limits_row("hole", fit.hole), limits_row("shaft", fit.shaft)]),
        f"  {clearances(fit)}",
    ]
    if fit.preferred:
        lines.append(f"  Preferred ({', '.join(fit.preferred.standards)}). {fit.preferred.use}")
    return "\n".join(lines + notes(fit.warnings))


def link_rows(chain: Analysis) -> list[list[str]]:
    return [
        [
            "+" if link.ratio > 0 else "−",
            link.name,
            number(link.nominal_mm),
            str(Deviations(link.upper_um, link.lower_um)),
            f"{link.origin}, {link.designation}" if link.designation[:1].isalpha() else link.origin,
            f"{share.worst_case_percent:.1f} %",
            f"{share.rss_percent:.1f} %",
        ]
        for link, share in zip(chain.links, chain.shares, strict=True)
    ]


def result_rows(chain: Analysis) -> list[list[str]]:
    rss = chain.rss
    rows = [
        ["Nominal", f"{number(chain.nominal_mm)} mm"],
        ["Worst case", size_range(chain.worst_case.min_mm, chain.worst_case.max_mm)],
        [
            "RSS, ±3σ",
            f"{size_range(round(rss.min_mm, 3), round(rss.max_mm, 3))} "
            f"(mean {number(rss.mean_mm, 4)}, σ {number(rss.sigma_mm, 4)})",
        ],
    ]
    if chain.exact.reject_ppm is not None:
        rows += [["Required", str(chain.required)], ["Rejects", _ppm(chain.exact.reject_ppm)]]
    return rows


def verdict(chain: Analysis) -> str:
    if not chain.required.is_stated:
        return "No limits are required."
    if chain.ok:
        return "The worst case is within limits."
    (low, high), worst = chain.required.bounds, chain.worst_case
    misses = [
        f"{number(excess)} mm {side}"
        for excess, side in (
            (low - worst.min_mm, "below the minimum"),
            (worst.max_mm - high, "above the maximum"),
        )
        if excess > 0
    ]
    return f"Out of limits: the worst case is {' and '.join(misses)}."


def chain_text(chain: Analysis) -> str:
    sampled = chain.monte_carlo
    summary = f"mean {number(sampled.mean_mm, 4)}, σ {number(sampled.sigma_mm, 4)}"
    if sampled.reject_ppm is not None:
        summary += f", {number(sampled.reject_ppm, 1)} ppm"
    results = [*result_rows(chain), ["Monte Carlo", f"{summary} in {sampled.samples} samples"]]
    links = table([LINK_HEADERS, *link_rows(chain)], right_aligned=(2, 5, 6))
    return "\n".join(
        [chain.name, links, "", table(results), verdict(chain), *notes(chain.warnings)]
    )


def _ppm(value: float) -> str:
    if 0 < value < 0.001:
        return "under 0.001 ppm"
    return f"{number(float(f'{value:.3g}'))} ppm"
