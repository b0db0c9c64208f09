"""The ODP bootstrap of England and Verrall on a square triangle, with all simulations in one array."""
import numpy as np

from triangles import print_median


def bootstrap(triangle, simulations, seed):
    size = len(triangle)
    origins = np.arange(size)
    ages = origins[::-1]
    past = ~np.isnan(triangle)
    linked = past[:, 1:]

    def factors_of(cumulative):
        return (cumulative[..., 1:] * linked).sum(-2) / (cumulative[..., :-1] * linked).sum(-2)

    known = np.nan_to_num(triangle)
    growth = np.append(1, np.cumprod(factors_of(known)))
    fitted = np.diff(np.outer(known[origins, ages] / growth[ages], growth), prepend=0)[past]
    spreads = np.sqrt(np.abs(fitted))
    residuals = (np.diff(known, prepend=0)[past] - fitted) / spreads
    freedom = len(fitted) - (2 * size - 1)
    scale = residuals @ residuals / freedom
    pool = residuals * np.sqrt(len(fitted) / freedom)

    random = np.random.default_rng(seed)
    pseudo = np.zeros((simulations, size, size))
    pseudo[:, past] = fitted + spreads * random.choice(pool, (simulations, len(fitted)))
    pseudo = pseudo.cumsum(2)
    growths = np.concatenate([np.ones((simulations, 1)), factors_of(pseudo).cumprod(1)], axis=1)
    levels = pseudo[:, origins, ages] / growths[:, ages]

    rows, steps = np.nonzero(~linked)
    means = levels[:, rows] * np.diff(growths)[:, steps]
    payments = np.sign(means) * random.gamma(np.abs(means) / scale, scale)
    reserves = payments @ np.column_stack([rows[:, None] == origins, np.ones(len(rows))])
    return reserves.mean(0), reserves.std(0, ddof=1), np.quantile(reserves, [0.75, 0.95, 0.995], axis=0)


if __name__ == "__main__":
    print_median(lambda triangle, run: bootstrap(triangle, 10_000, run), 9)
