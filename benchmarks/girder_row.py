"""Rows of BT girders: a whole rating, and the influence surfaces beside a grillage in OpenSees."""

import numpy as np
import openseespy.opensees as ops

from assessment.engine.mechanics import plate as plates
from benchmarks.timing import against_p, beside, rating_job, verdict
from tests.rating import bt_50, bt_70

SPAN_M, GIRDERS, ELEMENTS, SECTION = 16.2, 9, 54, 3
EI, GJ = 903e3, 740e3
STEP_M = SPAN_M / ELEMENTS
X_M = np.linspace(0, SPAN_M, ELEMENTS + 1)


def our_surfaces():
    """M, Q and M_T of every girder in the middle of one element: effects × girders × y × x."""
    each = np.ones(GIRDERS)
    series = plates.solve(plates.Plate(SPAN_M, each, EI * each, GJ * each, 0 * each[1:], each[1:] > 0))
    makers = (plates.moment_surfaces, plates.shear_surfaces, plates.torsion_surfaces)
    return np.array([make(series, X_M, (SECTION + 0.5) * STEP_M) for make in makers]).transpose(0, 3, 1, 2)


def node(line, station):
    """Lines run across the deck: even ones are joints, odd ones girders."""
    return 1 + station * (2 * GIRDERS + 1) + line


def build_grillage():
    ops.wipe()
    ops.model("basic", "-ndm", 3, "-ndf", 6)
    ops.geomTransf("Linear", 1, 0, 0, 1)
    members = []
    for station, x_m in enumerate(X_M):
        for line in range(2 * GIRDERS + 1):
            is_girder, is_end = line % 2, int(station in (0, ELEMENTS))
            ops.node(node(line, station), x_m, line / 2, 0.0)
            ops.fix(node(line, station), 1, 1, is_end, is_end or 1 - is_girder, 1 - is_girder, 1)
        for line in range(1, 2 * GIRDERS, 2):
            # Stiff arms without torsion, hinged at the joints.
            arms = [(node(line, station), node(line + side, station)) for side in (-1, 1)]
            members += [(*ends, 1.0, 1.0, 1.0, 1e-9, 1e3 * EI, 1.0, 1, "-releasey", 2) for ends in arms]
            if station:
                members.append((node(line, station - 1), node(line, station), 1.0, 1.0, 1.0, GJ, EI, 1.0, 1))
    for tag, member in enumerate(members, start=1):
        ops.element("elasticBeamColumn", tag, *member)
    ops.timeSeries("Constant", 1)
    ops.constraints("Plain")
    ops.numberer("Plain")
    ops.system("BandSPD")
    ops.algorithm("Linear", "-factorOnce")
    ops.integrator("LoadControl", 1.0)
    ops.analysis("Static")


def opensees_surfaces():
    """Factored once, and by reciprocity one solution for each surface rather than one for each load."""
    build_grillage()
    shear, turn = 12 * EI / STEP_M**3, 6 * EI / STEP_M**2
    # Each force as weights on F_z, M_x and M_y at the element's two ends.
    weights = [
        [(0, 0, -EI / STEP_M), (0, 0, EI / STEP_M)],
        [(-shear, 0, turn), (shear, 0, turn)],
        [(0, -GJ / STEP_M, 0), (0, GJ / STEP_M, 0)],
    ]
    found = np.zeros((3, GIRDERS, 2 * GIRDERS + 1, ELEMENTS + 1))
    for effect, girder in np.ndindex(3, GIRDERS):
        ops.pattern("Plain", 1, 1)
        for station, loads in zip((SECTION, SECTION + 1), weights[effect], strict=True):
            ops.load(node(2 * girder + 1, station), 0.0, 0.0, *map(float, loads), 0.0)
        ops.analyze(1)
        for line, station in np.ndindex(found.shape[2:]):
            found[effect, girder, line, station] = ops.nodeDisp(node(line, station), 3)
        ops.remove("loadPattern", 1)
    return found


def measure():
    yield against_p("BT 70 bridge of BASt B 5", *beside(rating_job({"structure": bt_70()})), target=1 / 8)
    yield against_p("BT 50 bridge of BASt B 5", *beside(rating_job({"structure": bt_50()})), target=1 / 8)
    # Right beside the section the two models differ, since the grillage's girders cannot warp.
    ours, theirs = (np.abs(each()[..., X_M > 3]) for each in (our_surfaces, opensees_surfaces))
    difference = (np.abs(ours - theirs).max(axis=(1, 2, 3)) / theirs.max(axis=(1, 2, 3))).max()
    assert difference < 0.1, difference
    seconds, peer_seconds = beside(our_surfaces, opensees_surfaces, repeats=20, rounds=3)
    yield (
        f"Influence surfaces: {peer_seconds / seconds:.0f} times as fast as OpenSeesPy "
        f"({seconds * 1000:.1f} ms), within {difference:.1%} of it; "
        f"target 8 times {verdict(peer_seconds >= 8 * seconds)}"
    )
