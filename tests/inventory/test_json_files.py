import pytest

from inventory.json_files import UnreadableFile, read_json


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"])
def test_any_usual_encoding_is_read(encoding):
    assert read_json('{"name": "Brücke"}'.encode(encoding)) == {"name": "Brücke"}


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b" \n", "empty"),
        (b'{\r"a": 1,\r"b": }', "line 3"),
        (b'{"a": 1, "a": 2}', "'a' stands twice"),
        (b'{"name": "NaN",\n"a": NaN}', "line 2"),
        (b"[1e999]", "not a finite number"),
        pytest.param(b"[" + b"9" * 5000 + b"]", "not a finite number", id="long-integer"),
        pytest.param(b"[" * 33 + b"]" * 33, "32 levels", id="deep"),
        pytest.param(b"[" * 100_000, "32 levels", id="very-deep"),
    ],
)
def test_unreadable_file_names_the_cause(data, cause):
    with pytest.raises(UnreadableFile, match=cause):
        read_json(data)


def test_32_levels_are_allowed():
    assert read_json(b"[" * 32 + b"]" * 32)


def test_file_over_100_mb_is_refused():
    with pytest.raises(UnreadableFile, match="100 MB"):
        read_json(bytes(100 * 2**20 + 1))
