"""Backups: every table and every photo in one file, which either kind of database can read."""
