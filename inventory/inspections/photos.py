"""Photos of findings. The file is kept as it came, under its checksum, beside a thumbnail."""

import hashlib
import io
import struct
import warnings
from pathlib import Path
from typing import IO, Any

from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils.translation import gettext as _

from inventory.models import Observation, Photo
from inventory.storage import store, stored_path
from traglast.accounts.models import User

from .services import touch
from .validation import clean_field

MAX_PHOTO_BYTES = 25 * 2**20
_MAX_PIXELS = 64_000_000
_THUMBNAIL_PIXELS = (320, 320)
# Many cameras write JPEG with a second picture in it, which Pillow calls MPO.
_CONTENT_TYPES = {"JPEG": "image/jpeg", "MPO": "image/jpeg", "PNG": "image/png", "WEBP": "image/webp"}


def add_photo(observation: Observation, file: IO[bytes], *, caption: object = "", by: User | None) -> Photo:
    """Raises a `ValidationError` for `file` or `caption`. Adding a photo again changes nothing."""
    caption = clean_field(Photo, "caption", caption)
    data = file.read(MAX_PHOTO_BYTES + 1)
    content_type, thumbnail = _checked(data)
    photo = Photo(observation=observation, sha256=hashlib.sha256(data).hexdigest(), added_by=by)
    photo.content_type, photo.caption = content_type, caption
    store(photo_path(photo), io.BytesIO(data))
    store(photo_path(photo, thumbnail=True), io.BytesIO(thumbnail))
    with transaction.atomic():
        if same := observation.photos.filter(sha256=photo.sha256).first():
            return same
        _save(photo, by)
        touch(observation)
    return photo


@transaction.atomic
def change_caption(photo: Photo, caption: object, *, by: User | None) -> None:
    if (caption := clean_field(Photo, "caption", caption)) != photo.caption:
        photo.caption = caption
        _save(photo, by)
        touch(photo.observation)


@transaction.atomic
def remove_photo(photo: Photo) -> None:
    """Its file stays, as the history's record of it does, but nothing serves it any more."""
    touch(photo.observation)
    photo.delete()


def photo_path(photo: Photo, *, thumbnail: bool = False) -> Path:
    path = stored_path(photo.sha256, photo.content_type)
    return path.with_name(f"{photo.sha256}-small.jpg") if thumbnail else path


def _save(photo: Any, by: User | None) -> None:
    photo._history_user = by
    photo.save()


def _checked(data: bytes) -> tuple[str, bytes]:
    """The content type and a thumbnail. Making that reads the whole picture, and so proves it."""
    from PIL import Image, ImageOps  # Only uploads need it.

    if len(data) > MAX_PHOTO_BYTES:
        raise _refusal(_("The photo is larger than the limit of 25 MB."))
    too_many = _refusal(_("The photo has more than the limit of 64 million pixels."))
    try:
        with warnings.catch_warnings(action="ignore"):
            picture = Image.open(io.BytesIO(data), formats=["JPEG", "PNG", "WEBP"])
        if picture.width * picture.height > _MAX_PIXELS:
            raise too_many
        picture.thumbnail(_THUMBNAIL_PIXELS)
        small = io.BytesIO()
        ImageOps.exif_transpose(picture).convert("RGB").save(small, "JPEG", quality=80)
    except Image.DecompressionBombError:
        raise too_many from None
    except (OSError, ValueError, SyntaxError, TypeError, struct.error):
        raise _refusal(_("This is not a whole JPEG, PNG or WebP picture.")) from None
    return _CONTENT_TYPES[picture.format or ""], small.getvalue()


def _refusal(message: str) -> ValidationError:
    return ValidationError({"file": [message]})
