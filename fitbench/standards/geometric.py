# SPDX-License-Identifier: LGPL-2.1-or-later
"""Datums and geometric tolerances (ISO 1101, ISO 5459), as words or as symbols."""

from __future__ import annotations

import re
from dataclasses import dataclass

from fitbench.errors import FitbenchError
from fitbench.standards.text import NUMBER, exact, normalise, number, to_float
from fitbench.standards.units import millimetres_per


@dataclass(frozen=True)
class Characteristic:
    """`datums` is the least and the greatest number; `of_axis` whether Ø, Ⓜ or Ⓛ can apply."""

    name: str
    glyphs: str
    group: str
    datums: tuple[int, int]
    of_axis: bool = False
    other_names: tuple[str, ...] = ()


CHARACTERISTICS = {
    one.name: one
    for one in (
        Characteristic("straightness", "⏤", "form", (0, 0), True),
        Characteristic("flatness", "⏥▱", "form", (0, 0)),
        Characteristic("roundness", "○◯", "form", (0, 0), False, ("circularity",)),
        Characteristic("cylindricity", "⌭", "form", (0, 0)),
        Characteristic("line profile", "⌒", "profile", (0, 3), False, ("profile of a line",)),
        Characteristic(
            "surface profile", "⌓", "profile", (0, 3), False, ("profile of a surface", "profile")
        ),
        Characteristic("parallelism", "∥⫽", "orientation", (1, 3), True, ("parallel", "//")),
        Characteristic(
            "perpendicularity", "⟂⊥⏊", "orientation", (1, 3), True, ("perpendicular", "squareness")
        ),
        Characteristic("angularity", "∠", "orientation", (1, 3), True),
        Characteristic("position", "⌖⊕", "location", (0, 3), True, ("true position",)),
        Characteristic("coaxiality", "◎", "location", (1, 2), True, ("concentricity",)),
        Characteristic("symmetry", "⌯", "location", (1, 3), True),
        Characteristic(
            "runout",
            "↗",
            "runout",
            (1, 2),
            False,
            ("circular runout", "radial runout", "axial runout"),
        ),
        Characteristic("total runout", "⌰", "runout", (1, 2), False, ("↗↗",)),
    )
}
_BY_WORD = {
    word: one
    for one in CHARACTERISTICS.values()
    for word in (one.name, *one.other_names, *one.glyphs)
}
_WORDS = "|".join(
    re.escape(word).replace(r"\ ", "[ _-]?").replace("runout", "run[ -]?out")
    for word in sorted(_BY_WORD, key=len, reverse=True)
)
_START = re.compile(rf"[\[|]? ?({_WORDS})(?![a-z])", re.IGNORECASE)
_VALUE = re.compile(
    rf'(?P<zone>Ø|dia\.? )? ?(?P<value>{NUMBER}) ?(?P<unit>mm|µm|um|in\b|")?'
    rf"(?: ?/ ?(?P<per>{NUMBER}))?"
)
_MODIFIER = re.compile(rf" ?(?:([ML])(?![a-z])|P ?({NUMBER})?)")
_LETTER = "[A-KNOQ-ZБГ-ЯЁ]"
_DATUM = re.compile(rf" ?({_LETTER}(?: ?- ?{_LETTER})*)(?: ?([ML]))?")
_ENVELOPE = re.compile(r"(?<=[0-9)]) ?(?:Ⓔ|\(E\)|(?<= )E|(?<= )envelope)$")


@dataclass(frozen=True)
class Datum:
    letter: str

    @classmethod
    def parse(cls, text: str) -> Datum:
        letter = normalise(text)[len("datum") :].strip(" :")
        if not re.fullmatch(_LETTER, letter):
            raise FitbenchError(
                f"'{letter}' cannot name a datum; use one capital letter, as in 'datum A', "
                "other than L, M and P, which are modifiers."
            )
        return cls(letter)

    def __str__(self) -> str:
        return f"datum {self.letter}"


@dataclass(frozen=True)
class DatumCell:
    """One datum of a frame; with several letters it is their common datum."""

    letters: tuple[str, ...]
    modifier: str = ""

    def __str__(self) -> str:
        return f"{'-'.join(self.letters)} {self.modifier}".strip()


