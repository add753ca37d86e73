"""No date is shown or read with its month first, on any route, in any form or by any command."""

import json
import re
from datetime import date, datetime
from pathlib import Path

import pytest
from django.core.exceptions import ValidationError
from django.utils import formats, translation

from frontend.forms.fields import DateField
from tests.api.records import address, routes
from tests.pdfs import pdf_text
from tests.stock import example
from traglast.accounts.models import User
from traglast.accounts.services import issue_token

ROOT = Path(__file__).parents[2]
LANGUAGES = ["en", "de", None]
_MONTH = r"(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]*\.?"
# The browser decides on the order of its own date inputs.
_NATIVE_INPUT = r"""type["']?\s*[=:]\s*["'](date|datetime-local)["']"""
SHOWN = re.compile(rf"\b\d\d?/\d\d?/\d{{4}}\b|\b{_MONTH} \d\d?,? \d{{4}}|{_NATIVE_INPUT}")
# Patterns of strftime and of Django that begin with the month, and the browser's own formats.
WRITTEN = re.compile(
    r"(?<!%Y.)(?<!%Y)%-?[mbB]\W{1,2}%-?[de]\b|%[xD]\b"
    r"""|(\|date:|% now |date_format\(.*, )["'][mnMNFbE]\W{1,2}[dj]"""
    rf"|toLocale(Date)?String\(\)|{_NATIVE_INPUT}"
)
# The import asks how to read this one.
AMBIGUOUS_EXAMPLE = "04/05/2020"


def month_first(text):
    return [found[0] for found in SHOWN.finditer(text.replace(AMBIGUOUS_EXAMPLE, ""))]


@pytest.mark.parametrize("text", ["05/31/2024", "May 31, 2024", "Sept. 1, 2024", '<input type="date">'])
def test_the_search_finds_what_django_and_browsers_would_show(text):
    assert month_first(text)


@pytest.mark.parametrize("text", ['f"{day:%m/%d/%Y}"', '"%b %d"', 'day|date:"N j, Y"', '{"type": "date"}'])
def test_the_search_finds_such_formats_in_source(text):
    assert WRITTEN.search(text)


def test_no_route_shows_the_month_first(records, client):
    client.force_login(admin := User.objects.create_user("admin", role="admin"))
    token = {"Authorization": f"Bearer {issue_token(admin, days=30)}"}
    texts = {}
    for name, pattern, route in routes():
        url = address(name, pattern, route, records)
        body = client.get(url, headers={"Accept-Language": "en-US", **token}).getvalue()
        texts[url] = pdf_text(body) if body.startswith(b"%PDF") else body.decode(errors="replace")
    assert "2024-05-06" in texts[f"/inspections/{records.inspection.pk}/"]
    assert {url: found for url, text in texts.items() if (found := month_first(text))} == {}


def test_no_source_file_has_a_format_of_its_own_with_the_month_first():
    files = [
        file
        for package in ("api", "assessment", "frontend", "inventory", "traglast")
        for file in (ROOT / package).rglob("*")
        if file.suffix in (".py", ".html", ".js", ".typ")
    ]
    found = {file: WRITTEN.search(file.read_text(encoding="utf-8")) for file in files}
    assert {file: match[0] for file, match in found.items() if match} == {}


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("name", ["DATE", "DATETIME", "SHORT_DATE", "SHORT_DATETIME", "MONTH_DAY"])
def test_every_named_format_begins_with_the_day_or_the_year(language, name):
    with translation.override(language):
        assert formats.date_format(datetime(2024, 5, 31), f"{name}_FORMAT").startswith(("31", "2024-05-31"))


def test_a_command_without_a_database_puts_the_day_first(embedded):
    (embedded.folder / "bridge.json").write_text(json.dumps({"structure": example("outline")}))
    embedded.run("rate", "bridge.json", "--pdf", "report.pdf")
    text = pdf_text((embedded.folder / "report.pdf").read_bytes())
    assert re.search(rf"Rated on\s+\d\d? {_MONTH} \d{{4}}", text)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("typed", ["2024-05-06", "06.05.2024", "6.5.24", " 6.5.2024 "])
def test_a_field_reads_the_day_or_the_year_first(language, typed):
    with translation.override(language):
        assert DateField().clean(typed) == date(2024, 5, 6)


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("typed", ["05/06/2024", "05/31/2024", "05.31.2024", "30.02.2024"])
def test_a_field_refuses_anything_else_with_an_example(language, typed):
    with translation.override(language), pytest.raises(ValidationError, match=r"31\.05\.2024"):
        DateField().clean(typed)


@pytest.mark.parametrize(("language", "shown"), [("en-US", "2024-05-06"), ("de", "06.05.2024")])
def test_a_form_shows_a_date_as_its_page_does(records, client, language, shown):
    client.force_login(records.owner)
    url = f"/findings/{records.finding.pk}/?repaired_on=2024-05-06"
    page = client.get(url, headers={"Accept-Language": language}).text
    assert f'type="text" name="repaired_on" value="{shown}"' in page
