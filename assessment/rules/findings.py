"""What the stability score S of an open finding means for a rating."""

from assessment.engine import Rule


def rules() -> dict[str, Rule]:
    return {
        "findings.warning_from_stability": Rule(2, "traglast", "added"),
        "findings.no_class_from_stability": Rule(4, "traglast", "added"),
    }
