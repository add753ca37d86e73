"""How a girder rests on one support. y runs from the bridge axis to the right, heights from the soffit."""

from typing import Annotated, Literal, Self

from pydantic import Field, StrictBool, StrictInt, model_validator

from .base import Contradiction, Description, Number, entry, gettext_noop

_Offset = Annotated[Number, Field(ge=-30, le=30)]
_DIAMETER_MM = (4, 50)
_AREA_MM2 = (0, 500_000)
_HEIGHT_M = (0, 15)


class Hangers(Description):
    """A group of vertical bars at one joint of web and cross-girder, beyond the stirrups for shear."""

    member: Literal["cross_girder", "girder"] | None = entry(
        gettext_noop("Member"), hint=gettext_noop("The common core counts as cross-girder.")
    )
    distance_m: Number | None = entry(
        gettext_noop("Distance from the centre of the joint"),
        0,
        10,
        hint=gettext_noop("Of the group's farthest bar."),
    )
    legs: StrictInt | None = entry(gettext_noop("Legs in all"), 1, 500)
    diameter_mm: Number | None = entry(gettext_noop("Diameter"), *_DIAMETER_MM)
    form: Literal["closed_stirrups", "open_stirrups", "bent_up_bars"] | None = entry(
        gettext_noop("Form of the bars"), hint=gettext_noop("Only closed stirrups count as hangers.")
    )


class CrossGirderStirrups(Description):
    legs: StrictInt | None = entry(gettext_noop("Legs"), 1, 40)
    diameter_mm: Number | None = entry(gettext_noop("Diameter"), *_DIAMETER_MM)
    spacing_m: Number | None = entry(gettext_noop("Spacing"), 0.03, 1)


class TieBacks(Description):
    """Horizontal bars in the cross-girder's web, anchored beyond the girder's web."""

    legs: StrictInt | None = entry(gettext_noop("Legs in each layer"), 1, 40)
    diameter_mm: Number | None = entry(gettext_noop("Diameter"), *_DIAMETER_MM)
    spacing_m: Number | None = entry(gettext_noop("Spacing"), 0.03, 1)
    layers: StrictInt | None = entry(gettext_noop("Layers"), 1, 200)
    from_height_m: Number | None = entry(gettext_noop("Lower edge of the band"), *_HEIGHT_M)
    to_height_m: Number | None = entry(gettext_noop("Upper edge of the band"), *_HEIGHT_M)

    @model_validator(mode="after")
    def _band_has_a_height(self) -> Self:
        if self.to_height_m is not None and (self.from_height_m or 0) >= self.to_height_m:
            raise Contradiction("to_height_m", gettext_noop("The upper edge must lie above the lower one."))
        return self


class CrossGirderTendon(Description):
    """All tendons of the cross-girder as one, a parabola between web and bearing."""

    force_kn: Number | None = entry(gettext_noop("Force after losses"), 10, 100_000)
    height_at_web_m: Number | None = entry(gettext_noop("Height at the axis of the web"), *_HEIGHT_M)
    height_at_bearing_m: Number | None = entry(gettext_noop("Height above the bearing"), *_HEIGHT_M)
    slope_at_web_deg: Number | None = entry(
        gettext_noop("Slope at the axis of the web"),
        -45,
        45,
        hint=gettext_noop("Positive where it rises towards the bearing."),
    )
    ducts_width_mm: Number | None = entry(gettext_noop("Sum of the ducts side by side"), 0, 2000)
    grouted_steel_ducts: StrictBool | None = entry(gettext_noop("Ducts of steel, and grouted"))
    direct_strut: StrictBool | None = entry(
        gettext_noop("No opening between anchor and bearing"),
        hint=gettext_noop("A strut can then run from the anchor straight to the bearing."),
    )


class CrossGirder(Description):
    depth_m: Number | None = entry(gettext_noop("Depth of the cross-girder"), 0.3, 15)
    thickness_m: Number | None = entry(gettext_noop("Thickness"), 0.15, 8)
    edge_distance_m: Number | None = entry(
        gettext_noop("Axis of the top and bottom bars from the face"), 0.02, 1
    )
    top_bars_mm2: Number | None = entry(gettext_noop("Anchored top bars"), *_AREA_MM2)
    bottom_bars_mm2: Number | None = entry(gettext_noop("Anchored bottom bars"), *_AREA_MM2)
    stirrups: CrossGirderStirrups | None = entry(gettext_noop("Stirrups"))
    tie_backs: TieBacks | None = entry(gettext_noop("Tie-back bars"))
    tendon: CrossGirderTendon | None = entry(gettext_noop("Tendon"))

    @model_validator(mode="after")
    def _steel_lies_inside(self) -> Self:
        if self.depth_m is None:
            return self
        if 3 * (self.edge_distance_m or 0) > self.depth_m:
            raise Contradiction("edge_distance_m", gettext_noop("Must not exceed a third of the depth."))
        heights_m = {
            "tie_backs.to_height_m": self.tie_backs.to_height_m if self.tie_backs else None,
            "tendon.height_at_web_m": self.tendon.height_at_web_m if self.tendon else None,
            "tendon.height_at_bearing_m": self.tendon.height_at_bearing_m if self.tendon else None,
        }
        for name, height_m in heights_m.items():
            if (height_m or 0) > self.depth_m:
                raise Contradiction(name, gettext_noop("Must lie within the depth of the cross-girder."))
        return self


class Support(Description):
    bearings_y_m: Annotated[tuple[_Offset, ...], Field(min_length=1, max_length=20)] | None = entry(
        gettext_noop("Bearings"), hint=gettext_noop("Their centres from the bridge axis, left negative.")
    )
    bearing_length_m: Number | None = entry(gettext_noop("Bearing plate along the bridge"), 0.05, 5)
    bearing_width_m: Number | None = entry(gettext_noop("Bearing plate across the bridge"), 0.05, 5)
    cross_girder: CrossGirder | None = entry(gettext_noop("Cross-girder"))
    hangers: Annotated[tuple[Hangers, ...], Field(max_length=20)] | None = entry(
        gettext_noop("Hangers at each web without a bearing"),
        hint=gettext_noop("An empty list says that the drawings show none."),
    )
    web_bars_mm2: Number | None = entry(
        gettext_noop("Horizontal bars of one web through the joint"),
        *_AREA_MM2,
        hint=gettext_noop("Anchored, and within the band of the tie-back bars."),
    )
    web_bars_at_tendon_mm2: Number | None = entry(
        gettext_noop("Further such bars at the height of the cross-girder's tendon"), *_AREA_MM2
    )
    anchored_bottom_bars_mm2: Number | None = entry(
        gettext_noop("Bottom bars of one web anchored in the joint"),
        *_AREA_MM2,
        hint=gettext_noop("At an end support only."),
    )
    joint_damaged: StrictBool | None = entry(
        gettext_noop("Joint of web and cross-girder is damaged"),
        hint=gettext_noop("Gaping cracks, crushed or split concrete, broken or slipping bars."),
    )

    @model_validator(mode="after")
    def _bearings_stand_apart(self) -> Self:
        if self.bearings_y_m and len(set(self.bearings_y_m)) < len(self.bearings_y_m):
            raise Contradiction("bearings_y_m", gettext_noop("Two bearings stand in the same place."))
        return self
