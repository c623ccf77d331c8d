# SPDX-License-Identifier: LGPL-2.1-or-later
"""Keep Python's garbage collector out of the reading of a large model."""

from __future__ import annotations

import gc
from collections.abc import Iterator
from contextlib import contextmanager

_MANY = 20_000


@contextmanager
def paused(*, makes_no_cycles: bool = False) -> Iterator[None]:
    """What is read stays in use, and walking it over and over took a third of the time.

    After work that `makes_no_cycles`, the many new objects are not even walked once.
    """
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if makes_no_cycles and gc.get_count()[0] > _MANY and not gc.get_freeze_count():
            gc.freeze()  # and back: this moves them to the oldest generation
            gc.unfreeze()
        if was_on:
            gc.enable()
