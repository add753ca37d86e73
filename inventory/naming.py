"""What to call a bridge. Real lists often give no name."""

NAMING_FIELDS = ("name", "place", "road", "structure_type")


def display_name(name: str, place: str, road: str, structure_type: str) -> str:
    """The name, or else what is known of place, road and type."""
    return name or " · ".join(filter(None, (place, road, structure_type)))
