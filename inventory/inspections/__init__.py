"""Inspections, their findings and photos, and the grades and due dates that follow from them."""
