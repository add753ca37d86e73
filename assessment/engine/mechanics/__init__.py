"""Geometry in, influence lines and surfaces out. Sagging moments are positive."""
