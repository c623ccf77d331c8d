# SPDX-License-Identifier: LGPL-2.1-or-later
"""Dimension-chain mathematics. No FreeCAD, no Qt."""
