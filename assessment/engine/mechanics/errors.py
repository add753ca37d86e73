class MechanismError(ValueError):
    """The structure can move without straining, so it has no forces to calculate."""
