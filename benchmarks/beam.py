"""The envelope that defines P: M and V of 30 + 40 + 30 m under 3 × 200 kN, at 101 sections a span."""

import numpy as np

from assessment.engine.loads.influence import Lines
from assessment.engine.loads.search import envelope
from assessment.engine.loads.trains import Train
from assessment.engine.mechanics import beam as beams
from benchmarks.timing import against_p, beside, pycba_envelope


def our_envelope():
    beam, train = beams.Beam((30.0, 40.0, 30.0)), Train((1.5, 0.0, -1.5), (200.0,) * 3, whole=True)
    sections, extremes = beams.divided(beam, 100), []
    for lines, jumps in ((beams.moment_lines, False), (beams.shear_lines, True)):
        loads = beams.unit_loads(beam, sections, 100, jumps=jumps)
        extremes += envelope((train, Lines(loads.nodes.x_m, lines(loads, sections))))
    return [worst.effect.max() for worst in extremes]


def measure():
    peer = pycba_envelope()
    expected = [peer.Mmax.max(), -peer.Mmin.min(), peer.Vmax.max(), -peer.Vmin.min()]
    # PyCBA reads the shear up to one step short of its jump.
    np.testing.assert_allclose(our_envelope(), expected, rtol=2e-3)
    yield against_p("Beam envelope", *beside(our_envelope, repeats=40), target=1 / 100)
