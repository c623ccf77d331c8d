# SPDX-License-Identifier: LGPL-2.1-or-later
"""Lines and text that become one SVG. Points are complex: millimetres on the page, y up."""

from __future__ import annotations

import cmath
import math
import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from typing import NamedTuple
from xml.sax.saxutils import escape

EM_MM = 5.0  # at which TechDraw's own font has capitals of about 3.5 mm
CAPITAL = 0.737
THIN, MEDIUM, THICK = 0.25, 0.35, 0.7
ARROW_MM = 3.0
# Advances of that font, per em; other characters take 0.5.
_ADVANCES = {
    character: width
    for width, characters in (
        (0.25, "ijlI.,():"),
        (0.37, "1tcrJ"),
        (0.6, "wKPRSTZABDGHNOQUVXYØ"),
        (0.8, "mMW%ЖШЩМЮФжшщмюф"),
        (1.2, "Ⓔ"),
    )
    for character in characters
}
_XLINK = ' xmlns:xlink="http://www.w3.org/1999/xlink"'
_PIXEL_MM = 25.4 / 96
_SIBLINGS, _FEW_REPEATS = 32, 12
_UNPRINTABLE = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


class Box(NamedTuple):
    left: float
    bottom: float
    right: float
    top: float

    @classmethod
    def around(cls, points: Iterable[complex], margin: float = 0) -> Box:
        points = list(points)
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return cls(min(xs) - margin, min(ys) - margin, max(xs) + margin, max(ys) + margin)

    @classmethod
    def at(cls, centre: complex, width: float, height: float) -> Box:
        x, y = centre.real, centre.imag
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    @property
    def corners(self) -> list[complex]:
        left, bottom, right, top = self
        return [
            complex(left, bottom),
            complex(right, bottom),
            complex(right, top),
            complex(left, top),
        ]

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.top - self.bottom

    def holds(self, other: Box) -> bool:
        is_beside = other.left < self.left or other.right > self.right
        return not (is_beside or other.bottom < self.bottom or other.top > self.top)

    def grown(self, by: float) -> Box:
        return Box(self.left - by, self.bottom - by, self.right + by, self.top + by)

    def moved(self, by: complex, margin: float = 0) -> Box:
        (left, bottom, right, top), x, y = self, by.real, by.imag
        return Box(left + x - margin, bottom + y - margin, right + x + margin, top + y + margin)


@lru_cache(maxsize=4096)
def text_width(text: str, em: float = EM_MM) -> float:
    return em * sum(
        _ADVANCES.get(c, 0.62 if c.isupper() and not c.isascii() else 0.5) for c in text
    )


