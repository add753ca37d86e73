"""Titles and limits of the traffic rules. Vehicles and load models are families that users add to."""

from collections.abc import Iterator
from typing import Any

from django.utils.translation import gettext

from inventory.descriptions.base import gettext_noop as _
from inventory.descriptions.vehicle import MAX_AXLES

from .shapes import (
    LOAD_MODELS,
    Choice,
    Flag,
    Number,
    Place,
    Record,
    Selection,
    Series,
    Shape,
    Values,
    members,
)

_PLACINGS = {
    "din_1072": _("Placing of the loads after DIN 1072"),
    "LM1": _("Placing of the loads after DIN-Fachbericht 101"),
    "LMM": _("Placing of the loads after DIN EN 1991-2/NA"),
}
_ALSO_DESIGN_LOAD = _(
    "A screening or a catalogue class takes this as the load that the bridge was designed"
    " for too. For heavier traffic, add a load model instead of changing one of DIN 1072."
)
_Faults = Iterator[tuple[Place, str]]


def _check_vehicle(vehicle: dict[str, Any], values: Values) -> _Faults:
    axles = len(vehicle["axle_loads_kn"])
    for name, count in (("axle_spacings_m", axles - 1), ("contact_widths_m", axles)):
        if len(vehicle[name]) != count:
            text = gettext("Number of axles: %(axles)s. Number of values needed here: %(count)s.")
            yield (name,), text % {"axles": axles, "count": count}
    if max(vehicle["contact_widths_m"]) > vehicle["track_m"]:
        yield ("track_m",), gettext("The wheels of an axle overlap.")


def _check_load_model(model: dict[str, Any], values: Values) -> _Faults:
    places: dict[Place, str] = {
        ("lanes", index, "vehicle"): lane["vehicle"] for index, lane in enumerate(model["lanes"])
    }
    if single := model["single_axle"]:
        places["single_axle",] = single
        if len(values[f"vehicle.{single}"]["axle_loads_kn"]) > 1:
            yield ("single_axle",), gettext("This vehicle has more than one axle.")
    for place, name in places.items():
        vehicle, placing = values[f"vehicle.{name}"], values[f"placing.{model['placing']}"]
        if vehicle["track_m"] + max(vehicle["contact_widths_m"]) > placing["lane_width_m"] + 1e-9:
            yield place, gettext("The vehicle “%(name)s” is wider than its lane.") % {"name": name}


def _check_further(names: list[str], values: Values) -> _Faults:
    for name in names:
        if name in values["classes.order"]:
            yield (), gettext("“%(name)s” is already in the order of classes.") % {"name": name}


_VEHICLE = {
    "axle_loads_kn": Series(_("Axle loads, front first"), Number("", 1, 3000, "kN"), 1, MAX_AXLES),
    "axle_spacings_m": Series(_("Distances between the axles"), Number("", 0.3, 30, "m"), 0, MAX_AXLES - 1),
    "contact_widths_m": Series(
        _("Contact width of a wheel, for each axle"), Number("", 0.1, 1.2, "m"), 1, MAX_AXLES
    ),
    "contact_length_m": Number(_("Contact length of a wheel"), 0.1, 1, "m"),
    "track_m": Number(_("Track, between the wheels' centres"), 1, 2.3, "m"),
    "overhang_m": Number(_("Length beyond the first and the last axle"), 0, 10, "m"),
}
_LANE = {
    "vehicle": Choice(_("Vehicle"), members("vehicle")),
    "area_kn_m2": Number(_("Area load"), 0, 100, "kN/m²"),
}
_LOAD_MODEL = {
    "placing": Choice(_("Placing and partial factor as for"), list(_PLACINGS)),
    "lanes": Series(_("Lanes, the main lane first"), Record(_("Lane"), _LANE), 1, 4),
    "residual_kn_m2": Number(_("Load on the remaining area"), 0, 100, "kN/m²"),
    "single_axle": Choice(_("Single axle, as a case of its own"), members("vehicle"), optional=True),
}
_PLACING = {
    "lane_width_m": Number(_("Lane width"), 2.5, 4, "m"),
    "impact_on_main_lane": Flag(_("The main lane takes the impact factor")),
    "omit_relieving_axles": Flag(_("Axles that relieve are left out")),
    "area_load_under_vehicle": Flag(_("The area load also acts under the vehicle")),
    "lanes_coupled": Flag(_("The vehicles stand abreast")),
    "footway_share": Number(_("Load on footways, as a share of that on the remaining area"), 0, 3),
    "halved_from_m": Number(
        _("Carriageway width from which it is halved into two lanes"),
        5,
        8,
        "m",
        optional=True,
        hint=_("If empty, a second lane is cut off at the kerb."),
    ),
}
_IMPACT = {
    "base": Number(_("Base value"), 1, 3),
    "per_m_of_length": Number(_("Less for each metre of length"), 0, 0.1, "1/m"),
    "per_m_of_cover": Number(_("Less for each metre of cover"), 0, 1, "1/m"),
    "least": Number(_("Least value"), 1, 3),
}

TOPIC = _("Traffic loads and classes")
SHAPES: dict[str, Shape] = {
    "classes.order": Selection(
        _("Order of the bridge classes, highest first"), LOAD_MODELS, least=1, most=30, ordered=True
    ),
    "classes.must_also_pass": Selection(
        _("Classes that must also pass for any class above them"), LOAD_MODELS
    ),
    "classes.further_models": Selection(
        _("Load models that are rated but give no class"), LOAD_MODELS, most=20, check=_check_further
    ),
    "impact_factor": Record(_("Impact factor φ"), _IMPACT),
    "impact_factor.short_span_ratio": Number(
        _("Share of the longest span below which a span takes its own length for φ"), 0, 1
    ),
    **{f"placing.{name}": Record(title, _PLACING) for name, title in _PLACINGS.items()},
    "load_model.*": Record(_("Load model"), _LOAD_MODEL, check=_check_load_model, hint=_ALSO_DESIGN_LOAD),
    "vehicle.*": Record(_("Vehicle"), _VEHICLE, check=_check_vehicle, hint=_ALSO_DESIGN_LOAD),
}
