# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD runs this at every start, with or without a window."""

from fitbench.workflow import observer

observer.install()
