"""Speed as multiples of P, the CPU time of PyCBA for one beam envelope. See docs/speed.md."""
