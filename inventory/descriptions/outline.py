"""A beam or slab bridge known only from the bridge book."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, model_validator

from .base import MAX_SPANS, ClassName, Contradiction, Description, Number, Span, entry, gettext_noop


class Outline(Description):
    kind: Literal["outline"] = Field(title=gettext_noop("Kind of structure"))
    spans_m: Annotated[tuple[Span, ...], Field(min_length=1, max_length=MAX_SPANS)] | None = entry(
        gettext_noop("Spans")
    )
    continuous: StrictBool | None = entry(gettext_noop("Continuous over the piers"))
    continuity_unknown: StrictBool | None = entry(
        gettext_noop("Continuity is not known"),
        hint=gettext_noop("Screens it both as continuous and as simple spans. The worse counts."),
    )
    hinges_m: Annotated[tuple[Number, ...], Field(max_length=2 * MAX_SPANS)] | None = entry(
        gettext_noop("Hinges within the spans"), hint=gettext_noop("Measured from the first support.")
    )
    carriageway_width_m: Number | None = entry(gettext_noop("Carriageway width"), 2.5, 60)
    footway_width_m: Number | None = entry(
        gettext_noop("Footway width"), 0, 30, hint=gettext_noop("Both sides together.")
    )
    design_class: ClassName | None = entry(gettext_noop("Design class"))

    @model_validator(mode="after")
    def _hinges_lie_on_the_bridge(self) -> Self:
        if self.spans_m and not all(0 < x < sum(self.spans_m) for x in self.hinges_m or ()):
            raise Contradiction(
                "hinges_m",
                gettext_noop("A hinge must lie between 0 and %(length)s m."),
                length=round(sum(self.spans_m), 3),
            )
        return self
