# SPDX-License-Identifier: LGPL-2.1-or-later
"""What a designation means: parse it, look it up, format it. No FreeCAD, no Qt."""
