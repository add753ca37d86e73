"""One module per command, each with `add_arguments(parser)` and `run(options)`."""

from contextvars import ContextVar

COMMANDS = {
    "serve": ("serve", "Start the web server."),
    "worker": ("worker", "Start a Celery worker."),
    "migrate": ("migrate", "Create or upgrade the tables."),
    "example": ("example", "Print an input file to start from."),
    "rate": ("rate", "Rate one input file, with no database."),
    "import": ("import_file", "Import bridges, descriptions, findings or classifications."),
    "export": ("export", "Write the stock with its current ratings."),
    "rerate": ("rerate", "Rate the stock and wait for the end."),
    "compare": ("compare", "Show which bridges change their class between two runs."),
    "rules": ("rules", "List, export, import and compare rule sets."),
    "backup": ("backup", "Write everything into one file."),
    "restore": ("restore", "Fill an empty database from a backup."),
    "demo": ("demo", "Add a synthetic regional stock."),
    "user": ("user", "Manage accounts."),
    "token": ("token", "Print a new API token for an account."),
}

# True while a command runs with `--json`: programs read that output, so it is always English.
output_is_json = ContextVar("output_is_json", default=False)


class CommandError(Exception):
    """Bad input or a missing service: shown as one line, with a non-zero exit status."""
