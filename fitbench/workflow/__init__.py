# SPDX-License-Identifier: LGPL-2.1-or-later
"""The public functions that work on a document, and the observer that keeps it current."""
