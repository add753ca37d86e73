"""Synthetic drawings, as the files that a scanner or a CAD program writes."""

import io

from PIL import Image, ImageDraw

from inventory.documents import add_document


def sheet(size=(400, 300), mode="1"):
    """White, with the upper left quarter black."""
    page = Image.new("L", size, "white")
    ImageDraw.Draw(page).rectangle((0, 0, size[0] // 2 - 1, size[1] // 2 - 1), "black")
    return page.convert(mode)


def drawing(kind="PDF", *pages, **options):
    first, *others = pages or [sheet(mode="L" if kind == "JPEG" else "1")]
    if others:
        options |= {"save_all": True, "append_images": others}
    if kind == "TIFF" and first.mode == "1":
        options["compression"] = "group4"
    first.save(file := io.BytesIO(), kind, **options)
    return file.getvalue()


def add_drawing(bridge, data=None, file_name="Plan.png", by=None, **values):
    return add_document(bridge, io.BytesIO(data or drawing("PNG")), file_name=file_name, by=by, **values)
