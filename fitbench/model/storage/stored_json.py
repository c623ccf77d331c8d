# SPDX-License-Identifier: LGPL-2.1-or-later
"""JSON in a document's properties. Anyone may have edited it, so it is read against a form.

A form is a type; a tuple of alternatives; `[form]` for a list of any length, or several forms for a
list of just those; a dict of forms for an object's keys, all needed; or a function that judges.
"""

from __future__ import annotations

import json
from collections.abc import Callable, Mapping
from typing import Any, TypeAlias

Form: TypeAlias = Any

_LARGEST_NUMBER = 1e15


def read(text: object, forms: Mapping[str, Form]) -> dict[str, Any] | None:
    """Return a stored object whose keys, as far as it has them, are in form; None if damaged."""
    data = _parsed(text)
    return data if data is not None and len(_sound(data, forms)) == len(data) else None


def salvage(text: object, forms: Mapping[str, Form]) -> dict[str, Any]:
    """Return a stored object less its damaged keys."""
    return _sound(_parsed(text) or {}, forms)


def each(form: Form) -> Callable[[Any], bool]:
    """Return the form of an object with any keys."""
    return lambda value: isinstance(value, dict) and all(fits(v, form) for v in value.values())


def fits(value: Any, form: Form) -> bool:
    if form is float:
        return type(value) in (int, float) and abs(value) < _LARGEST_NUMBER
    if form is None or isinstance(form, type):
        return type(value) is (form or type(None))
    if isinstance(form, tuple):
        return any(fits(value, one) for one in form)
    if isinstance(form, list):
        if not isinstance(value, list) or len(form) not in (1, len(value)):
            return False
        return all(map(fits, value, form * len(value) if len(form) == 1 else form))
    if isinstance(form, dict):
        return isinstance(value, dict) and all(k in value and fits(value[k], form[k]) for k in form)
    return bool(form(value))


def are_numbers(values: list[Any]) -> bool:
    """As `fits(values, [float])`, but quick for many."""
    return {*map(type, values)} <= {int, float} and sum(map(abs, values)) < _LARGEST_NUMBER


def _parsed(text: object) -> dict[str, Any] | None:
    try:
        data = json.loads(text or "{}") if isinstance(text, str) else None
    except (ValueError, RecursionError):
        return None
    return data if isinstance(data, dict) else None


def _sound(data: dict[str, Any], forms: Mapping[str, Form]) -> dict[str, Any]:
    return {key: v for key, v in data.items() if key not in forms or fits(v, forms[key])}
