import io

import pytest
from django.core.exceptions import ValidationError
from PIL import Image

from inventory.inspections.photos import MAX_PHOTO_BYTES, add_photo, photo_path
from inventory.models import Photo
from tests.inventory.inspecting import find, inspect, picture
from tests.stock import add_bridge


@pytest.fixture
def add(db, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    observation = find(inspect(add_bridge())).latest
    return lambda data: add_photo(observation, io.BytesIO(data), by=None)


def huge():
    Image.new("1", (9000, 9000)).save(file := io.BytesIO(), "PNG")
    return file.getvalue()


@pytest.mark.parametrize("kind", ["JPEG", "PNG", "WEBP"])
def test_photo_is_kept_as_it_came_and_only_once(add, kind):
    data = picture(kind=kind)
    photo = add(data)
    assert (add(data), photo.content_type) == (photo, f"image/{kind.lower()}")
    assert photo_path(photo).read_bytes() == data


def test_thumbnail_stands_upright_and_has_no_metadata(add):
    with Image.open(photo_path(add(picture(orientation=6)), thumbnail=True)) as small:
        assert (small.size, dict(small.getexif())) == ((240, 320), {})


@pytest.mark.parametrize(
    ("make", "cause"),
    [
        pytest.param(bytes, "not a whole", id="empty"),
        pytest.param(lambda: b"<svg xmlns='http://www.w3.org/2000/svg'/>", "not a whole", id="svg"),
        pytest.param(lambda: picture()[:9000], "not a whole", id="truncated"),
        pytest.param(lambda: picture((99, 99), "PNG")[:9000], "not a whole", id="truncated-small"),
        pytest.param(lambda: picture() + bytes(MAX_PHOTO_BYTES), "25 MB", id="heavy"),
        pytest.param(huge, "64 million", id="huge"),
    ],
)
def test_bad_photo_is_refused_and_leaves_nothing(add, tmp_path, make, cause):
    with pytest.raises(ValidationError, match=cause):
        add(make())
    assert (Photo.objects.count(), list(tmp_path.iterdir())) == (0, [])
