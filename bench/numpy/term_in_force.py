"""The job of term.py, on points in force."""
from term import print_median

print_median(in_force=True)
