"""Proposes a target load level from road and traffic, for an engineer to accept.

The guideline's tables are not known. Motorways and federal roads follow BASt's note on the Traglastindex;
the rest is this project's own, and meant to err high.
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from django.db import transaction
from django.db.models import QuerySet
from django.utils.translation import gettext_lazy as _

from inventory.bulk import BATCH_SIZE, record_history, update_rows
from inventory.derived import DERIVED_COLUMNS
from inventory.models import Bridge, fingerprint
from inventory.models.bridges import RoadClass, RoadLayout, TrafficType
from traglast.accounts.models import User

_BUSY_FROM_VEHICLES = 2000
_READ = ("road_class", "traffic_type", "road_layout", "heavy_vehicles_per_day")


@dataclass(frozen=True, eq=False)
class Proposal:
    load_level: str
    reason: Any


_MOTORWAY = Proposal("LM1", _("Motorways carry long-distance traffic."))
_FEDERAL = Proposal("LM1", _("A federal road. 60/30 may do."))
_BUSY = Proposal(
    "LM1", _("Long-distance traffic, several lanes in one direction, or 2,000 heavy vehicles a day.")
)
_QUIET = Proposal("60/30", _("Lighter traffic. 60 or 30/30 may do."))
PROPOSALS = (_MOTORWAY, _FEDERAL, _BUSY, _QUIET)


class ProposalsChanged(Exception):
    """They are no longer those that the engineer saw. Nothing was saved."""


def proposed_target(bridge: Bridge) -> Proposal | None:
    """None where a target is entered, or too little is known."""
    return None if bridge.target_load_level else _proposal(*(getattr(bridge, name) for name in _READ))


def proposals_for(bridges: QuerySet[Bridge]) -> dict[int, Proposal]:
    """By the id of the bridge."""
    rows = bridges.filter(target_load_level="").order_by("pk").values_list("pk", *_READ)
    return {pk: proposal for pk, *values in rows if (proposal := _proposal(*values))}


def token_of(proposals: Mapping[int, Proposal]) -> str:
    return fingerprint([(pk, each.load_level) for pk, each in proposals.items()])


@transaction.atomic
def accept_proposals(bridges: QuerySet[Bridge], *, seen: str, by: User) -> int:
    """Enters each as its bridge's target, and returns their number. Raises `ProposalsChanged`.

    `seen` is `token_of` the proposals that were shown.
    """
    if token_of(proposals := proposals_for(bridges)) != seen:
        raise ProposalsChanged
    for batch in _locked(list(proposals)):
        for bridge in batch:
            if proposed_target(bridge) is not proposals[bridge.pk]:
                raise ProposalsChanged
            bridge.target_load_level = proposals[bridge.pk].load_level
            bridge.derive(by=by)
        update_rows(batch, ["target_load_level", *DERIVED_COLUMNS])
        record_history(batch, "~", str(_("Proposed target accepted")), by)
    return len(proposals)


def _proposal(road_class: str, traffic_type: str, road_layout: str, vehicles: int | None) -> Proposal | None:
    if road_class in (RoadClass.MOTORWAY, RoadClass.FEDERAL):
        return _MOTORWAY if road_class == RoadClass.MOTORWAY else _FEDERAL
    is_fast = traffic_type == TrafficType.LONG_DISTANCE or road_layout == RoadLayout.SEVERAL_LANES
    if is_fast or (vehicles or 0) >= _BUSY_FROM_VEHICLES:
        return _BUSY
    # That a road has two lanes says nothing of its traffic.
    return _QUIET if traffic_type or vehicles is not None else None


def _locked(ids: list[int]) -> Iterator[list[Bridge]]:
    for start in range(0, len(ids), BATCH_SIZE):
        yield list(
            Bridge.objects.select_for_update(no_key=True).filter(pk__in=ids[start : start + BATCH_SIZE])
        )
