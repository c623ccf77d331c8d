# SPDX-License-Identifier: LGPL-2.1-or-later
"""Results as text, JSON and diagrams. No FreeCAD, no Qt."""
