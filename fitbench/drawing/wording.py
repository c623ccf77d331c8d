# SPDX-License-Identifier: LGPL-2.1-or-later
"""The text of a dimension. FreeCAD prints the size; we write all the rest, as it misprints
deviations (+0.025 as +0.03 or +25)."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from fitbench.drawing.callouts import Callout
from fitbench.drawing.figures.figure import text_width
from fitbench.drawing.style import Style
from fitbench.standards.geometric import with_envelope
from fitbench.standards.iso286 import GRADES, LETTERS, Limits
from fitbench.standards.text import NUMBER, number, to_float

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

ENVELOPE = re.compile(r"^ *(?:Ⓔ|\(E\))")
_VALUE = re.compile(r"%[+-]?[0-9]*\.?[0-9]*[fFwWgGeErR]")
_COUNT = re.compile(r"^[0-9]+ ?(?:[x×X]|отв\.) ?")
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


def text_properties(callout: Callout, around: Typed | None, style: Style) -> dict[str, Any]:
    """Return the TEXT_PROPERTIES that make a dimension state a callout."""
    prefix, suffix = (around.prefix, around.suffix) if around else ("", "")
    if callout.kind == "diameter" and not has_diameter_sign(prefix):
        prefix += "Ø"
    if (count := len(callout.features)) > 1 and not callout.shaft:
        word = " отв. " if style.is_eskd and callout.surfaces[0].kind == "hole" else "× "
        prefix = f"{count}{word}{_COUNT.sub('', prefix)}"
    size, tolerance, stacked = _size(callout, style), "", None
    if callout.limits is not None:
        sizes = style.settings.sizes
        names_class = sizes in ("class", "both") and not style.is_inch
        space = "" if style.is_eskd else " "
        if callout.fit and names_class:
            tolerance = space + style.point(callout.fit.designation)
        elif callout.fit:  # the hole's over the shaft's
            stacked = [_side(limits, style) for limits in (callout.fit.hole, callout.fit.shaft)]
        elif sizes == "limits":
            size = " - ".join(style.aligned(*style.limits(callout.limits)[1:], sign=""))
        else:
            tolerance = f"{space}{callout.limits.tolerance_class}" * bool(
                names_class and callout.limits.tolerance_class
            )
            if sizes == "both" or not tolerance:
                stacked = _deviations(callout.limits, style)
        tolerance = with_envelope(tolerance, callout.specs[0].envelope and not callout.shaft)
    text = f"{prefix}{size}{tolerance}{suffix}"
    if callout.plain == "exact" and not (prefix or suffix):
        text = f" {text} "  # TechDraw draws the box close round the text
    if callout.plain == "auxiliary":
        text = f"{text}*" if style.is_eskd else f"({text})"
    values = (
        (callout.limits.upper_um / 1000, callout.limits.lower_um / 1000)
        if callout.limits
        else (0, 0)
    )
    return {
        "FormatSpec": text,
        "Arbitrary": "%" not in size,
        "TheoreticalExact": callout.plain == "exact",
        **deviation_properties(stacked, *values),
    }


def size_texts(callout: Callout, style: Style) -> list[str]:
    """Return a size for drawing it ourselves: its line, then the deviations that stand after it."""
    said = text_properties(callout, None, style)
    line = _VALUE.sub(number(callout.size_mm, 4), said["FormatSpec"])
    deviations = [said[f"FormatSpec{side}Tolerance"] for side in ("Over", "Under")]
    if not said["ArbitraryTolerances"]:
        return [line]
    return [f"{line} ±{deviations[0]}"] if said["EqualTolerance"] else [line, *deviations]


def own_text(text: Typed) -> Typed:
    """Return what stands around a size, less the envelope sign, which is ours."""
    return Typed(text.prefix, text.tolerance, ENVELOPE.sub("", text.suffix))


def deviation_properties(
    stacked: list[str] | None, upper: float = 0, lower: float = 0
) -> dict[str, Any]:
    """`stacked` is the two texts that stand over each other, or the one after a ± sign."""
    is_one = stacked is None or len(stacked) == 1
    # FreeCAD prints nothing for two zeros, and copies the upper value where they are tied.
    return {
        "EqualTolerance": is_one,
        "OverTolerance": 0.0 if stacked is None else (upper - lower) / 2 if is_one else upper,
        "UnderTolerance": 0.0 if stacked is None else (lower - upper) / 2 if is_one else lower,
        "ArbitraryTolerances": stacked is not None,
        "FormatSpecOverTolerance": stacked[0] if stacked else "%+.3f",
        "FormatSpecUnderTolerance": stacked[-1] if stacked else "%+.3f",
    }


def printed_length(properties: dict[str, Any], size_mm: float) -> float:
    """Estimate the length of a label in TechDraw's own font, in millimetres."""
    fine = re.search(r"%\.([4-9])", properties["FormatSpec"])
    size = number(size_mm, int(fine[1]) if fine else 3)
    main = text_width(_VALUE.sub(size, properties["FormatSpec"]))
    if not (properties["OverTolerance"] or properties["UnderTolerance"]):
        return main
    sides = (properties[f"FormatSpec{side}Tolerance"] for side in ("Over", "Under"))
    longest = max(text_width(_VALUE.sub("+0.000", side)) for side in sides)
    return main + (longest + 6 if properties["EqualTolerance"] else 0.8 * longest + 2)


def _size(callout: Callout, style: Style) -> str:
    """Return FreeCAD's placeholder where it prints the size as we would, and else the size."""
    # A measured overall size needs no micrometres; an exact one is the nominal of a tolerance.
    decimals = 6 if callout.specs else 3 if callout.plain == "exact" else 2
    text = style.size(round(callout.size_mm, decimals))
    if not style.freecad_prints_mm and not style.is_inch:
        return f"{text} mm"  # the user's other dimensions are in another unit
    if style.is_inch or "," in text:
        return text
    needed = len(text.partition(".")[2])
    return f"%.{max(3, needed) if callout.specs or callout.size_mm == float(text) else decimals}w"


def _deviations(limits: Limits, style: Style) -> list[str]:
    upper, lower = style.deviations(limits)
    return [style.point(number(upper, 7))] if upper == -lower else style.aligned(upper, lower)


def _side(limits: Limits, style: Style) -> str:
    if style.settings.sizes == "limits":
        return " - ".join(style.aligned(*style.limits(limits)[1:], sign=""))
    return "/".join(text.strip() for text in style.aligned(*style.deviations(limits)))
