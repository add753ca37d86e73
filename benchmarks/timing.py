"""Times a job beside its peer."""

import json
import time
from importlib.resources import files
from statistics import median

import numpy as np
import pycba

from assessment.engine import Case, rate
from assessment.rules import shipped_rule_set
from inventory.descriptions import parse_input


def pycba_envelope():
    beam = pycba.BeamAnalysis([30, 40, 30], 1e6, [-1, 0] * 4)
    vehicle = pycba.Vehicle(np.array([1.5, 1.5]), np.array([200.0, 200.0, 200.0]))
    return pycba.BridgeAnalysis(beam, vehicle).run_vehicle(0.1)


def cpu_seconds(job, repeats=1):
    """The mean of so many calls."""
    start = time.process_time()
    for _ in range(repeats):
        job()
    return (time.process_time() - start) / repeats


def beside(job, peer=pycba_envelope, repeats=5, rounds=5):
    """The median times of job and peer. They take turns, so that a busy machine slows both."""
    job()
    times = [(cpu_seconds(job, repeats), cpu_seconds(peer)) for _ in range(rounds)]
    return tuple(map(median, zip(*times, strict=True)))


def against_p(title, seconds, p_seconds, target):
    """`target` is a multiple of P, or None."""

    def in_p(multiple):
        return f"{multiple:.3g} P" if multiple >= 0.5 else f"P/{1 / multiple:.3g}"

    line = f"{title}: {in_p(seconds / p_seconds)} ({seconds * 1000:.1f} ms, P = {p_seconds:.2f} s)"
    return (
        line if target is None else f"{line}; target {in_p(target)} {verdict(seconds <= target * p_seconds)}"
    )


def verdict(is_met):
    return "met" if is_met else "MISSED"


def example(kind):
    return json.loads((files("inventory") / "examples" / f"{kind}.json").read_text(encoding="utf-8"))


def rating_job(data):
    """All load models under the standard rules, from the checked description to the result."""
    bridge, rules = parse_input(data), shipped_rule_set()
    return lambda: rate(Case.of(bridge), rules)
