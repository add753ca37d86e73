"""The program that `reading` starts: `_reader.py FORMAT [PAGE]`, with the file as its standard input.

Without a page it prints the number of pages. With one it writes a ZIP archive of JPEG pictures: the whole
page as picture 0, then its tiles at full resolution. The member `LAYOUT` says where each belongs.
"""

import io
import json
import math
import os
import sys
import zipfile
from contextlib import suppress
from itertools import product
from typing import IO, Any

LAYOUT = "layout.json"
# The exit status for a page that does not fit into the memory.
TOO_LARGE = 3

_MEMORY_BYTES = 1536 * 2**20
# A0 at 600 dpi in black and white or grey, and at 300 dpi in colour.
_MAX_RASTER_BYTES = 600_000_000
# A scan with more is reduced. This is A0 at 300 dpi.
_MAX_SCAN_PIXELS = 150_000_000
# A0 at 200 dpi.
_MAX_PDF_PIXELS = 64_000_000
_PDF_DPI = 300
_OVERVIEW_PX = 3000
_TILE_PX = 2048
# The tags for where the strips or tiles of a TIFF lie, and for their lengths.
_TIFF_PARTS = ((273, 279), (324, 325))


def main(format_name: str, page: str = "") -> None:
    _limit_memory()
    file = sys.stdin.buffer
    if not page:
        print(len(_pdf(file)) if format_name == "PDF" else _checked_page_count(file, format_name))
    elif format_name == "PDF":
        _write_pictures(_pdf_page(file, int(page) - 1), sys.stdout.buffer)
    else:
        _write_pictures(_scanned_page(file, format_name, int(page) - 1), sys.stdout.buffer)


def _limit_memory() -> None:
    if sys.platform != "win32":
        import resource

        with suppress(ValueError):  # A lower limit is in force already.
            resource.setrlimit(resource.RLIMIT_DATA, (_MEMORY_BYTES, _MEMORY_BYTES))


def _pdf(file: IO[bytes]) -> Any:
    import pypdfium2

    return pypdfium2.PdfDocument(file)


def _pdf_page(file: IO[bytes], index: int) -> Any:
    from pypdfium2.raw import FPDF_PAGEOBJ_IMAGE

    page = _pdf(file)[index]
    area = math.prod(page.get_size())
    # A scanner may put a whole plan on a page of A4.
    scans = (math.prod(each.get_px_size()) for each in page.get_objects([FPDF_PAGEOBJ_IMAGE]))
    pixels = min(max([area * (_PDF_DPI / 72) ** 2, *scans]), _MAX_PDF_PIXELS)
    # In this order of bytes, Pillow needs no copy.
    return page.render(math.sqrt(pixels / area), rev_byteorder=True, prefer_bgrx=True).to_pil()


def _picture(file: IO[bytes], format_name: str) -> Any:
    from PIL import Image

    Image.MAX_IMAGE_PIXELS = None
    return Image.open(file, formats=[format_name])


def _checked_page_count(file: IO[bytes], format_name: str) -> int:
    """Raises if the file is cut off. Decodes as little as that takes."""
    picture = _picture(file, format_name)
    if format_name == "PNG":
        picture.verify()
    elif format_name == "JPEG":
        picture.draft("L", (1, 1))
        picture.load()
    else:
        size = os.fstat(file.fileno()).st_size
        for index in range(picture.n_frames):
            picture.seek(index)
            for tags in _TIFF_PARTS:
                parts = zip(*(picture.tag_v2.get(tag, ()) for tag in tags), strict=False)
                if any(start + length > size for start, length in parts):
                    raise EOFError(f"Page {index + 1} ends beyond the file.")
        return int(picture.n_frames)
    return 1


def _scanned_page(file: IO[bytes], format_name: str, index: int) -> Any:
    from PIL import ImageOps

    picture = _picture(file, format_name)
    picture.seek(index)
    # Only JPEG can be decoded at a smaller size.
    if (step := _reduction(picture)) > 1:
        picture.draft(None, (picture.width // step, picture.height // step))
    if math.prod(picture.size) * (1 if picture.mode in ("1", "L", "P") else 4) > _MAX_RASTER_BYTES:
        raise MemoryError
    ImageOps.exif_transpose(picture, in_place=True)
    return picture


def _reduction(picture: Any) -> int:
    return math.ceil(math.sqrt(math.prod(picture.size) / _MAX_SCAN_PIXELS))


def _write_pictures(page: Any, output: IO[bytes]) -> None:
    """Tile by tile, so that the page is never copied whole."""
    from PIL import Image

    step = _reduction(page)
    width, height = (math.ceil(each / step) for each in page.size)
    # A power of two, so that the reduced tiles meet without a seam.
    shrink = min(2 ** max(0, math.ceil(math.log2(max(width, height) / _OVERVIEW_PX))), _TILE_PX)
    overview = Image.new("RGB", (math.ceil(width / shrink), math.ceil(height / shrink)))
    boxes = [[0, 0, width, height]]
    with zipfile.ZipFile(output, "w") as archive:
        for top, left in product(range(0, height, _TILE_PX), range(0, width, _TILE_PX)):
            right, bottom = (left + _TILE_PX) * step, (top + _TILE_PX) * step
            part = page.crop((left * step, top * step, min(right, page.width), min(bottom, page.height)))
            tile = _on_paper(part).reduce(step)
            overview.paste(tile.reduce(shrink), (left // shrink, top // shrink))
            if shrink > 1:
                archive.writestr(str(len(boxes)), _jpeg(tile))
                boxes.append([left, top, *tile.size])
        archive.writestr("0", _jpeg(overview))
        archive.writestr(LAYOUT, json.dumps(boxes))


def _on_paper(part: Any) -> Any:
    """In grey or RGB, with white behind what is transparent."""
    from PIL import Image

    if part.mode.startswith("I;16"):
        return part.convert("I").point(lambda value: value / 257).convert("L")
    if part.has_transparency_data:
        part = Image.alpha_composite(Image.new("RGBA", part.size, "white"), part.convert("RGBA"))
    return part.convert("L" if part.mode in ("1", "L") else "RGB")


def _jpeg(picture: Any) -> bytes:
    picture.save(file := io.BytesIO(), "JPEG", quality=85)
    return file.getvalue()


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except MemoryError:
        sys.exit(TOO_LARGE)
