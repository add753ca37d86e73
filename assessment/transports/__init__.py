"""Heavy transports: the library of vehicles, and the pre-check of a vehicle over a list of bridges."""
