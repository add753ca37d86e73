"""Imports recalculations and load tests from a table. See docs/classifications.md."""
