"""Finds rule sets by reference, and stores the copies that ratings refer to.

A reference is `NAME` (its newest version), `NAME@VERSION`, `draft:ID` or `snapshot:ID`.
"""

import json
import re
from functools import cache
from itertools import chain
from pathlib import Path

from django.db import IntegrityError, transaction
from django.db.models import Max, QuerySet
from django.utils.translation import gettext as _

from assessment.engine import RuleSet
from assessment.models.rule_sets import DefaultChoice, RuleSetDraft, StoredRuleSet
from assessment.rules import DEFAULT_RULE_SET, SHIPPED_NAMES, UnknownRuleSet, shipped_rule_set
from assessment.rules.files import FILE_PREFIX, names_a_file, read_rule_file
from inventory.models import fingerprint
from traglast.accounts.models import User

_BY_ID = re.compile(r"(draft|snapshot):([0-9]{1,9})")
_BY_NAME = re.compile(r"(.{1,100}?)(?:@([0-9]{1,9}))?")


def stored_rule_set(reference: str | None = None) -> StoredRuleSet:
    """None is the default. A draft gives a frozen snapshot of itself. Raises `UnknownRuleSet`."""
    found = find(reference)
    if isinstance(found, RuleSetDraft):
        return _stored(as_rule_set(found), published=False, note=found.note)
    return found


def rule_set_of_option(text: str | None) -> StoredRuleSet:
    """For `--rules`. A file is published as `file:FILE NAME`, unless a published set has just its rules."""
    if text is None or not names_a_file(text):
        return stored_rule_set(text)
    rules = read_rule_file(Path(text))
    store_shipped_rule_sets()
    known = chain([stored_rule_set()], published().order_by("id").iterator(chunk_size=20))
    return next((each for each in known if as_rule_set(each).rules == rules.rules), None) or publish(
        rules, by=None
    )


def find(reference: str | None) -> StoredRuleSet | RuleSetDraft:
    """Raises `UnknownRuleSet`."""
    reference = default_name() if reference is None else reference
    found: StoredRuleSet | RuleSetDraft | None = None
    if by_id := _BY_ID.fullmatch(reference):
        rows = RuleSetDraft.objects if by_id[1] == "draft" else StoredRuleSet.objects.filter(published=False)
        found = rows.filter(pk=by_id[2]).first()
    elif reference.isprintable() and (by_name := _BY_NAME.fullmatch(reference)):
        found = _version(by_name[1], int(by_name[2]) if by_name[2] else None)
    if found is None:
        drafts = [each.reference for each in RuleSetDraft.objects.defer("rules_json")]
        raise UnknownRuleSet.among(reference, [*published_names(), *drafts])
    return found


def _version(name: str, version: int | None) -> StoredRuleSet | None:
    if name in SHIPPED_NAMES and version in (None, _shipped(name)[0].version):
        rules, identity = _shipped(name)
        return StoredRuleSet.objects.filter(fingerprint=identity).first() or _stored(rules, shipped=True)
    versions = published().filter(name=name).order_by("-version", "-id")
    return (versions if version is None else versions.filter(version=version)).first()


def published() -> QuerySet[StoredRuleSet]:
    return StoredRuleSet.objects.filter(published=True)


def published_names() -> list[str]:
    return [*SHIPPED_NAMES, *_own_versions()]


def _own_versions() -> dict[str, int]:
    own = published().filter(shipped=False).exclude(name__startswith=FILE_PREFIX)
    return dict(own.values_list("name").annotate(newest=Max("version")).order_by("name"))


def rule_set_choices() -> list[tuple[str, str]]:
    """Reference and label of each published name and each draft, the default first."""
    versions = {name: _shipped(name)[0].version for name in SHIPPED_NAMES} | _own_versions()
    default = default_name()
    label = _("%(name)s (default)") % {"name": f"{default} {versions.pop(default)}"}
    return [
        (default, label),
        *((name, f"{name} {version}") for name, version in versions.items()),
        *((draft.reference, str(draft)) for draft in RuleSetDraft.objects.defer("rules_json")),
    ]


def default_name() -> str:
    return DefaultChoice.objects.values_list("name", flat=True).first() or DEFAULT_RULE_SET


def default_fingerprint() -> str:
    """Asks the database each time, since any process may change the default."""
    name = default_name()
    if name in SHIPPED_NAMES:
        return _shipped(name)[1]
    return published().filter(name=name).order_by("-version").values_list("fingerprint", flat=True)[0]


def choose_default(name: str, *, by: User | None) -> StoredRuleSet:
    """Raises `UnknownRuleSet` for all but the name of a published rule set."""
    if name not in (names := published_names()):
        raise UnknownRuleSet.among(name, names)
    if name != default_name():
        DefaultChoice.objects.create(name=name, chosen_by=by)
    return stored_rule_set(name)


def publish(rules: RuleSet, *, by: User | None, note: str = "") -> StoredRuleSet:
    """Stores valid rules as the next version of their name, unless the newest has just these."""
    while True:
        versions = published().filter(name=rules.name)
        newest = versions.order_by("-version").first()
        if newest and as_rule_set(newest).rules == rules.rules:
            return newest
        version = newest.version + 1 if newest else 1
        data = RuleSet(rules.name, version, rules.rules).to_data()
        try:
            with transaction.atomic():
                return StoredRuleSet.objects.create(
                    name=rules.name,
                    version=version,
                    fingerprint=fingerprint(data),
                    rules_json=json.dumps(data["rules"]),
                    note=note,
                    created_by=by,
                )
        except IntegrityError:
            # Unless someone else has just taken this version.
            if not versions.filter(version=version).exists():
                raise


def store_shipped_rule_sets() -> None:
    for name in SHIPPED_NAMES:
        stored_rule_set(name)


def as_rule_set(row: StoredRuleSet | RuleSetDraft) -> RuleSet:
    """Exactly what is stored. To rate with it, use `load_rule_set`."""
    version = row.version if isinstance(row, StoredRuleSet) else 0
    return RuleSet.from_data({"name": row.name, "version": version, "rules": row.rules})


@cache
def _shipped(name: str) -> tuple[RuleSet, str]:
    rules = shipped_rule_set(name)
    return rules, fingerprint(rules.to_data())


def _stored(rules: RuleSet, **columns: object) -> StoredRuleSet:
    data = rules.to_data()
    values = {
        "name": rules.name,
        "version": rules.version,
        "rules_json": json.dumps(data["rules"]),
        **columns,
    }
    return StoredRuleSet.objects.get_or_create(fingerprint=fingerprint(data), defaults=values)[0]
