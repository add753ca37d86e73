"""Where Germany lies, and where a bridge's number says that it lies."""

import re
from collections.abc import Iterable

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Longitude and latitude, clockwise from Sylt and around the islands. Good to about ten kilometres.
_OUTLINE = np.array([
    (8.3, 55.1), (8.7, 54.92), (9.4, 54.85), (10.0, 54.8), (11.2, 54.55), (12.5, 54.5), (13.4, 54.7),
    (13.8, 54.35), (14.22, 53.93), (14.42, 53.3), (14.15, 52.87), (14.64, 52.57), (14.75, 52.07),
    (14.72, 51.55), (15.04, 51.27), (14.82, 50.83), (14.3, 50.88), (13.5, 50.63), (12.95, 50.4),
    (12.3, 50.2), (12.55, 49.9), (12.65, 49.45), (13.4, 49.0), (13.84, 48.75), (13.75, 48.52),
    (13.45, 48.5), (13.3, 48.3), (12.8, 48.15), (13.1, 47.65), (13.0, 47.46), (12.2, 47.6), (11.3, 47.4),
    (10.45, 47.53), (10.2, 47.27), (9.7, 47.53), (9.15, 47.65), (8.55, 47.58), (7.58, 47.55), (7.57, 48.1),
    (7.8, 48.6), (8.2, 48.97), (7.45, 49.15), (6.75, 49.16), (6.36, 49.46), (6.48, 49.8), (6.12, 50.1),
    (6.35, 50.4), (6.0, 50.78), (5.87, 51.05), (6.2, 51.45), (5.95, 51.8), (6.75, 51.92), (7.03, 52.3),
    (6.7, 52.5), (6.72, 52.65), (7.05, 52.65), (7.2, 53.22), (6.6, 53.6), (7.85, 54.2),
])  # fmt: skip
_MARGIN_KM = 15
_KM_PER_DEGREE = np.array([70.0, 111.2])  # At 51° N.
_OFFICIAL_NUMBER = re.compile(r"(\d\d)(\d\d)\d{3}-", re.ASCII)


def in_germany(points: Floats) -> NDArray[np.bool_]:
    """Takes rows of longitude and latitude. Bridges over a border count as inside."""
    x, y = (np.nan_to_num(points).clip(-360, 360) * _KM_PER_DEGREE).T
    inside, near = np.zeros(len(points), dtype=bool), np.zeros(len(points), dtype=bool)
    corners = _OUTLINE * _KM_PER_DEGREE
    for (x_0, y_0), (dx, dy) in zip(corners, np.roll(corners, -1, axis=0) - corners, strict=True):
        if dy:
            inside ^= ((y_0 > y) != (y_0 + dy > y)) & (x < x_0 + (y - y_0) * dx / dy)
        along = (((x - x_0) * dx + (y - y_0) * dy) / (dx**2 + dy**2)).clip(0, 1)
        near |= np.hypot(x - x_0 - along * dx, y - y_0 - along * dy) < _MARGIN_KM
    return inside | near


def sheet_centres(numbers: Iterable[str]) -> Floats:
    """An ASB-ING number begins with row and column of its TK25 map sheet. NaN for other numbers."""
    found = map(_OFFICIAL_NUMBER.match, numbers)
    sheets = [(int(each[2]), int(each[1])) if each else (np.nan, np.nan) for each in found]
    column, row = np.array(sheets, dtype=float).reshape(-1, 2).T + 0.5
    # A sheet is 10′ wide and 6′ high, counted from 5° 40′ E and 56° N.
    return np.column_stack([5 + 40 / 60 + column / 6, 56 - row / 10])


def distance_km(points: Floats, others: Floats) -> Floats:
    east, north = ((points.clip(-360, 360) - others) * _KM_PER_DEGREE).T
    return np.asarray(np.hypot(east, north))
