"""Inspections, findings and photos for tests."""

import io

from PIL import Image

from inventory.inspections import services


def inspect(bridge, date="2020-05-04", kind="H", **values):
    return services.add_inspection(bridge, {"type": kind, "date": date, **values}, by=None)


def scores(text, group="superstructure"):
    """From S, V and D as three digits."""
    names = ("stability", "traffic_safety", "durability")
    return {"component_group": group, **dict(zip(names, map(int, text), strict=True))}


def find(inspection, text="102", **values):
    return services.record_finding(inspection, {**scores(text), **values}, by=None)


def picture(size=(640, 480), kind="JPEG", *, orientation=1):
    exif, file = Image.Exif(), io.BytesIO()
    exif[0x0112] = orientation
    Image.effect_noise(size, 40).convert("RGB").save(file, kind, exif=exif)
    return file.getvalue()
