"""A synthetic regional stock to try the product on. No bridge in it exists."""

from inventory.importing import store_bridges
from inventory.models import Bridge

from ._region import demo_bridges

__all__ = ["add_demo_stock"]


def add_demo_stock(count: int = 300, seed: int = 1) -> int:
    """Returns how many bridges were new. One that is already there is left as it is, edits included."""
    present = set(Bridge.objects.filter(number__startswith="DEMO-").values_list("number", flat=True))
    new = (bridge for bridge in demo_bridges(count, seed) if bridge["number"] not in present)
    report = store_bridges(new, reason="Synthetic demo stock")
    if report.errors:
        raise ValueError(f"The demo stock is not valid: {report.errors[0]}")
    return report.created
