"""The methods of docs/validation.md, and what each is compared with. The figures stand in the tests."""

from dataclasses import dataclass
from enum import Enum


class Kind(Enum):
    PUBLICATION = "published"
    LOAD_TEST = "measured"
    CALCULATION = "independent"
    CLOSED_FORM = "closed form"


@dataclass(frozen=True)
class Method:
    title: str
    page: str
    not_backed: str


@dataclass(frozen=True)
class Source:
    method: Method
    kind: Kind
    title: str
    note: str = ""


METHODS = (
    LOADS := Method(
        "Traffic loads",
        "loads.md",
        "The standards were not at hand. Only classes 60/30 and 30/30, LM1 and LMM are quoted in reports.",
    ),
    ARCHES := Method(
        "Arches",
        "arches.md",
        "Only the spread of the loads is published. Nothing is for reinforced rings and rows of arches.",
    ),
    REFINED_ARCHES := Method(
        "Refined arch methods",
        "arches-refined.md",
        "One load test has its whole geometry from a source. None backs ring and backing in plane stress.",
    ),
    GIRDER_ROWS := Method(
        "Rows of BT girders",
        "girder-rows.md",
        "The report's load positions are not known, so its forces are inputs and are not reproduced.",
    ),
    GIRDERS := Method("Box girders and T-beams", "girders.md", "No publication works a whole girder."),
    WEB_SHEAR := Method(
        "Web shear",
        "web-shear.md",
        "The deciding method of DIN EN 1992-2/NA and the chord check have no published example and no test.",
    ),
    DECK_SLAB := Method("Deck slab", "deck-slab.md", "Transverse bending has no published example."),
    INDIRECT_SUPPORT := Method(
        "Indirect support",
        "indirect-support.md",
        "The report has no resistance formula: the levels and their safety format are this project's.",
    ),
    FRAMES := Method("Frames", "frames.md", "Single formulas are published, but no frame's forces."),
    SLABS := Method("Solid slabs", "slabs.md", "No published rating of a slab was available."),
    GRADES := Method(
        "Condition grades",
        "inspections.md#how-far-the-method-is-checked",
        "One bridge, with no score above 2. The text of RI-EBW-PRÜF was not available.",
    ),
)

QUOTED_LOADS = Source(LOADS, Kind.PUBLICATION, "BASt reports B 5 and B 181, where they quote the standards")
PYCBA = Source(LOADS, Kind.CALCULATION, "PyCBA 1.0.2: spans of 30, 40 and 30 m under 3 × 200 kN")
SIMPLE_SPAN = Source(LOADS, Kind.CLOSED_FORM, "Statics of a simply supported span")

HASER = Source(
    ARCHES,
    Kind.PUBLICATION,
    "H. Haser, *Nachrechnung von Gewölbebrücken*, BASt B 5/1, 1994",
    "The impact factor is taken as printed.",
)
WORKED_ARCH = Source(
    ARCHES,
    Kind.CALCULATION,
    "Force method and linear programmes, from the loads to the rating factor",
    "The masonry arch is the report's first example, with an assumed rise and assumed materials.",
)
WORKED_ROW = Source(ARCHES, Kind.CALCULATION, "A row of two unequal arches as a frame in PyNite")
PARABOLA = Source(ARCHES, Kind.CLOSED_FORM, "The elastic parabolic arch")

COLLAPSE_TESTS = Source(
    REFINED_ARCHES,
    Kind.LOAD_TEST,
    "Masonry arches loaded to collapse, against rigid-block limit analysis",
    "Loads and spans are from the abstracts of TRRL reports RR 110, RR 159 and RR 201, or quoted at second "
    "hand. What a row calls assumed is recalled or assumed: check it against J. Page, *Masonry Arch Bridges* "
    "(TRL, 1993), before a claim rests on it. [The method's page](arches-refined.md#against-collapse-tests) "
    "has the common assumptions, and discusses the ratios.",
)
WORKED_COLLAPSE = Source(REFINED_ARCHES, Kind.CALCULATION, "A separate linear programme")
REFINED_CLOSED_FORMS = Source(
    REFINED_ARCHES, Kind.CLOSED_FORM, "A flat arch of rigid blocks, and a cantilever in plane stress"
)

