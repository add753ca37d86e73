"""The names of the bridge classes, and what a class that comes without a calculation says of a target."""

# From the highest down, with those of DIN 1072 before 1985 and of TGL 13000. The order is administrative.
CLASSES = (
    *("LMM", "LM1", "60/30", "60", "45", "30/30", "30", "24", "18", "16/16", "16", "15"),
    *("12/12", "12", "9/9", "9", "6/6", "6", "3/3", "3"),
)
# The targets. The guideline knows those of `SERIES`; minor roads need the others too.
LOAD_LEVELS = ("LMM", "LM1", "60/30", "60", "45", "30/30", "30", "24", "16/16", "12/12", "9/9", "6/6", "3/3")
# The load levels of the recalculation guideline. Each includes those after it.
SERIES = ("LMM", "LM1", "60/30", "60", "30/30")


def covers(bridge_class: str, target: str) -> bool | None:
    """Whether a class meets a target. None where its name cannot tell: 45 lacks the second lorry of 30/30."""
    if bridge_class not in CLASSES or target not in CLASSES:
        return None
    if CLASSES.index(bridge_class) > CLASSES.index(target):
        return False
    return True if bridge_class == target or {bridge_class, target} <= set(SERIES) else None
