"""One spelling for texts that people write in several."""

import re
import unicodedata

_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})
_ROAD = re.compile(r"(BAB|A|B|L|St|S|K)\.?[ -]?0*(\d+) ?([a-z]?)", re.IGNORECASE)


def folded(text: str) -> str:
    """In lower case, with umlauts spelled out: `Plön` and `PLOEN` are the same."""
    return (
        text.lower()
        if text.isascii()
        else unicodedata.normalize("NFKC", text).casefold().translate(_SPELLED_OUT)
    )


def search_text(*texts: str) -> str:
    """What a search looks through, with `folded` words. Other accents may be left out, as in `Chosebuz`."""
    text = folded(" ".join(filter(None, texts)))
    if text.isascii():
        return text
    return f"{text} {unicodedata.normalize('NFKD', text).encode('ascii', 'ignore').decode()}"


def normalise_road(text: str) -> str:
    """`B5`, `b 005` and `B-5` all become `B 5`. The name of a street stays as it is."""
    if not (found := _ROAD.fullmatch(text := " ".join(text.split()))):
        return text
    return f"{found[1].capitalize().replace('Bab', 'A')} {found[2]}{found[3].lower()}"
