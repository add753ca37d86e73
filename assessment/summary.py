"""The few facts of a result that lists show."""

import hashlib
import json
from collections.abc import Mapping
from typing import Any

from inventory.code_lists import between_bars


def summary_columns(result: Mapping[str, Any]) -> dict[str, Any]:
    load_model = _governing_load_model(result)
    verdicts = result["load_models"]
    verdict = verdicts.get(load_model, {})
    top = next(iter(verdicts.values()), None)
    return {
        "kind": result["kind"] or "",
        "status": result["status"],
        "bridge_class": result["bridge_class"] or "",
        "governing_load_model": load_model,
        "governing_check": verdict.get("governing") or "",
        "governing_factor": verdict.get("rating_factor"),
        "top_class_factor": top["rating_factor"] if top and result["status"] == "rated" else None,
        "passed_load_models": between_bars(name for name, each in verdicts.items() if each["passed"]),
        "failed_load_models": between_bars(
            name for name, each in verdicts.items() if each["passed"] is False
        ),
        "verified_axle_kn": result["verified_axle_kn"],
        "warning_codes": between_bars(warning["code"] for warning in result["warnings"]),
        "result_digest": result_digest(result),
    }


def result_digest(result: Mapping[str, Any]) -> str:
    """Of all but the engine's version."""
    return hashlib.sha256(json.dumps({**result, "engine_version": 0}, sort_keys=True).encode()).hexdigest()


def _governing_load_model(result: Mapping[str, Any]) -> str:
    """The nearest class above the bridge's own that fails, or its own if none does.

    For a bridge that passes no class, it is the load model that comes closest.
    """
    verdicts, own = result["load_models"], result["bridge_class"]
    order: list[str] = list(verdicts)
    failed = [name for name in order if verdicts[name]["passed"] is False]
    if own in verdicts:
        above = [name for name in failed if order.index(name) < order.index(own)]
        return above[-1] if above else str(own)
    if result["status"] == "rated" and failed:
        return max(failed, key=lambda name: verdicts[name]["rating_factor"] or 0.0)
    return ""
