"""A nightly synchronisation with traglast, to copy and adapt. It needs only Python's standard library.

TRAGLAST_TOKEN=… python sync_client.py https://bridges.example/api/v1/ copy.json [bridges.json]

It sends the list in bridges.json, has what is stale rated, and brings copy.json up to date.
"""

import json
import os
import sys
import time
import uuid
from http.client import HTTPException
from pathlib import Path
from urllib.error import HTTPError
from urllib.request import Request, urlopen

ATTEMPTS = 6
BATCH = 1000


def call(url, body=None):
    """Returns the answer and its headers. All attempts share one key, so that a POST is done once."""
    headers = {"Authorization": f"Bearer {os.environ['TRAGLAST_TOKEN']}"}
    if body is not None:
        headers |= {"Content-Type": "application/json", "Idempotency-Key": str(uuid.uuid4())}
    request = Request(url, None if body is None else json.dumps(body).encode(), headers)
    for attempt in range(ATTEMPTS):
        try:
            with urlopen(request, timeout=300) as response:
                return json.load(response), response.headers
        except HTTPError as error:
            if error.code not in (409, 429, 502, 503, 504):
                sys.exit(f"{url} answered {error.code}: {error.read().decode()}")
            cause, wait = error, int(error.headers.get("Retry-After", 2**attempt))
        except (OSError, HTTPException) as error:
            cause, wait = error, 2**attempt
        time.sleep(wait)
    sys.exit(f"{url} failed {ATTEMPTS} times: {cause}")


def read_list(url):
    """Returns all its rows, and the `modified_since` for next time."""
    rows = []
    while url:
        page, headers = call(url)
        rows += page["results"]
        url = page["next"]
    return rows, headers["Next-Modified-Since"]


def send(api, bridges):
    for start in range(0, len(bridges), BATCH):
        print("Sent:", call(f"{api}bridges/bulk/", bridges[start : start + BATCH])[0])


def rate(api):
    run, headers = call(f"{api}runs/", {"stale": True, "note": "Nightly synchronisation"})
    while run["status"] in ("pending", "running"):
        time.sleep(1)
        run, _ = call(headers["Location"])
    print(f"Run {run['id']}: {run['total']} bridges, {run['failed']} failed")


def fetch(api, file):
    copy = (
        json.loads(file.read_bytes()) if file.exists() else {"since": "1970-01-01T00:00:00Z", "bridges": {}}
    )
    query = f"modified_since={copy['since']}&page_size={BATCH}"
    changed, next_since = read_list(f"{api}bridges/?{query}")
    deleted, _ = read_list(f"{api}deletions/?type=bridge&{query}")
    # By id, since a number can change.
    copy["bridges"] |= {str(bridge["id"]): bridge for bridge in changed}
    for deletion in deleted:
        copy["bridges"].pop(str(deletion["id"]), None)
    # The rows and the time are saved together, or not at all.
    draft = file.with_suffix(".draft")
    draft.write_text(json.dumps({**copy, "since": next_since}))
    draft.replace(file)
    print(f"Fetched: {len(changed)} changed, {len(deleted)} deleted")


if __name__ == "__main__":
    if len(sys.argv) not in (3, 4):
        sys.exit(__doc__)
    address = sys.argv[1].rstrip("/") + "/"
    if sys.argv[3:]:
        send(address, json.loads(Path(sys.argv[3]).read_bytes()))
    rate(address)
    fetch(address, Path(sys.argv[2]))
