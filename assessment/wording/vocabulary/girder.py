"""What results of box girders and T-beams say, whatever the family of checks."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "web": gettext_noop("web"),
    "web_shear": gettext_noop("web shear"),
    "indirect_support": gettext_noop("indirect support"),
    "sense": gettext_noop("moment"),
    "sagging": gettext_noop("sagging"),
    "hogging": gettext_noop("hogging"),
}

MESSAGES = {
    "weight_surveyed": gettext_noop(
        "The concrete was surveyed, so along the girder its weight takes the factor "
        "%(factor)s. All that is laid on, and the deck slab's own checks, keep the usual "
        "factor."
    ),
    "weight_not_surveyed": gettext_noop(
        "No survey of the concrete is on record, so its weight keeps the factor %(factor)s."
    ),
    "no_span_cross_girders": gettext_noop("There are no cross-girders within the spans."),
    "family_not_checked": gettext_noop("Not checked: %(check)s."),
    "supports_hold_torque": gettext_noop("Every support holds the girder against twisting."),
    "girder_not_held_against_twisting": gettext_noop(
        "A support with a single bearing cannot hold the girder against twisting. "
        "That is calculated only at the piers of a continuous box girder."
    ),
    "girder_too_skew": gettext_noop(
        "The beam model does not hold for a crossing angle of less than %(angle_gon)s."
    ),
    "girder_taken_as_square": gettext_noop(
        "The girder is calculated as square. The skew adds shear and torsion at the obtuse corners."
    ),
    "tendon_leaves_girder": gettext_noop("Between its points a tendon leaves the girder. Check the profile."),
    "tendon_overstressed": gettext_noop(
        "The stress of a tendon after losses is above the design strength of %(stress_mpa)s. "
        "Check force, area and steel."
    ),
    "tendon_modulus_assumed": gettext_noop("The prestressing steel is taken to be as soft as strands."),
    "webs_share_by_statics": gettext_noop(
        "The two webs share the load by the lever rule. Their own torsional stiffness is not counted."
    ),
    "webs_share_by_bounds": gettext_noop(
        "Each web takes the worse of its shares by the lever rule and with a rigid cross-section."
    ),
    "coupling_joints_at_risk": gettext_noop(
        "Risk: coupling joints designed before %(year)s can fail by fatigue. This rating does not cover them."
    ),
    "coupling_joints_unknown": gettext_noop(
        "Risk: it is not on record whether there are coupling joints from before %(year)s. "
        "They can fail by fatigue, which this rating does not cover."
    ),
    "steel_is_susceptible": gettext_noop(
        "Risk: the prestressing steel is prone to stress corrosion cracking, and can fail without warning. "
        "This rating does not cover that."
    ),
    "steel_may_be_susceptible": gettext_noop(
        "Risk: until its origin is on record, this prestressing steel must be taken as prone to stress "
        "corrosion cracking. This rating does not cover that."
    ),
    "girder_shear_cracks": gettext_noop(
        "Shear cracks are on record. The checks presume cracked webs, but not stirrups that are broken, "
        "corroded or fatigued: inspect them."
    ),
    "not_covered_serviceability": gettext_noop("Stresses, cracks and deflections under service loads"),
    "not_covered_girder_details": gettext_noop(
        "Anchorages, coupling joints, and the shear between web and flanges"
    ),
    "not_covered_distortion": gettext_noop(
        "Distortion of the cross-section, and transverse bending of the webs"
    ),
    "not_covered_settlement": gettext_noop("Settlement, wind, and forces left by the stages of construction"),
}
