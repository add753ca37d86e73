"""The example bridges of Haser and Kaschner, BASt report B 5 (1994). What it leaves out is assumed."""

from typing import Any

_ARCH = {
    "kind": "arch",
    "measured_at": "axis",
    "supports": "fixed",
    "fill": {"type": "loose", "unit_weight_kn_m3": 19},
}

PUBLISHED: tuple[dict[str, Any], ...] = (
    {
        "name": "BASt B 5, Tabelle 2, Beispiel 1 (Demo; Pfeilhöhe und Baustoffe angenommen)",
        "structure_type": "Gewölbebrücke",
        "material": "Stein",
        "length_m": 6.85,
        "width_m": 9.4,
        "structure": {
            **_ARCH,
            "span_m": 6.85,
            "rise_m": 1.7,
            "shape": "circle",
            "crown_thickness_m": 0.45,
            "springing_thickness_m": 0.6,
            "cover_m": 0.45,
            "width_m": 9.4,
            "carriageway_width_m": 6.5,
            "ring": {"material": "masonry", "unit_weight_kn_m3": 24, "permissible_stress_mpa": 6.0},
        },
    },
    {
        "name": "BASt B 5, Tabelle 2, Beispiel 2 (Demo; Pfeilhöhe und Baustoffe angenommen)",
        "structure_type": "Gewölbebrücke",
        "material": "Beton",
        "length_m": 34.61,
        "width_m": 17.3,
        "structure": {
            **_ARCH,
            "span_m": 34.61,
            "rise_m": 8.0,
            "shape": "catenary",
            "crown_thickness_m": 1.3,
            "springing_thickness_m": 1.9,
            "cover_m": 1.0,
            "width_m": 17.3,
            "carriageway_width_m": 12.0,
            "ring": {"material": "concrete", "unit_weight_kn_m3": 23, "concrete": "B 300"},
        },
    },
    *(
        {
            "name": f"BASt B 5, Teil 2, Brücke aus {series} (Demo; Fahrbahnbreite angenommen)",
            "structure_type": "Fertigteilbrücke",
            "material": "Spannbeton",
            "length_m": span_m,
            "width_m": count + 1.0,
            "structure": {
                "kind": "girder_row",
                "series": series,
                "span_m": span_m,
                "girder_count": count,
                "carriageway_width_m": 7.5,
                "catalogue_class": "60",
                "catalogue_conditions_met": True,
                "permanent_load_increased": False,
            },
        }
        for series, span_m, count in (("BT 70", 16.2, 9), ("BT 50", 11.5, 11))
    ),
)
