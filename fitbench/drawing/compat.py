# SPDX-License-Identifier: LGPL-2.1-or-later
"""What differs between FreeCAD versions in TechDraw."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any, NamedTuple

import FreeCAD

from fitbench.model.compat import VERSION, DocumentObject
from fitbench.model.geometry.vectors import IDENTITY, Frame

# 1.0 clips the top of dimension text in its own font, so that 7 looks like a slash.
UNCLIPPED_FONT = "DejaVu Sans" if VERSION == (1, 0) else None
# 0.20 draws a label lower than its position, and hangs stacked deviations on to its right.
CENTRES_LABELS = VERSION >= (1, 0)
# 0.20 writes a section's letters beyond the ends of its cutting line, and 1.x behind its arrows.
LETTERS_BEYOND_CUT = VERSION < (1, 0)
# 0.20 can paint a slanting cut through a cylinder as a white disc over half the page.
BARE_CUT = "Hide" if VERSION < (1, 0) else "Color"

_application: Any = None


class Lettering(NamedTuple):
    """A font other than TechDraw's own, the size that prints equally high, and how much wider."""

    font: str | None
    size_mm: float
    stretch: float = 1.0


def lettering(*, is_boxed: bool = False) -> Lettering:
    # In its own font, 1.1 draws the box of an exact size through the top of the digits.
    if UNCLIPPED_FONT or (is_boxed and VERSION > (1, 0)):
        return Lettering("DejaVu Sans", 3.5, 1.27)
    return Lettering(None, 5.0 if VERSION < (1, 0) else 3.75)


def settle() -> None:
    """Wait for hidden-line removal, which 1.x runs in threads while reporting it done."""
    global _application
    if VERSION < (1, 0):
        return
    from PySide import QtCore

    _application = QtCore.QCoreApplication.instance() or QtCore.QCoreApplication([])
    pool, idle = QtCore.QThreadPool.globalInstance(), 0
    while idle < 3:
        idle = 0 if pool.activeThreadCount() else idle + 1
        pool.waitForDone()
        _application.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)


def scale_of(view: DocumentObject, group_or_view: DocumentObject) -> float:
    """On 0.20 a view in a projection group is drawn to the group's scale, whatever its own."""
    return float(view.getScale() if hasattr(view, "getScale") else group_or_view.Scale)


def mend_section_fill() -> None:
    """1.x fills hatched faces blue until its face colour, shown as white, is really set."""
    colours = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/Colors")
    if VERSION >= (1, 0) and "FaceColor" not in colours.GetUnsigneds():
        colours.SetUnsigned("FaceColor", 0xFFFFFFFF)


@contextmanager
def unsnapped() -> Iterator[None]:
    """1.x's window snaps a symbol into line with others, off its surface, whoever moves it."""
    if VERSION < (1, 0) or not FreeCAD.GuiUp:
        yield
        return
    general = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/TechDraw/General")
    was_set, snaps = "SnapViews" in general.GetBools(), general.GetBool("SnapViews", True)
    general.SetBool("SnapViews", False)
    try:
        yield
    finally:
        general.SetBool("SnapViews", snaps)
        if not was_set:
            general.RemBool("SnapViews")


def container_frame(source: DocumentObject) -> Frame:
    """Return what a view adds to a source's own placement: from 1.0 on, its containers'."""
    if VERSION < (1, 0) or not source.isDerivedFrom("App::GeoFeature"):
        return IDENTITY
    return Frame(source.getGlobalPlacement().multiply(source.Placement.inverse()).toMatrix())
