"""What a structure is made of. One module per kind; no Django."""

from .finding import OpenFinding
from .kinds import KINDS, Damage, Structure
from .parsing import BridgeInput, parse_damage, parse_input, parse_structure, parse_vehicle, to_data
from .problems import InvalidDescription
from .vehicle import Vehicle

__all__ = [
    "KINDS",
    "BridgeInput",
    "Damage",
    "InvalidDescription",
    "OpenFinding",
    "Structure",
    "Vehicle",
    "parse_damage",
    "parse_input",
    "parse_structure",
    "parse_vehicle",
    "to_data",
]
