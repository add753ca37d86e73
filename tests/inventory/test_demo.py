"""The synthetic stock."""

import pytest

from inventory.demo import add_demo_stock
from inventory.descriptions import KINDS
from inventory.models import Bridge

pytestmark = pytest.mark.django_db


def test_it_has_every_kind_and_is_marked_as_synthetic():
    assert add_demo_stock(200) == Bridge.objects.filter(synthetic=True, name__contains="Demo").count() == 200
    assert set(Bridge.objects.values_list("kind", flat=True)) == {*KINDS, ""}


def test_adding_it_again_keeps_edits_and_adds_only_what_is_new():
    add_demo_stock(5)
    Bridge.objects.filter(number="DEMO-0004").update(name="Edited")

    assert (add_demo_stock(8), add_demo_stock(8, seed=2)) == (3, 8)
    assert Bridge.objects.get(number="DEMO-0004").name == "Edited"
