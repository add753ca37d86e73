"""Formulas, one module per method, on arrays."""
