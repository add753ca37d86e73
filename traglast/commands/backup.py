"""`traglast backup FILE`."""

from argparse import ArgumentParser, Namespace
from pathlib import Path

from django.utils.translation import gettext as _

from traglast.commands import CommandError
from traglast.commands._startup import start_django


def add_arguments(parser: ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="an earlier backup of this name is replaced")
    parser.epilog = (
        "The server may keep running. The file holds the hashes of passwords, and is not encrypted."
    )


def run(options: Namespace) -> None:
    start_django()
    from traglast.backups.archive import BackupError
    from traglast.backups.tables import applied_migrations
    from traglast.backups.writing import write_backup
    from traglast.commands._schema import one_line_errors, require_current
    from traglast.commands._waiting import terminate_like_ctrl_c

    try:
        with one_line_errors(), terminate_like_ctrl_c():
            if not applied_migrations():
                require_current()
            manifest = write_backup(options.file)
    except BackupError as error:
        raise CommandError(error) from None
    except OSError as error:
        # The draft's name would only confuse; that of a photo which cannot be read is needed.
        place = "" if str(error.filename or ".partial").endswith(".partial") else f" ({error.filename})"
        details = {"name": options.file, "cause": f"{error.strerror}{place}"}
        raise CommandError(_("Cannot write %(name)s: %(cause)s") % details) from None
    print(
        _("The backup is complete. Rows: %(rows)s. Files: %(files)s.")
        % {"rows": manifest.rows, "files": manifest.files}
    )
