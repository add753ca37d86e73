"""Comparisons with publications, load tests, independent calculations and closed forms.

A test makes one with the fixture `compare`. `python -m tests.validation` runs those tests and writes
docs/validation.md from what they compared.
"""