@dataclass
class Figure:
    strokes: list[tuple[list[complex], float]] = field(default_factory=list)
    fills: list[list[complex]] = field(default_factory=list)
    texts: list[tuple[complex, str, float]] = field(default_factory=list)

    def line(self, *points: complex, width: float = THIN) -> None:
        self.strokes.append((list(points), width))

    def loop(self, *points: complex, width: float = THIN) -> None:
        self.line(*points, points[0], width=width)

    def arc(
        self,
        centre: complex,
        radius: float,
        start: float = 0,
        end: float = 360,
        width: float = THIN,
    ) -> None:
        angles = (math.radians(start + (end - start) * step / 32) for step in range(33))
        self.line(*(centre + cmath.rect(radius, angle) for angle in angles), width=width)

    def arrowhead(self, tip: complex, back: complex, length: float = ARROW_MM) -> None:
        """`back` is the unit vector from the tip along the arrow's line."""
        self.fills.append(
            [tip, tip + back * length * (1 + 1j / 6), tip + back * length * (1 - 1j / 6)]
        )

    def text(self, at: complex, words: str, em: float = EM_MM, align: float = 0) -> None:
        """`at` is on the baseline: at its start, or with `align` 0.5 or 1 its middle or end."""
        if words:
            self.texts.append((at - align * text_width(words, em), words, em))

    def add(self, other: Figure, at: complex = 0, zoom: float = 1) -> None:
        self.strokes += [
            ([at + p * zoom for p in points], width) for points, width in other.strokes
        ]
        self.fills += [[at + p * zoom for p in points] for points in other.fills]
        self.texts += [(at + start * zoom, words, em * zoom) for start, words, em in other.texts]

    def zoomed(self, zoom: float) -> Figure:
        figure = Figure()
        figure.add(self, 0, zoom)
        return figure

    @property
    def box(self) -> Box:
        points = [point for stroke, _ in self.strokes for point in stroke]
        points += [point for fill in self.fills for point in fill]
        for start, words, em in self.texts:
            points += [start - 0.2j * em, start + complex(text_width(words, em), CAPITAL * em)]
        return Box.around(points or [0])

    def svg(self, shown: Box | None = None) -> str:
        """Return a picture with the origin in its middle, where TechDraw places a symbol by.

        FreeCAD 1.1 takes the size from the view box, and earlier ones from the width, which they
        read at 90 dpi in whole pixels and draw at 96. So each is told its own.
        """
        box = self.box
        reach = max(-box.left, box.right) + 1, max(-box.bottom, box.top) + 1
        is_symbol, shown = shown is None, shown or Box.at(0, 2 * reach[0], 2 * reach[1])
        across, down = (math.ceil(size / _PIXEL_MM) for size in (shown.width, shown.height))
        # 1.1 scales by the width in whole millimetres; this keeps all points within 0.1 mm.
        while is_symbol and across * _PIXEL_MM % 1 > 0.2 * across / max(across, down):
            across += 1
        width, height = across * _PIXEL_MM, down * _PIXEL_MM
        left, top = (shown.left + shown.right - width) / 2, -(shown.bottom + shown.top + height) / 2
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" width="{(across + 0.2) * 25.4 / 90:.3f}mm" '
            f'height="{(down + 0.2) * 25.4 / 90:.3f}mm" '
            f'viewBox="{left:.3f} {top:.3f} {width:.3f} {height:.3f}">{self.elements()}</svg>'
        )

    def elements(self) -> str:
        """Return the SVG elements, in tenths of a millimetre: 1.1 shrinks small font sizes."""
        parts = [
            f'<path d="{"".join(_path(points) for points, own in self.strokes if own == width)}" '
            f'fill="none" stroke="black" stroke-width="{10 * width:g}" stroke-linejoin="round"/>'
            for width in dict.fromkeys(width for _, width in self.strokes)
        ]
        parts += [f'<path d="{_path(points)}Z" fill="black"/>' for points in self.fills]
        # 0.20 reads a symbol in a time that grows steeply with its nodes, depth and siblings.
        parts += self._text_elements()
        runs = ("".join(parts[i : i + _SIBLINGS]) for i in range(0, len(parts), _SIBLINGS))
        return "".join(
            f'<g transform="scale(0.1)"{_XLINK * ("<use" in run)}>{run}</g>' for run in runs
        )

    def _text_elements(self) -> Iterator[str]:
        """Words that recur in a long table are written once, and then used."""
        counts = Counter((words, em) for _, words, em in self.texts)
        first: dict[tuple[str, float], tuple[int, complex]] = {}
        for index, (at, words, em) in enumerate(self.texts):
            if (words, em) in first:
                name, start = first[words, em]
                yield f'<use xlink:href="#t{name}" {_place(at - start)}/>'
                continue
            named = ""
            if counts[words, em] > _FEW_REPEATS:
                first[words, em], named = (index, at), f'id="t{index}" '
            yield (
                f'<text {named}{_place(at)} font-family="osifont" font-size="{10 * em:.0f}">'
                f"{escape(printable(words))}</text>"
            )


def _place(at: complex) -> str:
    return f'x="{10 * at.real:.1f}" y="{-10 * at.imag:.1f}"'


def printable(words: str) -> str:
    return _UNPRINTABLE.sub(" ", words)


def _path(points: list[complex]) -> str:
    return "M" + "L".join(f"{10 * point.real:.1f} {-10 * point.imag:.1f}" for point in points)
