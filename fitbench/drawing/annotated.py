# SPDX-License-Identifier: LGPL-2.1-or-later
"""The result of annotating."""

from __future__ import annotations

from dataclasses import dataclass, field


@dataclass
class Annotated:
    """What `annotate` did, as one line of text for each dimension, symbol or page.

    `crowded` is what is on a page, but found no place clear of everything else.
    """

    added: list[str] = field(default_factory=list)
    updated: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    left_out: list[str] = field(default_factory=list)
    new_pages: list[str] = field(default_factory=list)
    crowded: list[str] = field(default_factory=list)
