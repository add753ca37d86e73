"""What the screening of an outline says."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "reaction": gettext_noop("support reaction"),
    "screening": gettext_noop("screening"),
    "screened_system": gettext_noop("static system"),
    "as_continuous": gettext_noop("continuous beam"),
    "as_simple_spans": gettext_noop("simple spans"),
    "bending_edge_girder": gettext_noop("bending of a substitute edge girder"),
    "shear_edge_girder": gettext_noop("shear of a substitute edge girder"),
    "reaction_edge_girder": gettext_noop("support reaction of a substitute edge girder"),
    "bending_short_member": gettext_noop("bending of a short substitute member"),
    "shear_short_member": gettext_noop("shear of a short substitute member"),
}

MESSAGES = {
    "screening": gettext_noop(
        "This is a screening, not a recalculation: forces are compared with those of the design class "
        "%(name)s from the bridge book. It holds for beam and slab bridges in good condition only."
    ),
    "continuity_unknown": gettext_noop(
        "It is not known whether the deck is continuous. It is screened both as a continuous beam and as "
        "simple spans, and the worse counts. It is taken to have no hinges within its spans."
    ),
    "substitute_members": gettext_noop(
        "Besides the whole deck, two substitutes are compared: a girder under the kerb, loaded by the lever "
        "rule, and a member of %(span_m)s span under one lane."
    ),
    "unknown_design_class": gettext_noop(
        "The rule set does not know the loads of the design class %(name)s."
    ),
    "beam_is_mechanism": gettext_noop("With these hinges the beam is a mechanism. Check spans and hinges."),
    "constant_stiffness": gettext_noop("The bending stiffness is the same throughout."),
    "not_covered_resistance": gettext_noop("The actual resistance of any member"),
    "not_covered_condition": gettext_noop("Damage, and permanent load added since the design"),
    "not_covered_sections": gettext_noop("Sections between the supports and the peaks of the span moments"),
    "not_covered_transverse": gettext_noop("Single girders, torsion and the deck slab"),
}
