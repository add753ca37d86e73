"""Numbers as an engineer writes them."""

import math

from django.utils.translation import get_language


def number_text(value: float, digits: int = 4) -> str:
    """To so many significant digits, never in powers of ten, and with every digit before the point."""
    places = max(digits - 1 - math.floor(math.log10(abs(value))), 0) if value else 0
    text = f"{round(value, min(places, 8)) + 0.0:.{min(places, 8)}f}"
    return localised(text.rstrip("0").rstrip(".") if "." in text else text)


def factor_text(factor: float | None, places: int = 2) -> str:
    """Rounded down, so that a failing factor never reads as 1.00."""
    if factor is None:
        return "–"
    return localised(f"{math.floor(factor * 10**places + 1e-6) / 10**places:.{places}f}")


def localised(text: str) -> str:
    """Figures with the reader's decimal sign, and a real minus."""
    text = text.replace("-", "−")
    return text.replace(".", ",") if (get_language() or "").startswith("de") else text
