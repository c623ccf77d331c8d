# SPDX-License-Identifier: LGPL-2.1-or-later
"""Numbers as people type them and as drawings print them."""

from __future__ import annotations

import math
import re
import unicodedata

from fitbench.errors import FitbenchError

NUMBER = r"(?:[0-9]{1,9}(?:[.,][0-9]{1,20})?|[.,][0-9]{1,20})"

_LOOK_ALIKES = str.maketrans(
    "АВСЕНКМРТХУасекрху" "−–—‑‒" "⌀ø∅Φφ" "μ″”",
    "ABCEHKMPTXYacekpxy" "-----" "ØØØØØ" 'µ""',
)  # fmt: skip
_LONGEST_TEXT = 200


def normalise(text: object) -> str:
    """Map look-alike letters, dashes, diameter signs and spaces to one spelling."""
    if not isinstance(text, str):
        raise FitbenchError(f"Expected text such as '50H7', got {type(text).__name__}.")
    if len(text) > _LONGEST_TEXT:
        raise FitbenchError(f"'{text[:20]}…' is over {_LONGEST_TEXT} characters long.")
    visible = "".join(c for c in text if unicodedata.category(c) != "Cf")
    plain = " ".join(visible.translate(_LOOK_ALIKES).split())
    return re.sub(r"\+ ?/? ?-(?= ?[0-9.,])", "±", plain)


def to_float(digits: str) -> float:
    """Convert text that matched NUMBER, perhaps after a sign."""
    return float(digits.replace(",", ".").replace(" ", ""))


def exact(value: float) -> float:
    """Drop binary noise and the sign of a zero."""
    return round(value, 9) + 0.0


def number(value: float, decimals: int = 6) -> str:
    """Print without trailing zeros: 40, 0.025."""
    text = f"{value:.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return "0" if text == "-0" else text


def signed(value: float, decimals: int = 7) -> str:
    """Print a deviation: +0.025, -0.1, and 0 without a sign."""
    text = number(value, decimals)
    return f"+{text}" if value > 0 and text != "0" else text


def size_range(least_mm: float, greatest_mm: float) -> str:
    """Print two limits with the same number of decimals: 50.000 … 50.039 mm."""
    limits = least_mm, greatest_mm
    decimals = max(3, *(len(number(limit, 7).partition(".")[2]) for limit in limits))
    return " … ".join(f"{limit + 0.0:.{decimals}f}" for limit in limits) + " mm"


def finite(value: object, what: str) -> float:
    """Return a caller's number as a float, refusing NaN, infinity and other types."""
    if isinstance(value, bool) or not isinstance(value, int | float) or not math.isfinite(value):
        raise FitbenchError(f"{what} must be a finite number, not {value!r}.")
    return float(value)
