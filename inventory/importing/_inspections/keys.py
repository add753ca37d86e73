"""Makes words of the keys of ASB-ING, such as `130011131270000_Quertraeger`."""

import html
import re

_KEY = re.compile(
    r"\d{15}_(?=.)"
    r"|ArtSchaden_(?:(?:Allgemein|Ausmass|Lage|Material|Risse|Stahl|Wasserschaden)_)?"
    r"|OrtsangabeBauteilSchaden_[A-Za-z]+_"
    r"|AllgemeineMengenangabeSchaden_[A-Za-z]+_"
    r"|Rissart_"
)
_CRACK_WIDTH = re.compile(r"Rissbreitenklasse_(.+)Mm")
_NUMBER = re.compile(r"\d+(,\d+)?")
_BLANK = re.compile(r"xxx(?:_x+)?(Tes)?")
_WORD_START = re.compile(r"(?<=[a-zäöüß])(?=[A-ZÄÖÜ\d])|(?<=[A-Z\d])(?=[A-ZÄÖÜ][a-zäöü])")
_UMLAUTS = {"ae": "ä", "oe": "ö", "ue": "ü", "Ae": "Ä", "Oe": "Ö", "Ue": "Ü"}
# Not in Querriss, Mauer, Feuer or punktuell.
_SPELLED_OUT = re.compile(r"[AaOo]e|(?<![QqAaEe])(?<!kt)[Uu]e")
_SHARP_S = re.compile(r"(?<=[Ff]u)ss|(?<=[Gg]ro)ss|(?<=[Ss]tra)ss|(?<=[Ss]to)ss|(?<=[Ss]chwei)ss")
_SMALL_WORDS = re.compile(
    r"\b(Am|An|Auf|De[mnrs]|Durch|Für|Gesamten|Hinten|Im|Links|Mit|Oben|Rechte?s?|Linke|Und|Unten|Von|Vorne?)\b"
)
_UNITS = {"M": "m", "Cm": "cm", "Mm": "mm", "M2": "m²", "M3": "m³", "Stelle_n_": "Stelle(n)"}


def readable(text: str) -> str:
    """A text that holds no key stays as it is. Several keys are joined by bars."""
    parts = [part.strip() for part in text.split("|")]
    if not any(_KEY.match(part) or _CRACK_WIDTH.fullmatch(part) for part in parts):
        return text.removesuffix("_Schadensbeispiel")
    numbers = [part for part in parts if _NUMBER.fullmatch(part)]
    words = ", ".join(_words(part) for part in parts if part and part not in numbers)
    if len(set(numbers)) == 1 and words.count("…") == len(numbers):
        return words.replace("…", numbers[0])
    # The export sorts the values, and so loses which number fills which blank.
    return f"{words.replace('…', 'x')} (x = {'; '.join(numbers)})" if numbers else words


def _words(part: str) -> str:
    if width := _CRACK_WIDTH.fullmatch(part):
        return "Rissbreite " + re.sub(r"(?<=\b\d)-(?=\d)", ",", html.unescape(width[1])) + " mm"
    if not (found := _KEY.match(part)):
        return part
    label, start = part[found.end() :], ""
    if part == "Rissart_allgemein":
        return "Riss"
    if blank := _BLANK.match(label):
        label, start = label[blank.end() :], "…. " if blank[1] else "… "
        if label in _UNITS:
            return start + _UNITS[label]
    label = _SHARP_S.sub("ß", _SPELLED_OUT.sub(lambda pair: _UMLAUTS[pair[0]], label))
    label = _SMALL_WORDS.sub(lambda word: word[0].lower(), _WORD_START.sub(" ", label).replace("_", "/"))
    return start + label.strip("/").replace("nicht/", "nicht ")
