from .bridges import DERIVED_FIELDS, Bridge, fingerprint
from .inspections import Finding, Inspection, Observation, Photo

__all__ = ["DERIVED_FIELDS", "Bridge", "Finding", "Inspection", "Observation", "Photo", "fingerprint"]
