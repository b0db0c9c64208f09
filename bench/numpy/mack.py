"""Mack (1993) on a square triangle: reserves and standard errors, by origin and in total."""
import numpy as np

from triangles import print_median


def mack(triangle):
    size = len(triangle)
    ages = np.arange(size - 1, -1, -1)
    linked = ~np.isnan(triangle[:, 1:])
    opening = np.where(linked, triangle[:, :-1], 0)
    closing = np.where(linked, triangle[:, 1:], 0)
    volumes = opening.sum(0)
    factors = closing.sum(0) / volumes

    squares = np.where(linked, (closing - factors * opening) ** 2 / triangle[:, :-1], 0).sum(0)
    variances = squares / np.maximum(linked.sum(0) - 1, 1)
    variances[-1] = min(variances[-2] ** 2 / variances[-3], variances[-3], variances[-2])

    to_ultimate = np.append(np.cumprod(factors[::-1])[::-1], 1)
    latest = triangle[np.arange(size), ages]
    ultimates = latest * to_ultimate[ages]
    relative = variances / factors**2
    ahead = ~linked
    process = ultimates * (ahead @ (relative * to_ultimate[:-1]))
    parameter = ultimates**2 * (ahead @ (relative / volumes))
    total_parameter = (ultimates @ ahead) ** 2 @ (relative / volumes)

    process = np.append(process, process.sum())
    parameter = np.append(parameter, total_parameter)
    reserves = ultimates - latest
    return np.append(reserves, reserves.sum()), np.sqrt(process + parameter), np.sqrt(process), np.sqrt(parameter)


if __name__ == "__main__":
    print_median(lambda triangle, run: mack(triangle), 2000)
