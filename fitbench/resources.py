# SPDX-License-Identifier: LGPL-2.1-or-later
"""Where the files that ship with FitBench are."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent


def resource(folder: str, name: str = "") -> Path:
    """Return a file of `tables`, `icons` or `examples`.

    A wheel has those folders inside the package, a checkout beside it.
    """
    inside = _PACKAGE / folder
    return (inside if inside.is_dir() else _PACKAGE.parent / folder) / name
