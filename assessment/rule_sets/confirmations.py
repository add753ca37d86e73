"""An engineer's word that a value matches its source. It belongs to the value, whichever set holds it."""

from django.db.models import QuerySet
from django.utils import timezone
from django.utils.translation import gettext as _

from assessment.engine import RuleSet
from assessment.models.rule_sets import Confirmation, StoredRuleSet
from assessment.rules.first_values import completed
from assessment.rules.provenance import digest
from assessment.rules.validation import text_fault
from traglast.accounts.models import User

from .errors import Refused
from .store import as_rule_set


def in_force() -> QuerySet[Confirmation]:
    return Confirmation.objects.filter(withdrawn_at=None)


def unchecked_keys(rule_set: RuleSet) -> dict[str, str]:
    """By the fingerprint that a confirmation of the value has."""
    return {
        digest([key, rule.value]): key for key, rule in rule_set.rules.items() if rule.status == "unchecked"
    }


def confirmations_of(rule_set: RuleSet) -> QuerySet[Confirmation]:
    return (
        in_force().filter(fingerprint__in=unchecked_keys(completed(rule_set))).select_related("confirmed_by")
    )


def confirm(stored: StoredRuleSet, key: str, clause: str, *, by: User) -> Confirmation:
    """Raises `Refused`."""
    fingerprints = {key: each for each, key in unchecked_keys(completed(as_rule_set(stored))).items()}
    if key not in fingerprints:
        raise Refused("key", _("The rule set has no unchecked rule of this name."))
    if fault := text_fault(clause):
        raise Refused("clause", fault)
    values = {"key": key, "clause": " ".join(clause.split()), "confirmed_by": by}
    confirmation, is_new = in_force().get_or_create(fingerprint=fingerprints[key], defaults=values)
    if not is_new:
        raise Refused("key", _("This value has already been confirmed."))
    return confirmation


def withdraw(confirmation: Confirmation, *, by: User) -> None:
    """It stays on record."""
    in_force().filter(pk=confirmation.pk).update(withdrawn_at=timezone.now(), withdrawn_by=by)
