"""From the bytes of a file to its text, however an editor or a spreadsheet saved it."""

import codecs
import re

from django.utils.translation import gettext as _

from .limits import UnreadableFile, check_size

__all__ = ["decode_text"]

# UTF-32 comes first, because its little-endian mark begins with that of UTF-16.
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
    codecs.BOM_UTF8: "utf-8",
}
_UMLAUTS = "äöüßÄÖÜ"
_UMLAUT_IN_UTF_8 = re.compile(b"|".join(letter.encode() for letter in _UMLAUTS))
_BYTE_WITHIN_WORD = re.compile(rb"(?<=[A-Za-z])[\x80-\xff](?=[A-Za-z\x80-\xff])")
_FOREIGN_SCRIPT = re.compile(rb"[\xa1-\xff]{4}")


def decode_text(data: bytes, encoding: str | None = None) -> str:
    """A byte-order mark prevails over `encoding`. Every line of the result ends in LF."""
    check_size(data)
    marked = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    text = _decode(data, marked or encoding or _unmarked_encoding(data))
    # A CRLF that was converted once too often reads CR CR LF. DOS ends a file with Ctrl-Z.
    text = text.lstrip("\ufeff").rstrip("\x1a").replace("\r\r\n", "\n")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def _decode(data: bytes, encoding: str) -> str:
    try:
        return data.decode(encoding)
    except UnicodeDecodeError as error:
        line = len((data[: error.start] + b".").splitlines())
        message = _("Line %(line)s is not %(encoding)s text. Save the file as UTF-8.")
        raise UnreadableFile(message % {"line": line, "encoding": encoding}) from None
    except (LookupError, ValueError):
        raise UnreadableFile(_("“%(encoding)s” is not a known encoding.") % {"encoding": encoding}) from None


def _unmarked_encoding(data: bytes) -> str:
    start = data[:1000]
    if start[1::2].count(0) > len(start) / 4:
        return "utf-16-le"
    if start[::2].count(0) > len(start) / 4:
        return "utf-16-be"
    try:
        data.decode("utf-8")
    except UnicodeDecodeError:
        # A file that is partly UTF-8 would be garbled by any code page.
        return "utf-8" if _UMLAUT_IN_UTF_8.search(data) else _code_page(data)
    return "utf-8"


def _code_page(data: bytes) -> str:
    """Windows-1252, unless the umlauts stand where Excel for the Mac or a DOS program puts them."""
    letters = b"".join(_BYTE_WITHIN_WORD.findall(data))
    umlauts = {
        name: sum(map(letters.count, _UMLAUTS.encode(name))) for name in ("cp1252", "cp850", "mac_roman")
    }
    likeliest = max(umlauts, key=umlauts.__getitem__)
    if likeliest != "cp1252":
        message = _(
            "The file is neither UTF-8 nor Windows-1252. Save it as UTF-8, or import it with "
            "--encoding %(encoding)s if that is how it was saved."
        )
        raise UnreadableFile(message % {"encoding": likeliest})
    if _FOREIGN_SCRIPT.search(data):
        raise UnreadableFile(_("The encoding is not recognised. Save the file as UTF-8, or give --encoding."))
    return likeliest
