"""A symmetric reinforced-concrete frame of one span with upright walls: open, or closed as a box culvert."""

from typing import Literal, Self

from pydantic import Field, StrictBool, model_validator

from .base import DAMAGE_TYPE, Contradiction, Description, Number, entry, gettext_noop
from .common_damage import Loss
from .frame_steel import FACE_HINT, THICKNESS_M, Face, FrameCorner, FrameDeck, FrameMember, Surface
from .girder import Caps, DeckSurfacing
from .materials import ConcreteGrade
from .steel import ReinforcingSteel

MemberName = Literal["deck", "walls", "base_slab"]


class Footing(Description):
    width_m: Number | None = entry(gettext_noop("Width"), 0.3, 15)
    thickness_m: Number | None = entry(gettext_noop("Thickness"), *THICKNESS_M)
    heel_m: Number | None = entry(
        gettext_noop("Heel"), 0, 12, hint=gettext_noop("How far the footing reaches behind the wall.")
    )
    toe_cover_m: Number | None = entry(gettext_noop("Soil on the toe"), 0, 10)
    construction_joint: Surface | None = entry(gettext_noop("Construction joint"))


class Soil(Description):
    unit_weight_kn_m3: Number | None = entry(gettext_noop("Unit weight"), 12, 26)
    friction_angle_deg: Number | None = entry(gettext_noop("Friction angle of the backfill"), 15, 45)
    subgrade_modulus_kn_m3: Number | None = entry(gettext_noop("Subgrade modulus"), 1000, 2_000_000)
    settlement_mm: Number | None = entry(gettext_noop("Settlement of one footing against the other"), 0, 200)
    passive_coefficient: Number | None = entry(
        gettext_noop("Horizontal passive earth pressure coefficient"),
        1,
        20,
        hint=gettext_noop("Only to have the mobilised earth pressure calculated after Vogt."),
    )


