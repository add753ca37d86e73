from .bridges import DERIVED_FIELDS, Bridge, fingerprint
from .classifications import Classification
from .documents import Document
from .inspections import Finding, Inspection, Observation, Photo

__all__ = [
    "DERIVED_FIELDS",
    "Bridge",
    "Classification",
    "Document",
    "Finding",
    "Inspection",
    "Observation",
    "Photo",
    "fingerprint",
]
