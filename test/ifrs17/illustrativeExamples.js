// The inputs of IFRS 17's Illustrative Examples. Those of 9 and 10 are not confirmed as the IASB's.
import { gmm, paa, records, reinsurance, threeYears, vfa, yearly } from './tables';

/** Examples 2 and 3, with an investment component of 100: year 2's claims, and its closing estimate and risk adjustment. */
export function example3(claims, estimate, risk) {
  const flows = threeYears(900, 100, 120, { 'Investment component': [0, 100, 100, 100] });
  return gmm(
    flows,
    0.05,
    'actual',
    records({ Period: 2, Claims: claims - 100 }),
    'revised',
    yearly({
      Period: 2,
      Premiums: 0,
      Claims: [0, estimate - 100],
      'Investment component': [0, 100],
      'Coverage units': [0, 1],
      'Risk adjustment': [risk],
    }),
  );
}

export function example6() {
  // Each account bears 3% at the start of a year and then earns the credited rate. Two holders die at each year end.
  const paid = (...credited) =>
    credited.map(
      (_, year) =>
        (year < 2 ? 2 : 196) * credited.slice(0, year + 1).reduce((account, rate) => account * 0.97 * (1 + rate), 15),
    );
  const estimate = (amounts, from, others) =>
    yearly({
      Premiums: [from === 0 ? 3000 : 0],
      'Investment component': [0, ...amounts.slice(from)],
      'Coverage units': [0, ...[200, 198, 196].slice(from)],
      'Risk adjustment': [30, 20, 10].slice(from),
      ...others,
    });
  const chosen = paid(0.08, 0.06, 0.06);
  return gmm(
    estimate(paid(0.08, 0.08, 0.08), 0),
    0.1,
    ...['accretion', 0.04, 'current', records({ Period: 2, Spot: 0.07 })],
    ...['financial', estimate(paid(0.08, 0.05, 0.05), 1, { Period: 2 }), 'revised', estimate(chosen, 2, { Period: 2 })],
    ...['actual', records({ Period: 2, 'Investment component': chosen[1] })],
  );
}

export const example7 = () => gmm(threeYears(900, 200, 15, { Acquisition: [90] }), 0);

export function example8(...options) {
  const revised = yearly({
    Period: 2,
    Premiums: 0,
    Claims: [0, 100],
    'Coverage units': [0, 1],
    'Risk adjustment': [80],
  });
  return gmm(threeYears(800, 400, 240), 0.05, 'revised', revised, ...options);
}

export const GAINS = [1500, 16008.3 * 0.08, 16772.04 * 0.1];

export function example9() {
  // Accounts of 150 grow, bear 2%, and pay one death a year. The guarantee's value is an input, so each estimate is one
  // amount at a rate of 0, after the next year's death.
  const estimate = (period, value, [claim, account], risks, units) =>
    yearly({
      ...(period ? { Period: period } : {}),
      Premiums: [period ? 0 : 15000],
      Claims: [0, claim],
      'Investment component': units.length > 1 ? [0, account, value - claim - account] : [0, value],
      'Coverage units': [0, ...units],
      'Risk adjustment': risks,
    });
  const second = 161.7 * 1.08 * 0.98;
  return vfa(
    estimate(0, 14180, [8.3, 161.7], [25, 13, 5], [100, 99, 98]),
    0,
    records({ Period: [1, 2, 3], 'Fair value gain': GAINS }),
    'revised',
    [...estimate(1, 15413, [0, second], [13, 5], [99, 98]), ...estimate(2, 16456, [0], [5], [98]).slice(1)],
    'actual',
    records({ Period: 3, 'Investment component': (16772.04 + GAINS[2]) * 0.98 }),
  );
}

export function example10() {
  return paa(
    records({ Time: [0, 10 / 12], Premiums: [1220], Acquisition: [20], 'Coverage units': [1] }),
    0,
    'period=half; amortise=expense',
    'incurred',
    records({ Period: [1, 2], Time: [8 / 12, 2 / 12], Payments: [600, 1000] }),
    'actual',
    records({ Period: [1, 2, 3], Claims: [0, 0, 1070], 'LIC risk adjustment': [36, 60, 0] }),
  );
}

/** Examples 12A and 12B, by the rise in the underlying claims. */
export function example12(rise) {
  // The change comes at the end of a year without cover, so that nothing is released.
  const later = (claims) => yearly({ Claims: [0, 0, claims], 'Coverage units': [0, 0, 1] });
  const close = (claims, csm, revised) => [
    'opening',
    records({ CSM: csm }),
    'revised',
    yearly({ Claims: [0, claims + revised], 'Coverage units': [0, 1] }),
    'periods=1',
  ];
  const underlying = gmm(later(300), 0, ...close(300, 100, rise));
  return reinsurance(later(90), 0, ...close(90, -25, 0.3 * rise), 'underlying', underlying, 'share=30%');
}

export function example12C() {
  const underlying = gmm(threeYears(210, 100, 0), 0);
  return reinsurance(threeYears(315, 90, 0), 0, 'underlying', underlying, 'share=30%');
}
