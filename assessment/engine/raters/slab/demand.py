"""The design effect without traffic, and the rating factor. An effect is positive where it is adverse."""

import numpy as np

from ...arrays import Floats
from .model import SlabModel

_LEAST_TRAFFIC = 1e-9


def permanent_factors(model: SlabModel, standing: Floats) -> Floats:
    """Each of the three permanent loads is adverse or favourable on its own."""
    return np.where(standing[..., :3] > 0, model.factors.adverse, model.factors.favourable)


def restraint(model: SlabModel, standing: Floats) -> Floats:
    """Of the adverse difference in temperature, uncracked."""
    top_warmer, bottom_warmer = model.curvatures_per_m
    return np.maximum(top_warmer * standing[..., 3], bottom_warmer * standing[..., 3])


def without_traffic(model: SlabModel, standing: Floats) -> Floats:
    permanent = (permanent_factors(model, standing) * standing[..., :3]).sum(axis=-1)
    return np.asarray(permanent + model.factors.temperature * restraint(model, standing))


def ranks(reserve: Floats, traffic: Floats) -> Floats:
    """The rating factor. Where no reserve is left it is the shortfall, so that the greatest one is named."""
    return np.where(reserve < 0, reserve, reserve / np.maximum(traffic, _LEAST_TRAFFIC))
