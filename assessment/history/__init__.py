"""A bridge's ratings, each with what differed from the one before."""

from .inputs import FindingChange, FindingEvent, InputChange
from .steps import Step, rating_steps, step_to

__all__ = ["FindingChange", "FindingEvent", "InputChange", "Step", "rating_steps", "step_to"]
