"""Bridges with classes from outside, decisions and risks, for the tests of doubts."""

from assessment.approvals import decide
from assessment.standing.doubts import doubts_of
from assessment.stock import current_rating
from inventory.classifications import record_classification
from tests.stock import example, listed
from traglast.accounts.models import User


def classify(bridge, bridge_class, date="2020-06-01", basis="external", **values):
    values = {"bridge_class": bridge_class, "date": date, "basis": basis, **values}
    return record_classification(bridge, values, by=None)


def checker():
    return User.objects.get_or_create(username="checker", role="engineer")[0]


def judge(bridge, decision, comment="Checked."):
    return decide(current_rating(listed(bridge)), decision, by=checker(), comment=comment)


def doubt_codes(bridge):
    return [each.code for each in doubts_of(listed(bridge))]


def old_t_beam(**prestressing):
    sound = example("t_beam", design_year=1975)
    return {**sound, "prestressing": {**sound["prestressing"], **prestressing}}
