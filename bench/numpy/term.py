"""Term life over 240 months: flows by month, and the best estimate and variance of each model point.

The points and the basis are those of cases/protection.js. Each month is a few operations on vectors of all the
points.
"""
import time

import numpy as np

MONTHS = 240
AGES = np.arange(130)
YEARLY_DEATHS = 1 - np.exp(-(0.00022 + 2.7e-6 * 1.124**AGES * 0.124 / np.log(1.124)))
SPOT = 0.02 + 0.0003 * np.arange(40)
LAPSES = np.array([0.1, 0.08, 0.06, 0.04, 0.02])


def model_points(count, run, in_force):
    point = np.arange(count)
    sum_insured = (10_000 + 7919 * point % 990_000) * (1 + 1e-6 * run)
    return {
        "policies": 1.0 + point % 97,
        "age": 20 + point % 41,
        "age2": np.where(in_force & (point % 3 == 0), 20 + point % 37, 0),
        "sum_insured": sum_insured,
        "decreases": point % 2 == 1,
        "elapsed": np.where(in_force, point % 127, 0),
        "premium": 0.004 * sum_insured,
    }


def project(policies, age, age2, sum_insured, decreases, elapsed, premium):
    month = np.arange(12)
    monthly = (YEARLY_DEATHS[:, None] / (12 - month * YEARLY_DEATHS[:, None])).ravel()
    survives = np.concatenate([1 - monthly, np.ones(2 * MONTHS)])
    stays = (1 - LAPSES[np.minimum(np.arange(2 * MONTHS) // 12, 4)]) ** (1 / 12)
    years = np.arange(41)
    discount = np.exp(-np.interp(np.arange(MONTHS + 1) / 12, years, years * np.log1p(np.append(0, SPOT))))
    expense = 5 * 1.02 ** (np.arange(MONTHS) / 12)
    balance = 1 - 1.04 ** (-np.arange(2 * MONTHS) / 12)

    any_joint, any_in_force = age2.any(), elapsed.any()
    first = 12 * age + elapsed
    second = np.where(age2 > 0, 12 * age2 + elapsed, len(monthly))
    level = np.where(decreases, 0, sum_insured)
    loan = np.where(decreases, sum_insured / balance[MONTHS + elapsed], 0)
    instalment = premium / 12
    renewal = 0.025 * instalment
    kept = instalment - renewal

    flows = np.zeros((MONTHS, 8))
    in_force = np.ones(len(age))
    outgo = np.where(elapsed == 0, 300.0, 0)
    flows[0, 3] = policies @ outgo
    mean, square = np.zeros(len(age)), np.zeros(len(age))
    for now in range(MONTHS):
        count = policies * in_force
        if now < 12:
            initial = np.where(elapsed + now < 12, 0.6 * instalment, 0)
            renewal = np.where(elapsed + now < 12, 0, 0.025 * instalment)
            kept = instalment - initial - renewal
            flows[now, 3] += count @ initial
        elif now == 12:
            renewal = 0.025 * instalment
            kept = instalment - renewal
        alive = in_force * survives[now:].take(first)
        if any_joint:
            alive *= survives[now:].take(second)
        deaths = in_force - alive
        staying = stays[now:].take(elapsed) if any_in_force else stays[now]
        in_force = alive * (staying if now < MONTHS - 1 else 0)
        leavers = alive - in_force
        cover = level + loan * balance[MONTHS - now]
        flows[now, :3] = count @ instalment, count @ renewal, count.sum() * expense[now]
        flows[now, 4:] = (policies * deaths) @ cover, count @ cover, policies @ deaths, policies @ leavers

        outgo += (expense[now] - kept) * discount[now]
        on_death = outgo + cover * discount[now + 1]
        by_death, by_leaving = deaths * on_death, leavers * outgo
        mean += by_death + by_leaving
        square += by_death * on_death + by_leaving * outgo
    return flows, policies * mean, policies * (square - mean * mean)


def print_median(in_force):
    times = []
    for run in range(20):
        points = model_points(10_000, run, in_force)
        start = time.perf_counter()
        project(**points)
        times.append(time.perf_counter() - start)
    print(1000 * np.median(times[5:]))


if __name__ == "__main__":
    print_median(in_force=False)
