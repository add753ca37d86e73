"""The library of vehicles. A check copies its vehicle, so one can be edited or deleted at any time."""

from django.db import IntegrityError, transaction
from django.utils.translation import gettext_noop

from assessment.models.transports import StoredVehicle
from inventory.descriptions import InvalidDescription, parse_vehicle, to_data
from inventory.descriptions.problems import Problem
from traglast.accounts.models import User

_NAME_IS_TAKEN = gettext_noop("The library already has a vehicle named “%(name)s”.")


def save_vehicle(data: object, stored: StoredVehicle | None = None, *, by: User | None) -> StoredVehicle:
    """Adds a vehicle file's content, or puts it in place of a stored one. Raises `InvalidDescription`."""
    vehicle, stored = parse_vehicle(data), stored or StoredVehicle()
    if stored.description == to_data(vehicle):
        return stored
    stored.name, stored.description, stored.modified_by = vehicle.name, to_data(vehicle), by
    try:
        with transaction.atomic():
            stored.save()
    except IntegrityError:
        raise InvalidDescription([Problem("name", _NAME_IS_TAKEN, {"name": vehicle.name})]) from None
    return stored
