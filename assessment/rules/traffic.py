"""Vehicles and load models of DIN 1072, DIN-Fachbericht 101 (LM1) and DIN EN 1991-2/NA (LMM)."""

from collections.abc import Sequence

from assessment.engine import Rule
from assessment.engine.rule_set import RuleStatus

from .traffic_shapes import SHAPES, TOPIC

__all__ = ["SHAPES", "TOPIC", "rules"]

_B181 = "BASt B 181, 2.1"
_DIN_1985 = "DIN 1072:1985"
_DIN_1967 = "DIN 1072:1967"
_LM1 = f"DIN-Fachbericht 101; {_B181}"
_LMM = f"DIN EN 1991-2/NA; {_B181}"
_LIGHT_CLASSES = ["16/16", "12/12", "9/9", "6/6", "3/3"]

# Tonnes: axle load in kN, contact width in m, whether a source shows it.
_HEAVY_VEHICLES = {
    60: (200, 0.60, True),
    45: (150, 0.50, False),
    30: (100, 0.40, True),
    24: (80, 0.30, False),
}
# Tonnes: front and rear axle, their contact widths, p1, p2, the single axle and its contact width.
_LORRIES = {
    16: ((60, 100), (0.26, 0.40), 5.0, 3.0, 110, 0.40),
    12: ((40, 80), (0.20, 0.30), 4.0, 3.0, 110, 0.40),
    9: ((30, 60), (0.18, 0.26), 4.0, 3.0, 90, 0.30),
    6: ((20, 40), (0.14, 0.20), 4.0, 2.0, 60, 0.26),
    3: ((10, 20), (0.14, 0.20), 3.0, 2.0, 30, 0.20),
}


def rules() -> dict[str, Rule]:
    return {
        "classes.order": Rule(
            ["60/30", "60", "45", "30/30", "30", "24", *_LIGHT_CLASSES], "traglast", "added"
        ),
        "classes.must_also_pass": Rule(list(_LIGHT_CLASSES), "traglast", "added"),
        "classes.further_models": Rule(["LM1", "LMM"], "traglast", "added"),
        # The formula is confirmed; its floor under fill is not.
        "impact_factor": Rule(
            {"base": 1.4, "per_m_of_length": 0.008, "per_m_of_cover": 0.1, "least": 1.0},
            "DIN 1072; BASt B 5/1, 2.4",
            "unchecked",
        ),
        "impact_factor.short_span_ratio": Rule(0.7, _DIN_1985, "unchecked"),
        **_din_1072_heavy(),
        **_din_1072_light(),
        **_eurocode(),
    }


def _din_1072_heavy() -> dict[str, Rule]:
    placing = {
        "lane_width_m": 3.0,
        "impact_on_main_lane": True,
        "omit_relieving_axles": True,
        "area_load_under_vehicle": False,
        "lanes_coupled": True,
        "footway_share": 1.0,
        "halved_from_m": None,
    }
    found = {"placing.din_1072": Rule(placing, _DIN_1985, "unchecked")}
    for tonnes, (axle_kn, width_m, seen) in _HEAVY_VEHICLES.items():
        source = f"{_DIN_1985}; {_B181}" if seen else _DIN_1967
        found[f"vehicle.SLW {tonnes}"] = Rule(
            _vehicle([axle_kn] * 3, [1.5, 1.5], [width_m] * 3), source, _status(seen)
        )
        model = _model("din_1072", [(f"SLW {tonnes}", 5.0)], 3.0)
        found[f"load_model.{tonnes}"] = Rule(model, _DIN_1967, _status(tonnes == 60))
    found["vehicle.single axle 30/30"] = Rule(_vehicle([130], [], [0.46]), _DIN_1985, "unchecked")
    for tonnes, single_axle in ((60, None), (30, "single axle 30/30")):
        model = _model("din_1072", [(f"SLW {tonnes}", 5.0), ("SLW 30", 3.0)], 3.0, single_axle)
        found[f"load_model.{tonnes}/30"] = Rule(model, f"{_DIN_1985}; {_B181}", "confirmed")
    return found


def _din_1072_light() -> dict[str, Rule]:
    found = {}
    for tonnes, (axles_kn, widths_m, p1, p2, single_kn, single_width_m) in _LORRIES.items():
        lorry, single_axle = f"LKW {tonnes}", f"single axle {tonnes}/{tonnes}"
        found[f"vehicle.{lorry}"] = Rule(_vehicle(axles_kn, [3.0], widths_m), _DIN_1985, "unchecked")
        found[f"vehicle.{single_axle}"] = Rule(
            _vehicle([single_kn], [], [single_width_m]), _DIN_1985, "unchecked"
        )
        two_lorries = _model("din_1072", [(lorry, p1), (lorry, p2)], p2, single_axle)
        found[f"load_model.{tonnes}/{tonnes}"] = Rule(two_lorries, _DIN_1985, "unchecked")
        found[f"load_model.{tonnes}"] = Rule(_model("din_1072", [(lorry, p1)], p2), _DIN_1967, "unchecked")
    return found


def _eurocode() -> dict[str, Rule]:
    """The adjustment factors α are already in these loads."""
    models = {
        "LM1": (_LM1, {240: 9.0, 160: 2.5}, 2.5, True),
        "LMM": (_LMM, {300: 12.0, 200: 6.0, 100: 3.0}, 3.0, False),
    }
    found = {}
    for name, (source, lanes, residual_kn_m2, coupled) in models.items():
        placing = {
            "lane_width_m": 3.0,
            "impact_on_main_lane": False,
            "omit_relieving_axles": False,
            "area_load_under_vehicle": True,
            "lanes_coupled": coupled,
            "footway_share": 1.0,
            "halved_from_m": 5.4,
        }
        found[f"placing.{name}"] = Rule(placing, source, "unchecked")
        for axle_kn in lanes:
            tandem = _vehicle([axle_kn] * 2, [1.2], [0.4] * 2, contact_length_m=0.4, overhang_m=0.2)
            found[f"vehicle.TS {axle_kn}"] = Rule(tandem, source, "confirmed")
        model = _model(name, [(f"TS {axle_kn}", area) for axle_kn, area in lanes.items()], residual_kn_m2)
        found[f"load_model.{name}"] = Rule(model, source, "confirmed")
    return found


def _status(seen: bool) -> RuleStatus:
    return "confirmed" if seen else "unchecked"


def _vehicle(
    axles_kn: Sequence[float],
    spacings_m: Sequence[float],
    widths_m: Sequence[float],
    contact_length_m: float = 0.2,
    overhang_m: float = 1.5,
) -> dict[str, object]:
    return {
        "axle_loads_kn": [float(axle_kn) for axle_kn in axles_kn],
        "axle_spacings_m": list(spacings_m),
        "contact_widths_m": list(widths_m),
        "contact_length_m": contact_length_m,
        "track_m": 2.0,
        "overhang_m": overhang_m,
    }


def _model(
    placing: str, lanes: Sequence[tuple[str, float]], residual_kn_m2: float, single_axle: str | None = None
) -> dict[str, object]:
    return {
        "placing": placing,
        "lanes": [{"vehicle": vehicle, "area_kn_m2": area_kn_m2} for vehicle, area_kn_m2 in lanes],
        "residual_kn_m2": residual_kn_m2,
        "single_axle": single_axle,
    }
