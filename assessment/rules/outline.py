"""The screening of bridges known only from the bridge book."""

from assessment.engine import Rule
from inventory.descriptions.base import gettext_noop as _

from .shapes import Number, Shape


def rules() -> dict[str, Rule]:
    return {
        "outline.least_share": Rule(0.05, "traglast", "added"),
        "outline.local_span_m": Rule(3.0, "traglast", "added"),
    }


TOPIC = _("Screening by the bridge book")
SHAPES: dict[str, Shape] = {
    "outline.least_share": Number(
        _("Least effect that is compared, as a share of the greatest in the span"), 0.001, 0.5
    ),
    "outline.local_span_m": Number(
        _("Span of the short member on which a transport is compared"), 1, 10, "m"
    ),
}
