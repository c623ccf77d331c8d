# SPDX-License-Identifier: LGPL-2.1-or-later
"""TechDraw: which view shows a specification, and the dimensions and symbols that state it."""
