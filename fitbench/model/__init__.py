# SPDX-License-Identifier: LGPL-2.1-or-later
"""The FreeCAD document: its parts, features and contacts, and what FitBench stores in it."""
