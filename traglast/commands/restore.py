"""`traglast restore FILE`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import start_django


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="made by `traglast backup`, on either database"
    )
    parser.epilog = "Run it before the first `traglast serve`, which adds an account. It also migrates."


def run(options: Namespace) -> None:
    start_django()
    from traglast.backups.archive import BackupError
    from traglast.backups.restoring import restore_backup
    from traglast.commands._schema import migrate, migration_lock, one_line_errors
    from traglast.commands._waiting import terminate_like_ctrl_c

    try:
        with one_line_errors(), terminate_like_ctrl_c(), migration_lock():
            manifest = restore_backup(options.file)
    except (BackupError, CommandError, OSError) as error:
        cause = f"{error.filename or options.file}: {error.strerror}" if isinstance(error, OSError) else error
        raise CommandError(_("Nothing was restored: %(cause)s") % {"cause": cause}) from None
    migrate()
    print(
        _("The backup was restored. Rows: %(rows)s. Files: %(files)s.")
        % {"rows": manifest.rows, "files": manifest.files}
    )
