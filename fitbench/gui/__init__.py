# SPDX-License-Identifier: LGPL-2.1-or-later
"""Commands, panels and 3D overlays: the only package that imports Qt widgets."""
