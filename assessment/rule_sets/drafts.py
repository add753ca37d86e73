"""Copy, edit and publish. Each change names the revision that its author saw, or raises `DraftChanged`."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from django.db import transaction
from django.utils import timezone
from django.utils.translation import gettext as _

from assessment.engine import Rule, RuleSet
from assessment.models.rule_sets import RuleSetDraft, StoredRuleSet
from assessment.rules import SHIPPED_NAMES
from assessment.rules.catalogue import family_of
from assessment.rules.errors import Fault, InvalidRuleSet
from assessment.rules.first_values import completed
from assessment.rules.provenance import edited
from assessment.rules.validation import validated
from traglast.accounts.models import User

from .errors import DraftChanged, Refused
from .store import as_rule_set, publish, stored_rule_set

_NAME = re.compile(r"\w([\w .-]{0,58}\w)?")


@dataclass(frozen=True)
class Edit:
    value: Any
    # None leaves it alone, and marks it if the value departs from it.
    source: str | None = None


def checked_name(name: str) -> str:
    """Raises `Refused`."""
    if name.casefold() in SHIPPED_NAMES:
        raise Refused("name", _("The name “%(name)s” belongs to a shipped rule set.") % {"name": name})
    if not _NAME.fullmatch(name) or name.lower().endswith(".json"):
        raise Refused(
            "name",
            _(
                "A name has up to 60 letters and digits, with spaces, dots or hyphens between them, "
                "and is no file name."
            ),
        )
    return name


def start_draft(
    original: StoredRuleSet | RuleSetDraft | Mapping[str, Rule], name: str, *, by: User | None, note: str = ""
) -> RuleSetDraft:
    """A copy of a rule set, or of valid rules from a file, which are then compared with the default."""
    if isinstance(original, Mapping):
        rules, based_on = RuleSet(name, 0, original), stored_rule_set()
    else:
        rules, based_on = (
            as_rule_set(original),
            original.based_on if isinstance(original, RuleSetDraft) else original,
        )
    return RuleSetDraft.objects.create(
        name=checked_name(name),
        note=note,
        based_on=based_on,
        rules_json=_json(completed(rules).rules),
        created_by=by,
        modified_by=by,
    )


def edit_draft(
    draft: RuleSetDraft, edits: Mapping[str, Edit | None], *, revision: int, by: User | None, **columns: str
) -> None:
    """None removes a vehicle or load model. All or nothing: raises `InvalidRuleSet` or `Refused`."""
    _require_revision(draft, revision)
    checked_name(columns.get("name", draft.name))
    rules, original = dict(completed(as_rule_set(draft)).rules), completed(as_rule_set(draft.based_on)).rules
    for key, edit in edits.items():
        if edit is not None:
            rules[key] = Rule(
                edit.value, edit.source or (rules[key].source if key in rules else ""), "unchecked"
            )
        elif not family_of(key) or rules.pop(key, None) is None:
            text = _("Only a vehicle or load model of this draft can be removed.")
            raise InvalidRuleSet([Fault(("rules", key), text)])
    rules, before = validated(rules), completed(as_rule_set(draft)).rules
    for key, edit in edits.items():
        if edit is not None:
            rules[key] = edited(
                before.get(key), rules[key].value, " ".join(rules[key].source.split()), original.get(key)
            )
    changes = {
        "rules_json": _json(rules),
        "revision": revision + 1,
        "modified_at": timezone.now(),
        "modified_by": by,
    }
    if not RuleSetDraft.objects.filter(pk=draft.pk, revision=revision).update(**changes, **columns):
        raise _changed()
    draft.refresh_from_db()


def discard_draft(draft: RuleSetDraft, *, revision: int) -> None:
    """Its snapshots stay, for the trial runs that used them."""
    _require_revision(draft, revision)
    if not RuleSetDraft.objects.filter(pk=draft.pk, revision=revision).delete()[0]:
        raise _changed()


@transaction.atomic
def publish_draft(
    draft: RuleSetDraft, *, revision: int, by: User | None, name: str | None = None, note: str | None = None
) -> StoredRuleSet:
    """The draft ends with it."""
    discard_draft(draft, revision=revision)
    rules = validated(completed(as_rule_set(draft)).rules)
    return publish_rules(rules, name or draft.name, by=by, note=draft.note if note is None else note)


def publish_rules(rules: Mapping[str, Rule], name: str, *, by: User | None, note: str = "") -> StoredRuleSet:
    """Valid rules, as the next version of this name."""
    return publish(RuleSet(checked_name(name), 0, rules), by=by, note=note)


def _require_revision(draft: RuleSetDraft, revision: int) -> None:
    if draft.revision != revision:
        raise _changed()


def _changed() -> DraftChanged:
    return DraftChanged(
        _("The draft was changed in the meantime, so nothing was done. Look at it again first.")
    )


def _json(rules: Mapping[str, Rule]) -> str:
    return json.dumps(RuleSet("", 0, rules).to_data()["rules"])
