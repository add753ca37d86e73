"""What the refined methods for arches say."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "plane_stress": gettext_noop("plane-stress method with backing"),
    "limit_analysis": gettext_noop("rigid-block limit analysis"),
    "ring_collapse": gettext_noop("collapse of the ring"),
    "ring_backing_stress": gettext_noop("compression in the backing"),
    "ring_backing_bond": gettext_noop("shear between ring and backing"),
}

MESSAGES = {
    "single_plain_ring": gettext_noop("A single ring without reinforcement, on rigid abutments"),
    "method_converges": gettext_noop("The calculation converges"),
    "backing_on_both_haunches": gettext_noop("Backing stands above the extrados on both haunches"),
    "backing_bond_confirmed": gettext_noop("The bond of the backing is recorded as confirmed"),
    "backing_stands_on_abutment": gettext_noop("The length of the backing on the abutment is entered"),
    "ring_without_hinges": gettext_noop("The ring has no hinges and no open joints"),
    "spandrels_attached": gettext_noop("No spandrel wall is detached"),
    "haunches_are_sound": gettext_noop(
        "Under the backing, the ring has lost nothing at the extrados and is not worn through"
    ),
    "sheet_stands": gettext_noop("Ring and backing pass all checks under permanent load"),
    "tension_removed": gettext_noop("Tension that remains in the backing: %(tension_mpa)s ≤ %(limit_mpa)s"),
    "backing_in_plane_stress": gettext_noop(
        "In plane stress, the backing acts up to %(height_m)s above the left springing and %(length_m)s "
        "behind the ring, with %(ratio)s times the ring's modulus. It is fixed to the abutment, and free at "
        "its rear."
    ),
    "partial_factors_entered": gettext_noop(
        "Partial factors are entered in the rule set; without them the factor is that of collapse, "
        "with no margin of safety"
    ),
    "blocks_stand": gettext_noop("The blocks stand under permanent load"),
    "passive_pressure": gettext_noop(
        "In limit analysis, the fill resists where the ring moves into it, with %(share)s times the passive "
        "pressure for a friction angle of %(angle_deg)s."
    ),
    "no_passive_pressure": gettext_noop(
        "In limit analysis, the fill does not resist: earth pressure is switched off, "
        "or a spandrel wall is detached."
    ),
}
