"""The screening of bridges known only from the bridge book."""

from assessment.engine import Rule


def rules() -> dict[str, Rule]:
    # An effect below this share of the greatest of its kind in the span is not compared.
    return {"outline.least_share": Rule(0.05, "traglast", "added")}