HASER_KASCHNER = Source(
    GIRDER_ROWS,
    Kind.PUBLICATION,
    "H. Haser and R. Kaschner, *Schubsicherung bei Fertigteilträgern BT 70 und BT 50*, BASt B 5/2, 1994",
    "From the printed forces. The short tables in the report's text contradict these full ones, and are "
    "not compared.",
)
WORKED_PLATE = Source(
    GIRDER_ROWS,
    Kind.CALCULATION,
    "A separate plate model of the report's BT 70 bridge, with a carriageway of 7.5 m",
)
WIDE_PLATE = Source(GIRDER_ROWS, Kind.CLOSED_FORM, "An endless orthotropic plate under a sine load")

WORKED_GIRDER = Source(
    GIRDERS,
    Kind.CALCULATION,
    "Closed-form influence lines, vehicles driven in steps, and a section of fibres",
)
STRESS_BLOCK = Source(GIRDERS, Kind.CLOSED_FORM, "The stress block of EN 1992-1-1, 3.1.7")

HARS = Source(
    WEB_SHEAR,
    Kind.PUBLICATION,
    "E. Hars, *Zum Querkraftwiderstand von Stahl- und Spannbetonträgern mit dünnen Stegen*, EPFL, 2006",
    "With measured strengths. The stirrups of SH1 to SH5 and B7 are calculated back from the SIA rows of SH1 "
    "and B7, so those two rows are no independent test.",
)
SHEAR_TESTS = Source(
    WEB_SHEAR,
    Kind.LOAD_TEST,
    "The girders T1, VN4, SH1, SH2, SH5 and B7, as Hars reports them",
    "With measured strengths and no partial factors. Six girders cannot calibrate a safety factor. The "
    "stirrups of the last four are calculated back from the thesis's tables, and none had plastic ducts.",
)
WORKED_WEB = Source(WEB_SHEAR, Kind.CALCULATION, "Scalar calculations of the same formulas")

MAURER = Source(
    DECK_SLAB,
    Kind.PUBLICATION,
    "Maurer et al., *Querkraftbemessung von Brückenfahrbahnplatten*, BASt B 181, 2022",
    "Shears are in kN/m, with the loads where the report puts them. The haunch (1.15 m), the caps (1.0 m) "
    "and the depth of the box (2.5 m) are not in its text. The haunch was inferred partly from the "
    "area-load shears at K, so those are no independent test. The benchmark plate is 3.5 m wide with free "
    "sides; the strip model is 40 m wide.",
)
CONCRETE_CENTRE = Source(
    DECK_SLAB,
    Kind.PUBLICATION,
    "The Concrete Centre, *How to Design Concrete Structures using Eurocode 2*",
    "With the recommended coefficients, not the German ones. Every kind of structure uses this formula.",
)
EVERY_POSITION = Source(
    DECK_SLAB,
    Kind.CALCULATION,
    "Every position in steps of 25 mm across and 50 mm along",
    "On the engine's own influence surfaces, so this tests the search alone.",
)
THIN_PLATES = Source(DECK_SLAB, Kind.CLOSED_FORM, "Thin plates and frames")

THOMA = Source(
    INDIRECT_SUPPORT,
    Kind.PUBLICATION,
    "K. Thoma, B. Seelhofer and Ch. Büeler, *Indirekt gelagerte Betonbrücken*, AGB 2008/002, 2014",
    "The band of the tie-backs, 0.365 m, is inferred from the end stirrup. Two stress fields of 4.2.3 and "
    "4.2.4 and the tie-back of 4.3.2 rest on values that are not printed, and are not compared.",
)
WORKED_JOINT = Source(
    INDIRECT_SUPPORT,
    Kind.CALCULATION,
    "A linear programme of the same conditions, which tries cot θ in steps of 0.05",
)

PETER = Source(
    FRAMES,
    Kind.PUBLICATION,
    "P. Peter, *Optimierung der Rahmeneckbewehrung bei Integralbrücken*, TU Graz, 2019",
)
WORKED_FRAME = Source(
    FRAMES,
    Kind.CALCULATION,
    "Separate plane frames: by the force method with every combination and position, and in PyNite",
)

RAZZAQUE = Source(SLABS, Kind.PUBLICATION, "Razzaque's rhombic plate, 1973")
WORKED_SLAB = Source(
    SLABS, Kind.CALCULATION, "A skew slab over two spans, by four-node elements and a raster search"
)
RIGHT_PLATE = Source(
    SLABS, Kind.CLOSED_FORM, "Lévy's series for a plate with two free edges, and beam statics"
)

REAL_BRIDGE = Source(
    GRADES,
    Kind.PUBLICATION,
    "The SIB-Bauwerke records of structure 7936662, "
    "[published by RWTH Aachen](https://github.com/AnneGoebels/DamageLocation)",
    "Some thresholds of the method were fitted to this bridge, so it is no independent test of them.",
)
