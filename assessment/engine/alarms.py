"""The codes of the warnings that put a class in doubt. They must show wherever the class does."""

# Damage bars any class. That is worse than any class, and must never read as a mere lack of data.
ACUTE = ("finding_bars_class", "damage_is_the_cause")
UNCALCULATED = ("finding_not_calculated",)
# With these a rater says that it has left a type of damage out.
IDLE_DAMAGE = {"stirrups_not_counted": "stirrup_loss", "ring_has_no_bars": "bar_loss"}
# The description names a steel, or coupling joints, of a sort that has failed. No rating covers that.
STEEL_AT_RISK = ("steel_is_susceptible", "steel_may_be_susceptible", "stress_corrosion_known")
JOINTS_AT_RISK = ("coupling_joints_at_risk",)
# The description leaves it open.
STEEL_UNKNOWN = ("stress_corrosion_possible",)
JOINTS_UNKNOWN = ("coupling_joints_unknown",)
CATALOGUE_ONLY = ("calculation_fails_catalogue_class",)

ALARMS = (
    *ACUTE,
    *UNCALCULATED,
    *STEEL_AT_RISK,
    *JOINTS_AT_RISK,
    *STEEL_UNKNOWN,
    *JOINTS_UNKNOWN,
    *CATALOGUE_ONLY,
)
