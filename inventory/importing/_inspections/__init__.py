"""Inspections and findings from a table. See docs/inspections.md."""
