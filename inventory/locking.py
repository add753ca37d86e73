"""The lock that puts all changes to a bridge, and to the records that belong to it, in one order."""

from inventory.models import Bridge


def locked_bridge(bridge_id: int) -> Bridge:
    """As it is stored now. The lock lasts until the transaction ends."""
    return Bridge.objects.select_for_update(no_key=True).get(pk=bridge_id)
