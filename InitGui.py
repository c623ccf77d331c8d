# SPDX-License-Identifier: LGPL-2.1-or-later
"""FreeCAD runs this when its window opens."""

from fitbench.gui import workbench

workbench.register()
