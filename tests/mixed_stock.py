"""A seeded stock with made-up ratings in every state, for the lists and figures that only count them."""

from datetime import date, timedelta
from random import Random

from django.utils import timezone

from assessment.engine import ENGINE_VERSION
from assessment.models.ratings import CurrentRating, Rating
from assessment.models.runs import Job, Run
from assessment.rule_sets import stored_rule_set
from inventory.bulk import write_columns
from inventory.derived import derive_columns
from inventory.load_classes import covers
from inventory.models import Bridge, Classification

_ORDER = ["60/30", "60", "45", "30/30", "30", "24", "16/16", "12/12", "9/9", "6/6", "3/3"]
_WARNINGS = ["unchecked_rules"] * 4 + ["finding_not_calculated", "coupling_joints_at_risk"]


def add_mixed_stock(count, seed=1, *, structure=None):
    """`structure` only gives the rows their real size. The ratings have their summary alone."""
    random, now = Random(seed), timezone.now()
    bridges = [_bridge(f"M{seed}-{index}", random, structure) for index in range(count)]
    Bridge.objects.bulk_create(bridges, batch_size=500)
    _classify(bridges, random)
    run = Run.objects.create(rule_set=stored_rule_set(None))
    common = {"run": run, "frozen_at": now}
    jobs = [
        Job(bridge=each, status="rated", priority=1, inputs={}, **common)
        for each in bridges
        if random.random() < 0.9
    ]
    Job.objects.bulk_create(jobs, batch_size=500)
    common |= {"rule_set": run.rule_set, "engine_version": ENGINE_VERSION}
    ratings = [Rating(job=job, bridge=job.bridge, **common, **_summary(job.bridge, random)) for job in jobs]
    Rating.objects.bulk_create(ratings, batch_size=500)
    current = (CurrentRating(bridge=each.bridge, rating=each, frozen_at=now) for each in ratings)
    CurrentRating.objects.bulk_create(current, batch_size=500)


def _bridge(number, random, structure):
    def sometimes(value):
        return value if random.random() < 0.85 else None

    kind = random.choice(["arch", "arch", "t_beam", "outline", ""])
    main_on = sometimes(timezone.localdate() - timedelta(days=random.randrange(2600)))
    latitude = sometimes(random.uniform(47.5, 54.5))
    bridge = Bridge(
        number=number,
        name=f"Synthetic bridge {number}",
        synthetic=True,
        structure=structure,
        latitude=latitude,
        longitude=latitude and random.uniform(6.5, 14.5),
        length_m=sometimes(random.uniform(3, 90)),
        width_m=random.uniform(5, 15),
        year_built=sometimes(random.randint(1940, 2020)),
        condition_grade=sometimes(random.randint(10, 40) / 10),
        target_load_level=random.choice(["", "LM1", "60/30", "60", "30/30"]),
        last_main_on=main_on,
        last_simple_on=main_on if random.random() < 0.5 else None,
        district=f"Kreis {random.randrange(400)}",
        road=f"{random.choice('AB')} {random.randrange(1, 600)}",
        structure_type=random.choice(["Plattenbrücke", "Hohlkastenbrücke", "Gewölbebrücke", "Rahmenbrücke"]),
        material=random.choice(["Spannbeton", "Stahlbeton", "Stein"]),
        design_class=random.choice(["", "", "", "60", "30/30"]),
    )
    derive_columns(bridge)
    bridge.kind, bridge.inputs_fingerprint = kind, "now"
    return bridge


def _classify(bridges, random):
    chosen = [each for each in bridges if random.random() < 0.1]
    values = {"basis": "external", "date": date(2015, 6, 1), "end_year": 2035}
    made = [
        Classification(bridge=each, bridge_class=random.choice(["LM1", "60", "30"]), **values)
        for each in chosen
    ]
    for bridge, classification in zip(chosen, Classification.objects.bulk_create(made), strict=True):
        bridge.classification, bridge.external_class = classification, classification.bridge_class
        bridge.outside_class_meets_target = covers(bridge.external_class, bridge.target_load_level)
    write_columns(chosen, ["classification_id", "external_class", "outside_class_meets_target"])


def _summary(bridge, random):
    status = {"": "not_rated", "outline": "screened"}.get(bridge.kind, "rated")
    columns = {
        "kind": bridge.kind,
        "status": status,
        "inputs_fingerprint": random.choice(["now"] * 5 + ["old"]),
    }
    if status == "not_rated":
        return {**columns, "warning_codes": random.choice(["|", "|finding_bars_class|"])}
    first = random.choice([0, 0, 1, 3, 6] + [len(_ORDER)] * (status == "rated"))
    return {
        **columns,
        "bridge_class": "".join(_ORDER[first : first + 1]),
        "passed_load_models": "|".join(["", *_ORDER[first:], ""]),
        "failed_load_models": "|".join(["", *_ORDER[:first], "LM1", ""]),
        "governing_load_model": _ORDER[max(first - 1, 0)],
        "governing_check": random.choice(["punching", "bending"]),
        "governing_factor": 0.9,
        "top_class_factor": random.randint(1, 10) / 4 if status == "rated" else None,
        "warning_codes": f"|{random.choice(_WARNINGS)}|",
    }
