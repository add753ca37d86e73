class Refused(ValueError):
    """Names the input that is at fault."""

    def __init__(self, field: str, text: str) -> None:
        super().__init__(text)
        self.field = field


class DraftChanged(Exception):
    """Someone else has changed, published or discarded the draft in the meantime."""
