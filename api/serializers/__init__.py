"""The JSON form of each record. None of them needs a request."""
