"""A result in words and figures, in the active language.

`build_report` serves the command line and the bridge page. `document` arranges the same, with the inputs and
the rules, as the calculation report, which the report page and `pdf` render.
"""

from .result import Report, build_report

__all__ = ["Report", "build_report"]
