"""What the reserving scripts share: their triangle, and how they are timed."""
import time
from pathlib import Path

import numpy as np

DATA = Path(__file__).absolute().parents[3] / "shared" / "data" / "triangles"


def gen_ins():
    """Taylor and Ashe (1983), cumulative, with NaN for the future."""
    return np.genfromtxt(DATA / "genins.csv", delimiter=",", skip_header=1)[:, 1:]


def print_median(job, runs):
    """Prints the median time of job(triangle, run) in ms, after as many runs to warm up."""
    base = gen_ins()
    times = []
    for run in range(2 * runs):
        triangle = base * (1 + 1e-6 * run)
        start = time.perf_counter()
        job(triangle, run)
        times.append(time.perf_counter() - start)
    print(1000 * np.median(times[runs:]))
