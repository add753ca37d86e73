"""Vehicles, load models, and the one search for their worst position."""
