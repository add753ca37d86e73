"""Which load model a list names as the one that limits a bridge."""

import pytest

from assessment.summary import summary_columns


def result(status, bridge_class, factors):
    verdicts = {
        name: {"passed": factor and factor >= 1, "rating_factor": factor, "governing": f"check of {name}"}
        for name, factor in zip(["60/30", "60", "30", "3/3", "LM1"], factors, strict=False)
    }
    rest = {"kind": "arch", "verified_axle_kn": None, "warnings": []}
    return {"status": status, "bridge_class": bridge_class, "load_models": verdicts, **rest}


@pytest.mark.parametrize(
    ("given", "load_model", "factor"),
    [
        pytest.param(result("rated", "30", [0.6, 0.8, 1.3, 5, 0.5]), "60", 0.8, id="next-better-class"),
        pytest.param(result("rated", "60/30", [1.1, 1.2, 2, 5, 0.9]), "60/30", 1.1, id="best-class"),
        pytest.param(result("rated", None, [0.1, 0.2, 0.3, 0.9, 0.1]), "3/3", 0.9, id="passes-nothing"),
        pytest.param(result("not_rated", None, [None, 0.5]), "", None, id="class-blocked"),
        pytest.param(result("not_rated", None, []), "", None, id="undescribed"),
    ],
)
def test_governing_load_model(given, load_model, factor):
    columns = summary_columns(given)
    assert (columns["governing_load_model"], columns["governing_factor"]) == (load_model, factor)
    assert columns["governing_check"] == (load_model and f"check of {load_model}")
