"""Synthetic findings, in the words and with the scores that an inspector might give them."""

from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Defect:
    group: str
    component: str
    words: str
    # S, V and D.
    scores: str


_ANYWHERE = (
    Defect("surfacing", "Fahrbahnbelag", "Querrisse", "001"),
    Defect("surfacing", "Fahrbahnbelag", "Spurrinnen und Ausbrüche", "012"),
    Defect("surfacing", "Fahrbahnbelag", "Schlaglöcher, Wasser dringt ein", "023"),
    Defect("safety_equipment", "Geländer", "angerostet", "001"),
    Defect("safety_equipment", "Geländer", "zu niedrig", "020"),
    Defect("safety_equipment", "Geländer", "Pfosten durchgerostet", "133"),
    Defect("substructure", "Widerlager", "feuchte Stellen", "002"),
    Defect("substructure", "Flügel", "Risse", "102"),
    Defect("substructure", "Widerlager", "durchfeuchtet, mit Frostschäden", "103"),
    Defect("waterproofing", "Abdichtung", "undicht, Aussinterungen an der Unterseite", "003"),
    Defect("other", "Böschung", "bewachsen", "001"),
    Defect("other", "Ablauf", "verstopft", "011"),
)
IN_ARCHES = (
    *_ANYWHERE,
    Defect("superstructure", "Gewölbe", "Aussinterungen", "001"),
    Defect("superstructure", "Gewölbe", "durchfeuchtet", "002"),
    Defect("superstructure", "Stirnwand", "Fugen ausgewaschen", "102"),
    Defect("superstructure", "Stirnwand", "Oberfläche verwittert", "101"),
)
IN_CONCRETE_DECKS = (
    *_ANYWHERE,
    Defect("superstructure", "Überbau", "Kiesnester", "001"),
    Defect("superstructure", "Überbau", "Abplatzungen mit freiliegender Bewehrung", "102"),
    Defect("edge_caps", "Kappe", "Netzrisse", "001"),
    Defect("edge_caps", "Gesims", "Frost- und Tausalzschäden", "002"),
    Defect("expansion_joint", "Fahrbahnübergang", "undicht", "002"),
    Defect("bearings", "Lager", "angerostet", "101"),
)
# S of 2 or more, and nothing that the engine could calculate.
UNCALCULATED = (
    Defect("foundation", "Widerlager", "Kolk am Fundament", "202"),
    Defect("substructure", "Widerlager", "Setzungsriss, klaffend", "202"),
    Defect("substructure", "Flügel", "verkippt", "212"),
)
ACUTE = Defect("foundation", "Widerlager", "nach Hochwasser unterspült und abgesackt", "434")
_BY_DAMAGE: Mapping[str, Defect] = {
    "joint_weathering": Defect("superstructure", "Gewölbe", "Fugen tief ausgewittert", "203"),
    "longitudinal_crack": Defect("superstructure", "Gewölbe", "durchgehender Längsriss", "202"),
    "spandrel_detached": Defect("superstructure", "Stirnwand", "vom Gewölbe abgerissen", "213"),
    "transverse_crack": Defect("superstructure", "Gewölbe", "Querriss am Scheitel", "302"),
    "open_joint": Defect("superstructure", "Gewölbe", "klaffende Fuge", "302"),
    "joint_leak": Defect("superstructure", "Längsfuge", "undicht", "103"),
    "joint_failure": Defect("superstructure", "Längsfuge", "gerissen, Träger bewegen sich einzeln", "303"),
    "tendon_loss": Defect("prestressing", "Spannglied", "korrodiert, Drahtbrüche", "303"),
    "ungrouted_ducts": Defect("prestressing", "Hüllrohr", "nicht verpresst", "203"),
    "shear_cracks": Defect("superstructure", "Steg", "Schrägrisse am Auflager", "302"),
    "stirrup_loss": Defect("superstructure", "Steg", "Bügel korrodiert", "203"),
    "bar_loss": Defect("superstructure", "Bewehrung", "korrodiert, Querschnitt geschwächt", "203"),
}


def of_damage(name: str) -> Defect:
    return _BY_DAMAGE.get(name, Defect("superstructure", "Tragwerk", "geschwächt", "202"))
