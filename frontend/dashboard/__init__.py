"""The start page: the figures of a selection as tiles and charts, and the bridges to look at first."""
