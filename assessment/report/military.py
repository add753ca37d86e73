"""The military classes in words."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.utils.text import capfirst
from django.utils.translation import gettext as _

from assessment.engine.loads.military import CROSSINGS
from assessment.wording import factor_text, label, message_text

from .checks import CheckLine, check_line

_Data = Mapping[str, Any]


@dataclass(frozen=True)
class MilitaryLine:
    title: str
    number: str
    factor: str
    governing: str
    limit: str
    # That of the class, or else the one that the lightest class fails.
    check: CheckLine | None
    check_title: str


@dataclass(frozen=True)
class Military:
    summary: str
    # None of them if the bridge is not rated.
    lines: list[MilitaryLine]
    note: str


def military_report(result: _Data) -> Military | None:
    if result["military_class"] is None:
        return None
    # In the engine's order, since a database may not keep that of the keys.
    keys = [crossing.key for crossing in CROSSINGS if crossing.key in result["military_proofs"]]
    lines = [_line(key, result) for key in keys]
    summary = "; ".join(f"{label(key)}: {line.number}" for key, line in zip(keys, lines, strict=True))
    if lines and result["status"] == "screened":
        summary += f" ({label('screened')})"
    note = _(
        "Each is the highest class of STANAG 2021 that passes and has room between the kerbs. "
        "In the name of a load model, W stands for wheeled, T for tracked, "
        "and 1 or 2 for the number of convoys."
    )
    return Military(summary or _("not established"), lines, note)


def _line(key: str, result: _Data) -> MilitaryLine:
    proof, number = result["military_proofs"][key], result["military_class"][key]
    verified, failing, title = proof["verified"], proof["failing"], capfirst(label(key))
    limit = message_text(proof["limit"], result["kind"])
    if failing:
        limit += f" {_('Factor')} {factor_text(failing['rating_factor'])}: {_named(failing)}."
    shown = verified or failing
    return MilitaryLine(
        title=title,
        number=str(number or "–"),
        factor=factor_text(verified["rating_factor"] if verified else None),
        governing=_named(verified) if verified else "–",
        limit=limit,
        check=check_line(shown, {}) if shown else None,
        check_title=f"{title} ({shown['load_model']}): {_named(shown)}" if shown else "",
    )


def _named(check: _Data) -> str:
    return f"{label(check['check'])}, {label(check['method'])}"
