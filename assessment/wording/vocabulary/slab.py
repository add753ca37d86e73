"""What results of solid slabs say."""

from inventory.descriptions.base import gettext_noop

LABELS = {
    "bending_bottom_longitudinal": gettext_noop("bending: longitudinal bars at the bottom"),
    "bending_bottom_transverse": gettext_noop("bending: transverse bars at the bottom"),
    "bending_top_longitudinal": gettext_noop("bending: longitudinal bars at the top"),
    "bending_top_transverse": gettext_noop("bending: transverse bars at the top"),
    "bending_top_longitudinal_bare": gettext_noop("bending: top face without longitudinal bars"),
    "bending_top_transverse_bare": gettext_noop("bending: top face without transverse bars"),
    "slab_bare_top": gettext_noop("top face without bars"),
    "shear_slab": gettext_noop("shear of the slab"),
    "slab_strip": gettext_noop("strip"),
    "slab_free_edge": gettext_noop("at the free edge"),
    "slab_inner": gettext_noop("within the slab"),
    "slab_plain_rule": gettext_noop("DIN EN 1992-2/NA, without shear reinforcement"),
    "shear_direction_deg": gettext_noop("direction of the shear from x"),
}

MESSAGES = {
    "slab_is_voided": gettext_noop("A slab with voids is not calculated."),
    "slab_is_prestressed": gettext_noop("A prestressed slab is not calculated."),
    "slab_on_single_bearings": gettext_noop("A slab on single bearings or columns is not calculated."),
    "slab_too_skew": gettext_noop("A slab that crosses at less than %(angle_gon)s is not calculated."),
    "slab_too_stocky": gettext_noop(
        "The plate model does not hold where a clear span is less than %(ratio)s times the thickness."
    ),
    "slab_has_no_bars": gettext_noop("No bars are entered for: %(face)s, %(value)s. See %(field)s."),
    "slab_support_is_concrete": gettext_noop(
        "Each support is as stiff as a strip of concrete that is %(height_m)s high."
    ),
    "slab_bars_taken_as_plain": gettext_noop("Bars of %(name)s are taken to be plain."),
    "slab_bars_taken_as_ribbed": gettext_noop("Bars of %(name)s are taken to be ribbed."),
    "slab_plain_bars": gettext_noop(
        "The slab has plain bars. The formula for its shear resistance rests on tests with ribbed ones."
    ),
    "slab_plain_bars_without_hooks": gettext_noop(
        "Plain bars count only with end hooks. Without them the slab cannot be checked."
    ),
    "slab_bars_anchored": gettext_noop(
        "Bars that reach a free edge or the axis of an end support are fully anchored there."
    ),
    "slab_weight_surveyed": gettext_noop(
        "The concrete was surveyed, so the slab's own weight takes the factor %(factor)s."
    ),
    "slab_temperature_along": gettext_noop(
        "A difference in temperature curves the slab square to its supports only."
    ),
    "slab_temperature_left_out": gettext_noop("Under this much fill, temperature is left out."),
    "slab_lifts_off": gettext_noop(
        "A corner lifts off its support even without traffic. "
        "The model holds it down: check that the bridge does."
    ),
    "slab_lifts_under_traffic": gettext_noop(
        "A corner lifts off its support under the design loads of %(names)s. The model holds it down."
    ),
    "slab_fails_without_bars": gettext_noop(
        "No bar counts where this check fails: %(check)s. Check the ends of the bars. "
        "The elastic plate does not redistribute, so a closer analysis may show more."
    ),
    "slab_top_is_bare": gettext_noop(
        "The top face is in tension at x = %(x_m)s, y = %(y_m)s, where no bars count (%(check)s). "
        "Enter them in %(field)s. If there are none, an engineer must check the cracked slab."
    ),
    "not_covered_slab_details": gettext_noop(
        "Laps, anchorage at supports and edges, punching under a wheel, caps, and wheels on them"
    ),
}
