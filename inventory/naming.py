"""What to call a bridge. Most lists give no names."""

NAMING_FIELDS = ("name", "place", "road", "structure_type")


def display_name(name: str, place: str, road: str, structure_type: str) -> str:
    return name or " · ".join(filter(None, (place, road, structure_type)))
