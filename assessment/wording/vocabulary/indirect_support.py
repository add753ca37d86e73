"""What the checks of a girder's supports say."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "support": gettext_noop("support"),
    "from_axis_m": gettext_noop("from the bridge axis"),
    "support_screening": gettext_noop("screening of the supports"),
    "full_suspension": gettext_noop("level A, full suspension"),
    "combined_paths": gettext_noop("level B, combined load paths"),
    "cross_girder_beam": gettext_noop("cross-girder as a beam"),
    "indirect_support_cross_girder": gettext_noop("cross-girder at a support"),
    "indirect_support_hangers": gettext_noop("hangers"),
    "indirect_support_cross_girder_web": gettext_noop("cross-girder next to the joint"),
    "indirect_support_fan_foot": gettext_noop("foot of the fan"),
    "indirect_support_anchorage": gettext_noop("anchorage in the joint"),
    "indirect_support_paths": gettext_noop("load paths in the joint"),
    "indirect_support_bearing_node": gettext_noop("node over the bearing"),
    "indirect_support_lift_off": gettext_noop("lifting of a bearing"),
    "indirect_support_cross_girder_bending": gettext_noop("bending of the cross-girder"),
    "indirect_support_cross_girder_shear": gettext_noop("shear in the cross-girder"),
    "v_before_kn": gettext_noop("shear before the support"),
    "v_behind_kn": gettext_noop("shear behind the support"),
    "bearing_kn": gettext_noop("force on the bearing"),
}

MESSAGES = {
    "indirect_support_level_b_only_shown": gettext_noop(
        "Level B of the indirect support is research. The rule set does not admit it, so it "
        "is shown for information only."
    ),
    "support_is_direct": gettext_noop("At support %(support)s every web stands on a bearing."),
    "support_is_indirect": gettext_noop(
        "Support %(support)s is indirect: a web is %(e_m)s from its bearing. It is checked with stress "
        "fields after Thoma et al. (2014), in a procedure that is not code."
    ),
    "support_is_corbel": gettext_noop(
        "At support %(support)s a web is %(e_m)s from its bearing. The cross-girder is checked as a corbel."
    ),
    "indirect_support_not_checked": gettext_noop(
        "Support %(support)s is not known to be direct, and has not been checked in full."
    ),
    "indirect_support_no_method": gettext_noop(
        "The rule set admits no method for an indirect support that applies to this bridge."
    ),
    "single_bearing_off_centre": gettext_noop(
        "The single bearing of support %(support)s is off the bridge axis. The torsion from that is not "
        "calculated."
    ),
    "indirect_support_damaged": gettext_noop(
        "Cracks or other damage reach the joint of web and cross-girder at support %(support)s. It can fail "
        "with little warning, and needs an engineer's assessment at once."
    ),
    "hangers_undocumented": gettext_noop(
        "High priority: the hangers at the indirect support %(support)s are not documented. Find the "
        "drawings, or survey them."
    ),
    "hangers_of_early_design": gettext_noop(
        "High priority: West German indirect supports designed before %(year)s often have too few hangers."
    ),
    "hangers_not_counted": gettext_noop(
        "Group %(group)s of the hangers at support %(support)s does not count: only closed stirrups within "
        "%(zone_m)s of the joint's centre do."
    ),
    "indirect_support_needs_ductility": gettext_noop(
        "Level B of the indirect support is a plastic lower bound. It presumes a ductile joint, and has not "
        "been validated against tests."
    ),
    "indirect_support_not_verified": gettext_noop(
        "The indirect support is not verified for %(names)s. That does not establish its capacity: a "
        "refined stress field is required."
    ),
}
