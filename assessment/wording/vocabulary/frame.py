"""What results of frames say."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "bending_deck": gettext_noop("bending of the deck"),
    "bending_wall": gettext_noop("bending of the walls"),
    "bending_base_slab": gettext_noop("bending of the base slab"),
    "shear_deck": gettext_noop("shear in the deck"),
    "shear_wall": gettext_noop("shear in the walls"),
    "shear_base_slab": gettext_noop("shear in the base slab"),
    "corner": gettext_noop("frame corner"),
    "corner_closing": gettext_noop("corner: closing moment"),
    "corner_opening": gettext_noop("corner: opening moment"),
    "corner_stays_closed": gettext_noop("corner: no opening moment without steel for it"),
    "corner_joint": gettext_noop("construction joint"),
    "frame_shear_rule": gettext_noop("DIN EN 1992-2/NA, with axial force"),
    "frame_corner_model": gettext_noop("corner model after Peter and DIN EN 1992"),
    "frame_redistribution": gettext_noop("redistribution of the corner moment"),
    "member": gettext_noop("member"),
    "height_m": gettext_noop("height above the wall's foot"),
    "top_corners": gettext_noop("top"),
    "bottom_corners": gettext_noop("bottom"),
    "corner_class": gettext_noop("class of the corner"),
    "efficiency": gettext_noop("calculated efficiency"),
    "subgrade_modulus_kn_m3": gettext_noop("subgrade modulus"),
}

MESSAGES = {
    "frame_on_piles": gettext_noop("Frames on piles are outside the scope of the method."),
    "frame_prestressed": gettext_noop(
        "Prestressed and composite frames are outside the scope of the method."
    ),
    "frame_plain_bars": gettext_noop("Frames with plain bars are outside the scope of the method."),
    "frame_too_long": gettext_noop(
        "Frames of more than %(span_m)s between the axes of the walls are outside the scope of the method."
    ),
    "frame_too_strong": gettext_noop(
        "Concrete above f_ck = %(f_ck_mpa)s is outside the scope of the method."
    ),
    "frame_too_skew": gettext_noop(
        "Frames that cross at less than %(angle_gon)s are outside the scope of the method."
    ),
    "frame_taken_as_square": gettext_noop(
        "The frame is calculated as square, with its span along the road. "
        "The skew adds shear and moment at the obtuse corners."
    ),
    "frame_modulus_varied": gettext_noop(
        "The subgrade modulus is varied from %(low)s to %(high)s times its assumed value. The worst counts."
    ),
    "frame_no_stirrups": gettext_noop("Not entered: %(field)s. None are counted."),
    "frame_no_bent_bars": gettext_noop(
        "No layer that reaches the corner is marked as bent round it: %(field)s."
    ),
    "frame_lap_too_short": gettext_noop(
        "A lap is shorter than the least length of %(length_m)s, and cannot be rated: %(field)s."
    ),
    "frame_corner_uneven": gettext_noop(
        "%(field)s: one member is at least %(ratio)s times as thick as the other. "
        "An engineer must check the links in the corner."
    ),
    "frame_bend_too_wide": gettext_noop(
        "%(field)s: the mandrel is more than %(ratio)s times the slab's thickness, which shortens the "
        "lever arm. An engineer must check the corner."
    ),
    "frame_corner_opens": gettext_noop(
        "A corner has an opening moment under %(names)s. That can only be rated with looped inner bars of "
        "a moderate ratio and diagonal links on record. Enter them, or have an engineer check the corner."
    ),
    "frame_corner_class": gettext_noop(
        "%(field)s: class %(name)s, with an efficiency of %(efficiency)s that is calculated, not measured. "
        "The steel is %(share)s times the amount that gives the greatest plastic rotation."
    ),
    "frame_corner_brittle": gettext_noop(
        "%(field)s: the corner can fail in a brittle way, so restraint is not relieved by cracking."
    ),
    "frame_couplers": gettext_noop(
        "%(field)s: the couplers count with their full strength. They need a fatigue check."
    ),
    "frame_bend_pressure": gettext_noop(
        "%(field)s: under %(names)s the service pressure inside the bend is above its limit. "
        "Look for splitting cracks."
    ),
    "frame_few_bars": gettext_noop(
        "%(field)s, %(face)s: less than the minimum reinforcement. The member may fail without warning."
    ),
    "frame_few_stirrups": gettext_noop(
        "%(field)s: fewer or further apart than the rules for new bridges allow. They are counted in full."
    ),
    "frame_stirrups_apart": gettext_noop(
        "%(field)s: not counted where they are so far apart that a shear crack can pass between them."
    ),
    "frame_without_temperature": gettext_noop("Temperature is left out, because the fill is deep enough."),
    "frame_redistributed": gettext_noop(
        "Under %(name)s the moment in the top corners is redistributed with δ = %(delta)s."
    ),
    "frame_corner_is_class_a": gettext_noop("The top corners are of class A."),
    "frame_steel_is_ductile": gettext_noop("The main bars are of ductility class B or C."),
    "frame_laps_are_full": gettext_noop("Any lap in the top corners carries the yield force."),
    "frame_is_square": gettext_noop("The frame is not skew."),
    "not_covered_frame_across": gettext_noop("Bending across the road, cantilevers and wing walls"),
    "not_covered_frame_horizontal": gettext_noop("Braking, water pressure and pressure from compaction"),
    "not_covered_frame_foundation": gettext_noop("Footings, bearing pressure and sliding"),
    "not_covered_frame_buckling": gettext_noop("Second-order effects in slender walls"),
}