class FrameBridge(Description):
    kind: Literal["frame"] = Field(title=gettext_noop("Kind of structure"))
    foundation: Literal["spread_footings", "base_slab", "piles"] | None = entry(
        gettext_noop("Foundation"), hint=gettext_noop("A base slab makes it a closed frame.")
    )
    clear_span_m: Number | None = entry(
        gettext_noop("Clear span"), 1, 60, hint=gettext_noop("Between the walls, along the road.")
    )
    clear_height_m: Number | None = entry(
        gettext_noop("Height of the walls"),
        0.5,
        20,
        hint=gettext_noop("From the top of the footing or base slab to the soffit at midspan."),
    )
    crossing_angle_gon: Number | None = entry(
        gettext_noop("Crossing angle"), 20, 100, hint=gettext_noop("100 gon is square.")
    )
    width_m: Number | None = entry(gettext_noop("Width"), 2.5, 200)
    carriageway_width_m: Number | None = entry(gettext_noop("Carriageway width"), 2.5, 60)
    carriageway_offset_m: Number | None = entry(gettext_noop("Left kerb from the deck's left edge"), 0, 200)
    fill_depth_m: Number | None = entry(
        gettext_noop("Fill on the deck"), 0, 20, hint=gettext_noop("Without the surfacing. 0 for none.")
    )
    surfacing: DeckSurfacing = Field(default=DeckSurfacing(), title=gettext_noop("Surfacing"))
    caps: Caps = Field(default=Caps(), title=gettext_noop("Edge caps"))
    concrete: ConcreteGrade | None = entry(gettext_noop("Concrete grade"))
    reinforcing_steel: ReinforcingSteel | None = entry(gettext_noop("Reinforcing steel"))
    stirrup_steel: ReinforcingSteel | None = entry(
        gettext_noop("Steel of the stirrups"), hint=gettext_noop("Only if it differs.")
    )
    bars_ribbed: StrictBool | None = entry(gettext_noop("The main bars are ribbed"))
    high_ductility: StrictBool | None = entry(gettext_noop("The main bars are of ductility class B or C"))
    prestressed: StrictBool | None = entry(gettext_noop("Prestressed or composite"))
    deck: FrameDeck = Field(default=FrameDeck(), title=gettext_noop("Deck slab"))
    walls: FrameMember = Field(default=FrameMember(), title=gettext_noop("Walls"))
    top_corners: FrameCorner = Field(default=FrameCorner(), title=gettext_noop("Top corners"))
    footings: Footing = Field(default=Footing(), title=gettext_noop("Footings of an open frame"))
    base_slab: FrameMember = Field(default=FrameMember(), title=gettext_noop("Base slab of a closed frame"))
    bottom_corners: FrameCorner = Field(
        default=FrameCorner(), title=gettext_noop("Bottom corners of a closed frame")
    )
    soil: Soil = Field(default=Soil(), title=gettext_noop("Soil"))

    @model_validator(mode="after")
    def _is_a_frame(self) -> Self:
        self._check_outline()
        self._check_footings()
        self._check_steel()
        return self

    def _check_outline(self) -> None:
        deck, span_m, height_m = self.deck, self.clear_span_m, self.clear_height_m
        if span_m and 2 * (deck.haunch_length_m or 0) > span_m + 1e-9:
            raise Contradiction(
                "deck.haunch_length_m", gettext_noop("The haunches are longer than the slab.")
            )
        if height_m and deck.thickness_m and (deck.face_thickness_m or 0) - deck.thickness_m > height_m / 2:
            raise Contradiction(
                "deck.face_thickness_m", gettext_noop("The haunches take more than half of the walls.")
            )
        kerb_m = (self.carriageway_offset_m or 0) + (self.carriageway_width_m or 0)
        if self.width_m and kerb_m > self.width_m + 1e-9:
            raise Contradiction(
                "carriageway_width_m" if self.carriageway_offset_m is None else "carriageway_offset_m",
                gettext_noop("The carriageway must lie on the deck, which is %(width)s m wide."),
                width=self.width_m,
            )

    def _check_footings(self) -> None:
        footings = self.footings
        if self.foundation == "base_slab" or footings.width_m is None:
            return
        toe_m = footings.width_m - (footings.heel_m or 0) - (self.walls.thickness_m or 0)
        if toe_m < -1e-9:
            raise Contradiction("footings.width_m", gettext_noop("The wall must stand on its footing."))
        is_known = footings.heel_m is not None and self.walls.thickness_m
        if is_known and self.clear_span_m and 2 * toe_m > self.clear_span_m + 1e-9:
            raise Contradiction("footings.width_m", gettext_noop("The two footings overlap."))

    def _check_steel(self) -> None:
        for name in ("deck", "walls", "base_slab"):
            length_m = self.clear_height_m if name == "walls" else self.clear_span_m
            for steel in ("bars", "stirrups") if length_m else ():
                for index, each in enumerate(getattr(getattr(self, name), steel) or ()):
                    # A slab is mirrored at midspan.
                    last_m = (length_m or 0) / (1 if name == "walls" else 2)
                    if (each.from_m or 0) >= last_m:
                        raise Contradiction(
                            f"{name}.{steel}.{index}.from_m",
                            gettext_noop("Must be less than %(length)s m."),
                            length=round(last_m, 3),
                        )


class FrameLoss(Loss):
    """In both halves of the frame, since the worse half decides."""

    member: MemberName | None = entry(gettext_noop("Member"))

    def check_against(self, frame: FrameBridge) -> None:
        if self.member == "base_slab" and frame.foundation not in (None, "base_slab"):
            raise Contradiction("member", gettext_noop("This frame has no base slab."))


class FrameBarLoss(FrameLoss):
    type: Literal["bar_loss"] = Field(title=DAMAGE_TYPE)
    face: Face | None = entry(gettext_noop("Face"), hint=FACE_HINT)


class FrameStirrupLoss(FrameLoss):
    type: Literal["stirrup_loss"] = Field(title=DAMAGE_TYPE)


AnyFrameDamage = FrameBarLoss | FrameStirrupLoss
