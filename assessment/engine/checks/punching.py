"""Punching (Durchstanzen) of an unreinforced ring under one wheel."""


def spread_perimeter_m(*, length_m: float, width_m: float, spread_m: float) -> float:
    """Of a contact area that has grown by `spread_m` on every side."""
    return 2 * (length_m + width_m + 4 * spread_m)


def punching_factor(
    *, shear_kpa: float, bond_kpa: float, friction: float, permanent_kpa: float, traffic_kpa: float
) -> float:
    """The multiplier on the wheel at which τ = τ₀ + friction · N/d. The wheel's own thrust grows with it."""
    demand_kpa = shear_kpa - friction * traffic_kpa
    return (bond_kpa + friction * permanent_kpa) / demand_kpa if demand_kpa > 0 else float("inf")
