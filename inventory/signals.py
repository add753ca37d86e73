from django.dispatch import Signal

# Sent within the transaction in which findings have changed what bridges are rated on.
# Its arguments are `bridges` and `by`.
findings_changed = Signal()
# The same for the outlines with a design class that an import has made or changed from a stock list.
outlines_listed = Signal()
