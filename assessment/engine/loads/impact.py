"""The impact factor φ (Schwingbeiwert) of DIN 1072."""

from collections.abc import Sequence

from ..result import Step
from ..rule_set import RuleReader
from .models import Traffic


def impact_factor(rules: RuleReader, *, length_m: float, cover_m: float = 0.0) -> Step:
    rule = rules["impact_factor"]
    inputs = {
        "rule_base": rule["base"],
        "rule_per_length": rule["per_m_of_length"],
        "l_φ": length_m,
        "rule_per_cover": rule["per_m_of_cover"],
        "h_ü": cover_m,
        "rule_least": rule["least"],
    }
    value = max(
        rule["base"] - rule["per_m_of_length"] * length_m - rule["per_m_of_cover"] * cover_m, rule["least"]
    )
    expression = "max({rule_base} − {rule_per_length} · {l_φ} − {rule_per_cover} · {h_ü}; {rule_least})"
    return Step("φ", expression, inputs, value, "", rules.source("impact_factor"))


def governing_lengths_m(rules: RuleReader, spans_m: Sequence[float], *, continuous: bool) -> list[float]:
    """The length l_φ for a load that stands in each span."""
    if not continuous or len(spans_m) == 1:
        return list(spans_m)
    short_m = rules["impact_factor.short_span_ratio"] * max(spans_m)
    mean_m = sum(spans_m) / len(spans_m)
    return [span_m if span_m < short_m - 1e-9 else mean_m for span_m in spans_m]


def main_lane_factor(traffic: Traffic, impact: float) -> float:
    return min(impact, traffic.placing.greatest_impact)


def main_lane_steps(traffic: Traffic, impact: Step) -> list[Step]:
    """The impact factor as this traffic takes it, if it takes any."""
    if (cap := traffic.placing.impact_cap) is None:
        return [impact] if traffic.placing.impact_on_main_lane else []
    expression, inputs = f"min({impact.expression}; {{rule_cap}})", {**impact.inputs, "rule_cap": cap.value}
    return [Step("φ", expression, inputs, main_lane_factor(traffic, impact.value), "", cap.source)]
