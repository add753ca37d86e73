"""Rows of BT girders after BASt B 5, part 2. The report's N/cm² and cm³ are converted."""

from assessment.engine import Rule

_B5 = "BASt B 5/2"
_LIGHTER = ["30", "24", "16", "12", "9", "6", "3", "16/16", "12/12", "9/9", "6/6", "3/3"]

# Forces and stresses are those at the transition section, at the span given.
_BT_70 = {
    "name": "BT 70 N 17.5",
    "span_m": 16.2,
    "spans_made_m": [10.2, 21.2],
    "height_m": 0.7,
    "centroid_m": 0.36,
    "second_moment_m4": 0.0244,
    "torsion_constant_m4": 0.04,
    "torsion_modulus_m3": 0.110084,
    "top_mpa_per_knm": 0.01562,
    "bottom_mpa_per_knm": 0.01472,
    "shear_mpa_per_kn": 0.00733,
    "prestress": {"top_stress_mpa": 1.14, "bottom_stress_mpa": -11.35, "shear_kn": -42.7},
    "own_weight_top_mpa": -1.55,
    "own_weight_bottom_mpa": 1.43,
    "later_moments_knm": [53.5, 19.6],
    "shears_kn": [72.6, 43.0, 17.0],
}
_BT_50 = {
    "name": "BT 50 N-12 A",
    "span_m": 11.5,
    "spans_made_m": [6.5, 13.5],
    "height_m": 0.5,
    "centroid_m": 0.24,
    "second_moment_m4": 0.0091,
    # The report gives none: this is an estimate.
    "torsion_constant_m4": 0.018,
    "torsion_modulus_m3": 0.069454,
    "top_mpa_per_knm": 0.02855,
    "bottom_mpa_per_knm": 0.02654,
    # As printed, although it can hardly be the same as for BT 70.
    "shear_mpa_per_kn": 0.00733,
    "prestress": {"top_stress_mpa": -0.08, "bottom_stress_mpa": -10.88, "shear_kn": -127.3},
    "own_weight_top_mpa": -1.61,
    "own_weight_bottom_mpa": 1.5,
    "later_moments_knm": [29.5, 12.8],
    "shears_kn": [37.7, 20.7, 10.3],
}


def rules() -> dict[str, Rule]:
    din = {
        "load_factor": 1.75,
        "service_mpa": {"shear": 2.6, "torsion": 2.6, "combined": 2.6},
        "ultimate_mpa": {"shear": 2.0, "torsion": 1.2, "combined": 2.0},
    }
    tgl_mpa = {"shear": 2.4, "torsion": 2.0, "combined": 3.0}
    tgl = {"load_factor": 1.7, "service_mpa": tgl_mpa, "ultimate_mpa": dict(tgl_mpa)}
    related = {"BT 50": "BT 50", "BT 50 NSp": "BT 50", "BT 500": "BT 50", "BT 70": "BT 70", "BT 700": "BT 70"}
    covered = {"60": ["60", "45", *_LIGHTER], "45": ["45", *_LIGHTER]}
    return {
        "girder_row.type.BT 70": Rule(_BT_70, f"{_B5}, Tab. 1", "confirmed"),
        "girder_row.type.BT 50": Rule(_BT_50, f"{_B5}, Tab. 2", "confirmed"),
        # From the ratio of the printed moments and shears.
        "girder_row.transition_m": Rule({"BT 70": 1.1, "BT 50": 1.2}, "traglast", "added"),
        "girder_row.related_type": Rule(related, "traglast", "added"),
        "girder_row.concrete": Rule(
            {"grade": "B 45", "shear_to_elastic_modulus": 0.5}, f"{_B5}, 3.1", "confirmed"
        ),
        "girder_row.steel": Rule("St 140/160", _B5, "confirmed"),
        # K_y over K_x. A series that is not listed has hinges.
        "girder_row.transverse_stiffness": Rule({"BT 70": 0.092}, f"{_B5}, 3.1", "confirmed"),
        "girder_row.greatest_skew_gon": Rule(5.0, "traglast", "added"),
        "girder_row.usual_extra_surfacing_m": Rule(0.05, "traglast", "added"),
        # Or "tgl_0_4227".
        "girder_row.stress_code": Rule("din_4227", f"{_B5}, 3", "confirmed"),
        "girder_row.stresses.din_4227": Rule(din, f"DIN 4227:1988; {_B5}", "confirmed"),
        "girder_row.stresses.tgl_0_4227": Rule(tgl, f"TGL 0-4227:1963; {_B5}", "confirmed"),
        # "mean_safety" would let the mean over the girders stand for the worst one at failure load.
        "girder_row.admitted_methods": Rule(["catalogue", "every_girder"], "traglast", "added"),
        "girder_row.catalogue_series": Rule(["BT 50", "BT 70"], f"{_B5}, 4", "confirmed"),
        "girder_row.catalogue_covers": Rule(covered, f"traglast ({_B5}, 4)", "added"),
    }
