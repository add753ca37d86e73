"""Comparisons and rules as Markdown tables."""

from collections.abc import Iterable, Sequence

from assessment.engine import Rule
from assessment.rules.catalogue import title_of
from assessment.rules.display import lines_of
from assessment.wording import number_text

from .comparison import Comparison


def table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    lines = [header, ["---"] * len(header), *rows]
    return "\n".join(
        "| " + " | ".join(str(cell).replace("|", r"\|") for cell in line) + " |" for line in lines
    )


def _figures(found: Comparison) -> tuple[str, str]:
    """Theirs with every digit if they were typed, and ours with one more than that."""
    typed = (n for n in range(3, 7) if all(float(f"{each:.{n}g}") == each for each in found.theirs))
    digits = next(typed, None)
    return (
        "; ".join(number_text(each, digits or 4) for each in found.theirs),
        "; ".join(number_text(each, (digits or 3) + 1) for each in found.ours),
    )


def _signed(text: str) -> str:
    return text if text == "0" or text.startswith("−") else f"+{text}"


def deviation(found: Comparison) -> str:
    """The greatest of the row, in the terms of its tolerance."""
    pairs = list(zip(found.ours, found.theirs, strict=True))
    if found.relative is None:
        return _signed(number_text(round(max((a - b for a, b in pairs), key=abs), 5), 2))
    share = max((a / b - 1 for a, b in pairs if b), key=abs, default=0.0)
    return f"{_signed(number_text(round(100 * share, 2), 2))} %"


def _tolerance(found: Comparison) -> str:
    if found.relative is None:
        return number_text(found.absolute, 2)
    return f"{number_text(100 * found.relative, 2)} %"


def agreement_table(comparisons: Sequence[Comparison]) -> str:
    return table(
        ("case", comparisons[0].source.kind.value, "traglast", "deviation", "tolerance"),
        ((each.case, *_figures(each), deviation(each), _tolerance(each)) for each in comparisons),
    )


def load_test_table(comparisons: Sequence[Comparison]) -> str:
    def ratios(found: Comparison) -> str:
        shares = (a / b for a, b in zip(found.ours, found.theirs, strict=True))
        return "; ".join(f"**{share:.2f}**" if share > 1 else f"{share:.2f}" for share in shares)

    return table(
        ("case", "measured", "traglast", "traglast over measured"),
        ((each.case, *_figures(each), ratios(each)) for each in comparisons),
    )


def rule_table(rules: Iterable[tuple[str, Rule, str]]) -> str:
    """Each with its key, and a remark on where it holds."""

    def values(key: str, rule: Rule) -> str:
        lines = lines_of(key, rule.value)
        return " · ".join(f"{line.title}: {line.text}".removeprefix(": ") for line in lines)

    return table(
        ("rule", "value", "to be checked in"),
        (
            (f"{title_of(key)}, `{key}`{remark}", values(key, rule), rule.source)
            for key, rule, remark in rules
        ),
    )
