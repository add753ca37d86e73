"""Fills the new columns. A decision that a later run had wiped stands again."""

import json
import lzma
from typing import Any

from django.db import migrations

from assessment.decisions import settle_decisions
from assessment.summary import result_digest
from inventory.bulk import BATCH_SIZE
from inventory.code_lists import between_bars


def _note_digests(apps: Any, schema_editor: Any) -> None:
    """Only for bridges with a decision. A rating of an earlier engine can get no new approval."""
    approvals, contents, ratings = (
        apps.get_model("assessment", name).objects for name in ("Approval", "RatingContent", "Rating")
    )
    for pk in list(
        ratings.filter(bridge__in=approvals.values("rating__bridge")).values_list("pk", flat=True)
    ):
        ratings.filter(pk=pk).update(result_digest=result_digest(_result(contents, pk)))


def _result(rows: Any, pk: int) -> Any:
    return json.loads(lzma.decompress(rows.values_list("packed_result", flat=True).get(pk=pk)))


def _settle(apps: Any, schema_editor: Any) -> None:
    ids = sorted(
        set(apps.get_model("assessment", "Approval").objects.values_list("rating__bridge", flat=True))
    )
    for start in range(0, len(ids), BATCH_SIZE):
        settle_decisions(ids[start : start + BATCH_SIZE], apps)


def _note_warnings(apps: Any, schema_editor: Any) -> None:
    crossings = apps.get_model("assessment", "Crossing").objects
    for pk in list(crossings.filter(packed_result__isnull=False).values_list("pk", flat=True)):
        result = _result(crossings, pk)
        crossings.filter(pk=pk).update(
            warning_codes=between_bars(each["code"] for each in result["warnings"])
        )


class Migration(migrations.Migration):
    dependencies = [("assessment", "0003_standing")]
    operations = [
        migrations.RunPython(_note_digests, migrations.RunPython.noop),
        migrations.RunPython(_settle, migrations.RunPython.noop),
        migrations.RunPython(_note_warnings, migrations.RunPython.noop),
    ]
