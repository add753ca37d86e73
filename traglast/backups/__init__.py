"""Backups: every table, photo and document in one file, which either kind of database can read."""
