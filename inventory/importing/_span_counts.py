"""What a list says of the number of spans, apart from their lengths."""

import re
from collections.abc import Mapping
from functools import lru_cache

from ._cells import is_filled
from ._headers import key, without_brackets, words

_COUNTED = "(felder|feld|brueckenfelder|oeffnungen|stuetzweiten|spans?)"
_HEADER = re.compile(
    rf"(anzahl|anz|zahl|number|no|num|n)(der|d|of)?{_COUNTED}(ueberbau)?"
    rf"|{_COUNTED}(anzahl|anz|zahl|count)|felder|oeffnungen"
)
_WORDS = ("ein", "zwei", "drei", "vier", "fuenf", "sechs", "sieben", "acht", "neun", "zehn")
_NUMERALS = {word: count for count, word in enumerate(_WORDS, start=1)}
_COUNT = re.compile(r"(\d{1,3})(?:[.,]0+)?(?:[ -]?(?:feld\w*|spans?))?", re.IGNORECASE)
_IN_WORDS = re.compile(rf"\b([1-9]\d?|{'|'.join(_NUMERALS)}) ?feld")
_SEVERAL = re.compile("mehrfeld|traegerkette|multi ?span")


def counts_among(extra: Mapping[str, str]) -> dict[str, str]:
    """The further columns that give the number of spans. Lists write 0 where nobody has entered it."""
    return {
        name: text for name, text in extra.items() if _is_header(name) and is_filled(text) and text != "0"
    }


def other_count(count: int, counts: Mapping[str, str]) -> str | None:
    """The first of these columns that does not confirm `count`, with its cell."""
    for name, text in counts.items():
        found = _COUNT.fullmatch(text)
        if (int(found[1]) if found else _in_words(text)) != count:
            return f"{name}: {text}"
    return None


def names_other_count(count: int, text: str) -> bool:
    """For a type or a system, such as `Dreifeldträger`. `Einfeldträger` may be said of each span."""
    is_short = count == 1 and _SEVERAL.search(" ".join(words(text))) is not None
    return is_short or _in_words(text) not in (None, 1, count)


def _in_words(text: str) -> int | None:
    found = _IN_WORDS.search(" ".join(words(text)))
    return (_NUMERALS.get(found[1]) or int(found[1])) if found else None


@lru_cache(maxsize=1000)
def _is_header(name: str) -> bool:
    return _HEADER.fullmatch(key(without_brackets(name))) is not None
