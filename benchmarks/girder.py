"""Box girders and T-beams: all load models and all four families of checks."""

import json
import subprocess
import sys
from itertools import accumulate

from benchmarks.timing import against_p, beside, cpu_seconds, example, rating_job, verdict

# In a process of its own, so that the peer's memory does not count. Linux gives the peak in kB.
_PEAK = """
import json, re, sys
from assessment.engine import Case, rate
from assessment.rules import shipped_rule_set
from inventory.descriptions import parse_input
bridge = parse_input(json.load(sys.stdin))
rate(Case.of(bridge), shipped_rule_set()).to_data()
print(re.search(r"VmHWM:\\s*(\\d+)", open("/proc/self/status").read())[1])
"""


def viaduct(count):
    """The example's box over so many spans, with an indirect support at every third pier."""
    data = example("box_girder")
    girder, spans_m = data["structure"], [32, *[40] * (count - 2), 32]
    piers_m, (end, indirect, direct, _) = list(accumulate(spans_m[:-1])), girder["supports"]

    def at_piers(zone, reach_m):
        return [{**zone, "from_m": x_m - reach_m, "to_m": x_m + reach_m} for x_m in piers_m]

    girder["spans_m"] = spans_m
    girder["supports"] = [end, *(direct if pier % 3 else indirect for pier in range(count - 1)), end]
    girder["thickenings"] = at_piers(girder["thickenings"][0], 6)
    girder["bars"] = girder["bars"][:2] + at_piers(girder["bars"][2], 10)
    throughout = {"diameter_mm": 16, "legs": 2, "spacing_mm": 150}
    girder["stirrups"] = [throughout, *at_piers(throughout, 10)]
    points = girder["tendons"][0]["profile_m"]
    girder["tendons"][0]["profile_m"] = [
        *([x, z] for x, z in points if x <= 32),
        *([x + 40 * span, z] for span in range(count - 2) for x, z in points if 32 < x <= 72),
        *([x + 40 * (count - 3), z] for x, z in points if x > 72),
    ]
    return data


def peak_mb(data):
    found = subprocess.run(
        [sys.executable, "-c", _PEAK], input=json.dumps(data), capture_output=True, text=True, check=True
    )
    return int(found.stdout) / 1000


def measure():
    box = example("box_girder")
    yield against_p("Three-span box girder", *beside(rating_job(box), repeats=1), target=1.5)
    yield against_p(
        "Two-span T-beam", *beside(rating_job(example("t_beam")), repeats=1, rounds=3), target=None
    )
    if sys.platform == "linux":
        megabytes = peak_mb(box)
        yield f"Peak memory for the box girder: {megabytes:.0f} MB; target 300 MB {verdict(megabytes < 300)}"
    per_span = {count: cpu_seconds(rating_job(viaduct(count))) / count for count in (3, 6, 12, 24, 48)}
    times = ", ".join(f"{seconds * 1000:.0f} ms of {count}" for count, seconds in per_span.items())
    yield f"Time per span: {times}; linear from 12 to 48 {verdict(per_span[48] < 1.25 * per_span[12])}"
