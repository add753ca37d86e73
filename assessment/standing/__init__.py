"""Where a bridge stands: its class and what that rests on, its target, and the doubts about both.

Each is defined once, as a database expression. So a row, a filter and a count cannot disagree.
`assessment.stock.bridges_with_ratings` puts them on every bridge.
"""
