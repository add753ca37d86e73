from collections.abc import Iterator
from contextlib import contextmanager

from rest_framework.exceptions import ValidationError

from api.errors import Conflict
from assessment.rule_sets import UnknownRuleSet
from assessment.rule_sets.errors import DraftChanged, Refused
from assessment.rules.errors import InvalidRuleSet


@contextmanager
def refusals(reference_field: str = "name") -> Iterator[None]:
    try:
        yield
    except InvalidRuleSet as error:
        raise ValidationError({fault.path: [fault.text] for fault in error.faults}) from None
    except UnknownRuleSet as error:
        raise ValidationError({reference_field: [str(error)]}) from None
    except Refused as error:
        raise ValidationError({error.field: [str(error)]}) from None
    except DraftChanged as error:
        raise Conflict({"revision": [str(error)]}) from None
