"""Design moments for two directions of bars, after Wood and Armer.

The moments are split along the bars as m = m_1·e_1e_1 + m_2·e_2e_2 + m_12·(e_1e_2 + e_2e_1). Bottom bars then
need m_i + |m_12|, and top bars −m_i + |m_12|. For bars along x and y these are m_x, m_y and m_xy.
"""

import numpy as np

from ..arrays import Floats


def along_bars(first_rad: float, second_rad: float) -> Floats:
    """m_1, m_2 and m_12 as weights on m_x, m_y and m_xy. The angles run from x towards y."""
    angles_rad = [first_rad, second_rad]
    one, two = np.linalg.inv(np.array([np.cos(angles_rad), np.sin(angles_rad)]))
    pairs = ((one, one), (two, two), (one, two))
    return np.array([[a[0] * b[0], a[1] * b[1], a[0] * b[1] + a[1] * b[0]] for a, b in pairs])
