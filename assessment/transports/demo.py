"""Synthetic vehicles for the demo. Their sizes are plausible, and taken from no maker's sheet."""

from assessment.models.transports import StoredVehicle
from inventory.descriptions import parse_vehicle, to_data

_FIELDS = ("name", "axle_loads_kn", "axle_spacings_m", "track_m", "contact_width_m")
_VEHICLES = (
    ("DEMO Mobilkran 48 t", [120] * 4, [1.7, 2.3, 1.7], 2.2, 0.4),
    ("DEMO Mobilkran 84 t", [120] * 7, [1.6, 2.5, 1.6, 2.2, 1.6, 1.6], 2.5, 0.45),
    ("DEMO Tieflader 68 t", [80, 100, 100, *[100] * 4], [3.3, 1.4, 8.5, *[1.4] * 3], 1.9, 0.55),
    ("DEMO Trafotransport 184 t", [80, 80, *[120] * 14], [2.6, 1.4, 1.4, 4.5, *[1.5] * 11], 2.2, 0.7),
)


def add_demo_vehicles() -> None:
    """One that is already there is left as it is."""
    for values in _VEHICLES:
        description = to_data(parse_vehicle(dict(zip(_FIELDS, values, strict=True))))
        StoredVehicle.objects.get_or_create(
            name=description["name"], defaults={"description": description, "synthetic": True}
        )
