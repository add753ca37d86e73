"""Fills the new columns of the bridges that are already there. No bridge counts as edited."""

from itertools import islice
from typing import Any

from django.db import migrations
from django.db.models import Max

from inventory.bulk import BATCH_SIZE, write_columns
from inventory.derived import derive_columns

_COLUMNS = [
    *("design_class", "worst_traffic_safety", "search_text", "alerts", "outside_class_meets_target"),
    *("presumed_kind", "presumed_design", "presumed_flags", "presumed_points"),
]


def _derive(apps: Any, schema_editor: Any) -> None:
    stock, findings = (apps.get_model("inventory", name).objects for name in ("Bridge", "Finding"))
    still_open = findings.filter(repaired_on=None).order_by().values_list("bridge")
    worst = dict(still_open.annotate(Max("latest__traffic_safety")))
    ids = iter(list(stock.values_list("pk", flat=True)))
    while bridges := list(stock.filter(pk__in=list(islice(ids, BATCH_SIZE)))):
        for bridge in bridges:
            bridge.worst_traffic_safety = worst.get(bridge.pk) or 0
            derive_columns(bridge)
        write_columns(bridges, _COLUMNS)


def _copy_into_history(apps: Any, schema_editor: Any) -> None:
    """Or else the next edit of an outline would seem to have entered its design class."""
    outlines = apps.get_model("inventory", "HistoricalBridge").objects.filter(structure__kind="outline")
    rows = list(outlines.only("structure"))
    for row in rows:
        row.design_class = row.structure.get("design_class") or ""
    write_columns(rows, ["design_class"])


class Migration(migrations.Migration):
    dependencies = [("inventory", "0002_what_is_known")]
    operations = [
        migrations.RunPython(_derive, migrations.RunPython.noop),
        migrations.RunPython(_copy_into_history, migrations.RunPython.noop),
    ]