@dataclass(frozen=True)
class Geometric:
    """One tolerance frame. `modifier` is "M", "L" or empty; `per_mm` restricts it to a length."""

    characteristic: str
    value_mm: float
    is_diameter: bool = False
    modifier: str = ""
    projected_mm: float | None = None
    per_mm: float | None = None
    datums: tuple[DatumCell, ...] = ()

    def __post_init__(self) -> None:
        kind, name = self.kind, self.characteristic.capitalize()
        if not (0 < self.value_mm <= 100 or (self.value_mm == 0 and self.modifier)):
            raise FitbenchError(
                f"{name} of {number(self.value_mm)} mm makes no sense: give over 0 up to 100 mm, "
                "or 0 with M or L."
            )
        least, most = kind.datums
        if self.datums and not most:
            raise FitbenchError(f"{name} is a form tolerance, which has no datum.")
        if not least <= len(self.datums) <= most:
            wanted = f"needs a datum, as in '{self.characteristic} 0.02 A'"
            raise FitbenchError(
                f"{name} {wanted if not self.datums else f'has {most} datums at most'}."
            )
        if len(set(self.letters)) < len(self.letters):
            raise FitbenchError(f"'{self}' names a datum twice.")
        if self.is_diameter and (not kind.of_axis or self.characteristic == "symmetry"):
            raise FitbenchError(
                f"The zone of {self.characteristic} is no cylinder, so it has no Ø."
            )
        if self.modifier and not kind.of_axis:
            raise FitbenchError(f"{name} holds for a surface, so it takes no {self.modifier}.")
        if self.projected_mm is not None and (kind.group == "form" or not kind.of_axis):
            raise FitbenchError(f"{name} has no projected zone; orientation and location do.")
        if 0 in (self.projected_mm, self.per_mm):
            raise FitbenchError(
                "A projected zone needs its length, as in 'P 25', and so does '/100'."
            )
        if self.per_mm and kind.group not in ("form", "orientation", "profile"):
            raise FitbenchError(f"{name} holds for the whole feature, not per length.")
        if kind.group == "runout" and any(cell.modifier for cell in self.datums):
            raise FitbenchError(
                "Runout is measured on the true axis, so its datum takes no M or L."
            )

    @property
    def kind(self) -> Characteristic:
        return CHARACTERISTICS[self.characteristic]

    @property
    def letters(self) -> list[str]:
        return [letter for cell in self.datums for letter in cell.letters]

    @classmethod
    def parse(cls, text: str) -> Geometric:
        kind, rest = split_characteristic(text)
        value = _VALUE.match(rest)
        if not value:
            example = f"{kind.name} 0.02{' A' * kind.datums[0]}"
            raise FitbenchError(f"'{normalise(text)}' has no value; write it like '{example}'.")
        rest, modifier, projected = rest[value.end() :], "", None
        while found := _MODIFIER.match(rest):
            if found[1] and modifier:
                raise FitbenchError("A tolerance takes M or L once.")
            modifier = found[1] or modifier
            projected = projected if found[1] else to_float(found[2] or "0")
            rest = rest[found.end() :]
        if value["unit"] in ("in", '"') and (value["per"] or projected):
            raise FitbenchError("A frame's lengths are in mm; give its tolerance in mm too.")
        scale = millimetres_per(value["unit"] or "mm")
        return cls(
            kind.name,
            exact(to_float(value["value"]) * scale),
            bool(value["zone"]) or kind.name == "coaxiality",
            modifier,
            projected,
            to_float(value["per"]) if value["per"] else None,
            parse_datums(rest),
        )

    def __str__(self) -> str:
        value = "Ø" * self.is_diameter + number(self.value_mm)
        words = [
            self.characteristic,
            value + (f"/{number(self.per_mm)}" if self.per_mm else ""),
            f"P {number(self.projected_mm)}" if self.projected_mm else "",
            self.modifier,
            *map(str, self.datums),
        ]
        return " ".join(filter(None, words))


def is_geometric(plain: str) -> bool:
    return bool(_START.match(plain))


def split_characteristic(text: str) -> tuple[Characteristic, str]:
    """Return the characteristic that a text starts with, and the rest in one spelling."""
    plain = normalise(text)
    start = _START.match(plain)
    if not start:
        raise FitbenchError(f"'{plain}' names no characteristic; use {', '.join(CHARACTERISTICS)}.")
    typed = re.sub("[ _-]", "", start[1].lower())
    kind = next(one for word, one in _BY_WORD.items() if word.replace(" ", "") == typed)
    rest = plain[start.end() :].translate(
        str.maketrans({"Ⓜ": " M ", "Ⓛ": " L ", "Ⓟ": " P ", "\ufe0f": ""})
    )
    rest = re.sub(r"\(([MLP])\)", r" \1 ", rest)
    return kind, " ".join(re.sub(r"[|\]:]|,(?![0-9])", " ", rest).split())


def parse_datums(rest: str) -> tuple[DatumCell, ...]:
    cells = []
    while rest:
        found = _DATUM.match(rest)
        if not found or rest[found.end() : found.end() + 1] not in ("", " "):
            raise FitbenchError(
                f"'{rest.strip()}' is not understood. After the value come M, L or 'P 25', and "
                "then datums in capitals, such as 'A B C' or 'A-B'."
            )
        cells.append(DatumCell(tuple(re.findall(_LETTER, found[1])), found[2] or ""))
        rest = rest[found.end() :]
    return tuple(cells)


def with_envelope(text: str, applies: object = True) -> str:
    return f"{text} Ⓔ" if applies else text


def split_envelope(text: str) -> tuple[str, bool]:
    """Take the envelope sign Ⓔ, or `E`, off the end of a size's tolerance."""
    plain = normalise(text)
    found = _ENVELOPE.search(plain)
    if (
        found
        and re.match(r"[-+±(0-9Ø]|[A-Za-z]{1,2} ?[0-9]", plain)
        and plain[:2] not in ("Ra", "Rz")
    ):
        return plain[: found.start()].strip(), True
    return text, False
