"""What lets another system keep a copy of the stock, and write to it safely. See docs/api.md."""
