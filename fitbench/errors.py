# SPDX-License-Identifier: LGPL-2.1-or-later
"""The one exception that bad input raises."""


class FitbenchError(Exception):
    """Bad input. The message names the cause and is fit to show to a user."""
