"""The pages of a document as pictures. The upper left quarter of each sheet is black."""

import io
import os
from concurrent.futures import ThreadPoolExecutor

import pytest
from PIL import Image

from inventory.documents import document_path, pages, reading
from inventory.documents.pages import Box, CannotShow, page_layout, page_picture
from tests.documents import add_drawing, drawing, sheet
from tests.stock import add_bridge

BLACK_UPPER_LEFT = [0, 1, 1, 1]


@pytest.fixture
def add(db, settings, tmp_path):
    settings.MEDIA_ROOT, settings.TRAGLAST_HOME = tmp_path / "photos", tmp_path
    bridge = add_bridge()
    return lambda data: add_drawing(bridge, data)


def quarters(document, page=1, index=0):
    """0 for black and 1 for white, in the order of reading."""
    picture = Image.open(io.BytesIO(page_picture(document, page, index))).convert("L")
    return [round(value / 255) for value in picture.resize((2, 2), Image.Resampling.BOX).tobytes()]


@pytest.mark.parametrize(
    ("kind", "mode"), [("PDF", "1"), ("TIFF", "1"), ("TIFF", "CMYK"), ("JPEG", "RGB"), ("PNG", "P")]
)
def test_each_format_is_shown(add, kind, mode):
    assert quarters(add(drawing(kind, sheet(mode=mode)))) == BLACK_UPPER_LEFT


@pytest.mark.parametrize("kind", ["PDF", "TIFF"])
def test_each_page_is_its_own(add, kind):
    document = add(drawing(kind, sheet(), sheet().rotate(180)))
    assert quarters(document, 2) == [1, 1, 1, 0]
    for page, index in ((0, 0), (3, 0), (2, 1)):
        with pytest.raises(CannotShow, match="no such page"):
            page_picture(document, page, index)


def test_large_page_keeps_its_resolution_in_tiles(add):
    document = add(drawing("TIFF", sheet((4096, 2100))))
    assert page_layout(document, 1) == [
        Box(0, 0, 4096, 2100),
        *(Box(left, top, 2048, height) for top, height in ((0, 2048), (2048, 52)) for left in (0, 2048)),
    ]
    assert [quarters(document, index=index) for index in range(3)] == [
        BLACK_UPPER_LEFT,
        [0, 0, 1, 1],
        [1] * 4,
    ]


def test_scan_on_a_small_pdf_page_keeps_its_resolution(add):
    whole = page_layout(add(drawing("PDF", sheet((2400, 1200)), resolution=1200)), 1)[0]
    assert (whole.width, whole.height) == pytest.approx((2400, 1200), abs=1)


def test_photo_of_a_plan_stands_upright(add):
    exif = Image.Exif()
    exif[0x0112] = 6  # To be turned clockwise.
    assert quarters(add(drawing("JPEG", sheet(mode="L"), exif=exif))) == [1, 0, 1, 1]


def test_black_lines_on_a_transparent_ground_lie_on_white(add):
    lines = Image.new("RGBA", (400, 300))
    lines.paste("black", (0, 0, 200, 150))
    assert quarters(add(drawing("PNG", lines))) == BLACK_UPPER_LEFT


def test_grey_of_16_bits_is_scaled_and_not_cut_off(add):
    scan = Image.new("I;16", (400, 300), 60_000)
    scan.paste(Image.new("I;16", (200, 150), 5000))
    assert quarters(add(drawing("PNG", scan))) == BLACK_UPPER_LEFT


def test_page_that_would_not_fit_into_memory_is_kept_but_not_drawn(add):
    # Width and height as the file's directory gives them.
    data = drawing("TIFF", sheet((777, 777)))
    with pytest.raises(CannotShow, match="too large"):
        page_layout(add(data.replace((777).to_bytes(4, "little"), (30_000).to_bytes(4, "little"))), 1)


def test_unreadable_pdf_says_so_and_leaves_nothing(add, tmp_path):
    with pytest.raises(CannotShow, match="damaged or need a password"):
        page_layout(add(b"%PDF-1.4\nnothing\n%%EOF"), 1)
    assert list((tmp_path / "drawn-pages").iterdir()) == []


def test_reader_that_takes_too_long_is_stopped(add, monkeypatch):
    document = add(drawing())
    monkeypatch.setattr(reading, "_TIME_LIMIT_S", 0.001)
    with pytest.raises(CannotShow, match="too large"):
        page_layout(document, 1)


def test_missing_file_is_named(add):
    document_path(document := add(drawing())).unlink()
    with pytest.raises(CannotShow, match="missing from the storage"):
        page_layout(document, 1)


def test_page_that_many_ask_for_is_drawn_once(add, monkeypatch):
    document, drawn = add(drawing()), []
    monkeypatch.setattr(pages, "draw_page", lambda *given: drawn.append(reading.draw_page(*given)))
    with ThreadPoolExecutor(4) as pool:
        assert (list(pool.map(quarters, [document] * 4)), len(drawn)) == ([BLACK_UPPER_LEFT] * 4, 1)


def test_oldest_drawn_pages_make_room(add, tmp_path):
    (folder := tmp_path / "drawn-pages").mkdir()
    for time, name in enumerate(["old.zip", "new.zip"]):
        (folder / name).touch()
        os.truncate(folder / name, 300 * 2**20)
        os.utime(folder / name, (time, time))
    page_layout(add(drawing()), 1)
    assert [(folder / name).exists() for name in ("old.zip", "new.zip")] == [False, True]
