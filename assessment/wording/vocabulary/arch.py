"""What the rating of an arch says."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "ring_eccentricity": gettext_noop("eccentricity in the ring"),
    "ring_stress": gettext_noop("edge stress in the ring"),
    "ring_sliding": gettext_noop("sliding in a joint"),
    "punching": gettext_noop("punching"),
    "elastic": gettext_noop("elastic method"),
    "thrust_line": gettext_noop("thrust-line method"),
    "wheel_perimeter": gettext_noop("perimeter under the wheel"),
    "lane_count": gettext_noop("lanes with a vehicle"),
    "effective_width_m": gettext_noop("effective width"),
    "strip_from_m": gettext_noop("strip from"),
    "strip_to_m": gettext_noop("strip to"),
    "wheel_x_m": gettext_noop("wheel at x"),
    "axles_left_off": gettext_noop("relieving axles left off"),
    "area_load": gettext_noop("area load"),
    "left_half": gettext_noop("on the left half"),
    "right_half": gettext_noop("on the right half"),
    "whole_span": gettext_noop("on the whole span"),
    "ring_eccentricity_pier": gettext_noop("eccentricity in a pier"),
    "ring_stress_pier": gettext_noop("edge stress in a pier"),
    "ring_sliding_pier": gettext_noop("sliding in a pier"),
    "bending_ring": gettext_noop("bending with normal force in the ring"),
    "shear_ring": gettext_noop("shear in the ring"),
    "punching_reinforced": gettext_noop("punching of reinforced concrete"),
    "without_stirrups": gettext_noop("rule for members without stirrups"),
    "spans_to_the_left": gettext_noop("on the spans to the left"),
    "spans_to_the_right": gettext_noop("on the spans to the right"),
    "up_to_this_span": gettext_noop("on this span and those to the left"),
    "from_this_span": gettext_noop("on this span and those to the right"),
    "whole_row": gettext_noop("on all spans"),
    "span_number": gettext_noop("span no."),
    "pier_number": gettext_noop("pier no."),
    "above_footing_m": gettext_noop("above the footing"),
    "pier_model": gettext_noop("piers"),
    "piers_give": gettext_noop("flexible, as described"),
    "footings_fixed": gettext_noop("flexible, on fixed footings"),
    "piers_rigid": gettext_noop("rigid"),
}

MESSAGES = {
    "missing_strength": gettext_noop(
        "Enter %(field)s, or the masonry with stone and mortar, or the concrete grade."
    ),
    "strength_not_tabulated": gettext_noop("The tables have no value for this material. Enter %(field)s."),
    "survey_deformed_ring": gettext_noop("A deformed ring must be surveyed. Enter %(field)s."),
    "survey_backing": gettext_noop(
        "Survey the height of the backing, and whether earth pressure acts on the ring."
    ),
    "survey_shape": gettext_noop("Survey the shape of the ring, and its thickness at crown and springings."),
    "survey_strength": gettext_noop("Establish the strength of the ring and the weight of the fill."),
    "reinforced_ring": gettext_noop(
        "Reinforced rings are outside the methods for masonry and plain concrete."
    ),
    "axis_doubles_back": gettext_noop("The ring's axis doubles back. Check the points and the thicknesses."),
    "arch_is_mechanism": gettext_noop(
        "With these %(hinges)s hinges the ring is a mechanism. It needs an engineer's assessment at once."
    ),
    "ring_worn_through": gettext_noop(
        "The damage leaves next to nothing of a joint. It needs an engineer's assessment at once."
    ),
    "model_does_not_explain": gettext_noop(
        "The model does not explain the structure: it fails under permanent load alone "
        "(%(check)s at x = %(x_m)s, e = %(share)s · d)."
    ),
    "joints_open_under_permanent_load": gettext_noop(
        "In the elastic model, joints open under permanent load alone (e = %(share)s · d at x = %(x_m)s)."
    ),
    "only_thrust_line_explains": gettext_noop(
        "The elastic model fails under permanent load alone. If the ring has backing or earth pressure "
        "that is not entered, it may carry more than this result says."
    ),
    "points_override_dimensions": gettext_noop(
        "The surveyed points give a span of %(span_m)s and a rise of %(rise_m)s. "
        "They replace the entered values."
    ),
    "unit_weight_range": gettext_noop(
        "Not entered: %(field)s. Calculated with both %(low_kn_m3)s and %(high_kn_m3)s."
    ),
    "surfacing_as_fill": gettext_noop("The surfacing weighs as much as the fill."),
    "stress_derived": gettext_noop("Permissible stress from the material: %(stress_mpa)s (%(source)s)."),
    "joints_not_wide": gettext_noop("The joints are at most %(width_mm)s wide."),
    "bond_assumed": gettext_noop("No mortar group is entered. Punching counts on a bond of %(bond_mpa)s."),
    "backing_only_weighs": gettext_noop("The backing loads a hinged ring, but does not support it."),
    "backing_limited": gettext_noop("The backing supports the ring up to %(height_m)s only."),
    "loss_at_intrados": gettext_noop("Where no face is entered, the loss of section is at the intrados."),
    "open_joint_depth": gettext_noop(
        "Where no depth is entered, the hinge of an open joint lies at e = %(share)s · d, "
        "towards the closed face."
    ),
    "open_joint_face": gettext_noop("The joint at x = %(x_m)s is open at the %(face)s."),
    "kerb_position": gettext_noop("The left kerb lies %(offset_m)s from the barrel's left edge."),
    "width_rule_tgl_12999": gettext_noop(
        "Effective width after TGL 12 999 (1977). It has none for two lanes, which take that of SBA 169/89."
    ),
    "width_rule_sba_169_89": gettext_noop("Effective width after SBA 169/89."),
    "width_rule_example_collection_1991": gettext_noop(
        "Effective width after the federal example collection of 1991. It is written for class 60/30, "
        "and is adapted here to the other load models."
    ),
    "no_deformation": gettext_noop("No damage from deformation"),
    "ring_alone": gettext_noop("The ring alone carries the load"),
    "ring_is_indeterminate": gettext_noop(
        "Fewer than three real hinges, so that the line of thrust can be chosen"
    ),
    "least_width": gettext_noop("Barrel width %(width_m)s ≥ %(least_m)s"),
    "least_rise": gettext_noop("Rise to span %(ratio)s ≥ %(least)s"),
    "greatest_span": gettext_noop("Span %(span_m)s ≤ %(greatest_m)s"),
    "least_depth": gettext_noop("Least thickness %(depth_m)s ≥ %(least_m)s"),
    "hinges_within": gettext_noop(
        "Permanent load has a line of thrust within the limits, "
        "with e ≤ %(share)s · d at crown and springings"
    ),
    "not_covered_spandrels": gettext_noop("Spandrel walls and parapets"),
    "survey_bars": gettext_noop(
        "Establish the bars and the strength of the concrete. A ring with few bars may do better entered "
        "as plain concrete."
    ),
    "survey_piers": gettext_noop("Survey the piers: their height, thickness and footings."),
    "reinforced_ring_not_explained": gettext_noop(
        "The model does not explain the structure: it fails under permanent load and temperature alone "
        "(%(check)s at x = %(x_m)s)."
    ),
    "ring_concrete_too_weak": gettext_noop(
        "%(name)s is below the concrete grades for which a design strength is known."
    ),
    "ring_bars_anchored": gettext_noop(
        "Where no end is entered, the bars are fully anchored beyond the springing."
    ),
    "ring_has_no_bars": gettext_noop(
        "A loss of bars is recorded, but the ring is not described as reinforced. It has no effect."
    ),
    "row_is_deformed": gettext_noop(
        "A deformed ring in a row cannot be calculated: a row takes no surveyed points. It needs an "
        "engineer's assessment."
    ),
    "row_model": gettext_noop(
        "All springings are level, and the abutments do not move. The rings are checked on flexible and "
        "on rigid piers, and the lower factor counts."
    ),
    "pier_footings_fixed": gettext_noop(
        "Where no subgrade modulus is entered, the footing of a pier does not tilt."
    ),
    "pier_bars_not_counted": gettext_noop(
        "The piers are checked as plain concrete. Their bars are not counted."
    ),
    "pier_too_slender": gettext_noop(
        "Pier %(number)s is %(ratio)s times as high as it is thick. Above %(greatest)s it needs a check "
        "of buckling, which is not made."
    ),
    "piers_shared_by_two_rings": gettext_noop(
        "In the thrust-line method, the forces shown for a pier hold twice the redistribution of one "
        "ring, since the ring on its other side needs as much."
    ),
    "piers_deliver_thrust": gettext_noop("The piers deliver the thrust of such a line in every span"),
    "not_covered_row_foundations": gettext_noop(
        "Abutments, footings and the soil below them, settlement, and braking, wind and impact on the piers"
    ),
    "not_covered_ring_details": gettext_noop(
        "Laps, bars across the span, hinges, and the ties that hold curved bars in the ring"
    ),
    "not_covered_ring_shrinkage": gettext_noop("Shrinkage, creep and buckling of the ring"),
}
