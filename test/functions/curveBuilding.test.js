import fc from 'fast-check';
import { BLANKS, call, column, columnOf, notesOf, one, pick, range, refusal, selected, sum } from '../support/cells';
import { DEMONSTRATION, EURO_SWAPS_2025, LONG_SWAPS_2025, quoted } from '../support/quotes';

const fit = (...args) => call('ACT.CURVE.SMITHWILSON', ...args);
const percentsAt = (table, maturities) => maturities.map((maturity) => 100 * pick(table, maturity, 'Spot'));
const qbOf = (table) => table.filter(([item]) => item === 'Qb').map(([, , value]) => value);

const SMALL = quoted('1 1.0, 2 2.0, 3 2.6, 5 3.4');
const EURO = [EURO_SWAPS_2025, 0.033, 'instrument=swap; cra=10bp'];

describe('Smith-Wilson', () => {
  test('four par swaps, against an independent implementation', () => {
    const parameters = fit(SMALL, 0.042, 'instrument=swap; show=parameters');
    expect(pick(parameters, 'Alpha')).toBe(0.080073);
    expect(qbOf(parameters)).toBeWithin([107.857656, -60.994745, 19.415564, -0.299238, -8.733541], 5e-7);
    expect(percentsAt(fit(SMALL, 0.042, 'instrument=swap'), [1, 2, 4, 5, 10, 20, 60, 150])).toBeWithin(
      [1, 2.010101, 3.100569, 3.464018, 4.154616, 4.364846, 4.305411, 4.243019],
      5e-7,
    );
  });

  test('zero rates that converge at the least alpha, at any maturity', () => {
    const maturities = [0.5, 3, 7, 20, 60, 150];
    const table = fit(quoted('1 2.0, 2 2.2, 5 2.5, 10 2.8'), 0.033, 'maturities', [maturities]);
    expect(percentsAt(table, maturities)).toBeWithin([1.925995, 2.32793, 2.64135, 3.016198, 3.190518, 3.255281], 5e-7);
    expect(notesOf(table)).toMatch(/read as zero-coupon[^]*alpha is 0.05,/);
  });

  test('alpha is the least that brings the gap within a basis point', () => {
    expect(pick(fit(...EURO, 'show=parameters'), 'Gap')).toBeLessThanOrEqual(1e-4);
    expect(pick(fit(...EURO, 'show=parameters; alpha=0.073631'), 'Gap')).toBeGreaterThan(1e-4);
  });

  test('the gap is that of the forward intensity at the convergence point', () => {
    const options = 'convergence=10; llp=10';
    const [before, after] = columnOf(fit(...EURO, options, 'maturities', [[19.999, 20.001]]), 'Spot');
    const intensity = (20.001 * Math.log1p(after) - 19.999 * Math.log1p(before)) / 0.002;
    expect(Math.abs(intensity - Math.log(1.033))).toBeWithin(
      pick(fit(...EURO, options, 'show=parameters'), 'Gap'),
      1e-9,
    );
  });

  test('a curve that is flat at the UFR needs no correction', () => {
    expect(columnOf(fit(quoted('1 3.3, 5 3.3, 20 3.3'), 0.033), 'Spot')).toBeNear(range(150).map(() => 0.033));
  });

  test('every swap is repriced, at any coupon frequency and in any order', () => {
    const steps = fc.array(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.integer({ min: -10, max: 10 })), {
      minLength: 2,
      maxLength: 6,
    });
    fc.assert(
      fc.property(steps, fc.constantFrom(1, 2, 4), (changes, frequency) => {
        const quotes = changes.map((_, index) => {
          const past = changes.slice(0, index + 1);
          return [sum(past.map(([years]) => years)), 0.025 + sum(past.map(([, points]) => points)) / 1e4];
        });
        const times = range(24 * frequency, 1).map((coupon) => coupon / frequency);
        const curve = fit(quotes.toReversed(), 0.033, 'instrument=swap', 'frequency', frequency, 'maturities', [times]);
        for (const [maturity, rate] of quotes) {
          const flows = times.filter((time) => time <= maturity).map((time) => rate / frequency + (time === maturity));
          expect(one('ACT.CURVE.PV', column(flows), curve, column(times.slice(0, flows.length)))).toBeNear(1, 1e-9);
        }
      }),
      { numRuns: 25 },
    );
  });

  test('its parameters rebuild it', () => {
    const rebuilt = call('ACT.CURVE.REBUILD', fit(...EURO, 'va=14bp; show=parameters'));
    expect(columnOf(rebuilt, 'Spot')).toEqual(columnOf(fit(...EURO, 'va=14bp'), 'Spot'));
  });

  test.each(BLANKS)('quotes headed Swap, with tenors, and blanks as %j', (blank) => {
    const quotes = [['Tenor', 'Swap rate'], ...SMALL.map(([years, rate]) => [years === 1 ? '12M' : `${years}Y`, rate])];
    expect(pick(fit(selected(quotes, blank, 3, 2), 0.042), 10)).toBeWithin(0.04154616, 5e-9);
  });

  test('a last quote of 0 is never just left out', () => {
    const quotes = [...SMALL, [10, 0]];
    expect(refusal('ACT.CURVE.SMITHWILSON', quotes, 0.042)).toMatch('the rate at maturity 10 is 0');
  });

  test.each([
    [[SMALL, 3.3], "ufr: it holds 3.3. Enter a decimal rate above 0 and at most 0.2: EIOPA's 3.3 is 0.033."],
    [[SMALL, 0.033, 'cra=10'], '10 basis points are 0.001'],
    [[SMALL, 0.033, 'va=0.14'], '10 basis points are 0.001'],
    [[[...SMALL, [2, 0.03]], 0.033], 'maturity 2 comes twice'],
    [[[[0.5, 0.01], ...SMALL], 0.033, 'instrument=swap'], 'maturity 0.5 is not a whole number of coupon periods'],
    [[SMALL, 0.033, 'llp=4'], 'llp: there is no quote at maturity 4'],
    [[quoted('1 2, 9 5, 10 12'), 0.033, 'alpha=0.05'], /discount factor at maturity \d+ is not above 0/],
    [[[['Maturity', 'Forward'], ...SMALL], 0.033], 'headed "Forward"'],
  ])('refusal %#', (args, sentence) => {
    expect(refusal('ACT.CURVE.SMITHWILSON', ...args)).toMatch(sentence);
  });

  test('Qb are no curve, and need their UFR and alpha', () => {
    const qb = [
      ['Time', 'Qb'],
      [1, 0.5],
      [2, -0.25],
    ];
    expect(refusal('ACT.CURVE.DF', qb, 1)).toMatch('ACT.CURVE.REBUILD');
    expect(refusal('ACT.CURVE.REBUILD', qb, 'ufr=3.3%')).toMatch('#N/A parameters: it has no Alpha');
    expect(refusal('ACT.CURVE.REBUILD', fit(...EURO))).toMatch('it is no table of Qb');
    expect(refusal('ACT.CURVE.REBUILD', fit(...EURO, 'show=parameters'), 'alpha=0.1')).toMatch(
      'go with Alpha 0.073632',
    );
  });
});

describe("the method of 2027, against the figures reported for EIOPA's demonstration workbook", () => {
  const { weights: WEIGHTS, maturities: AT, shocked: SHOCKED } = DEMONSTRATION;
  const extrapolate = (...options) =>
    call('ACT.CURVE.EXTRAPOLATE', LONG_SWAPS_2025, 0.033, 'instrument=swap; cra=10bp', 'weights', WEIGHTS, ...options);
  const shock = (curve, direction, ...options) =>
    call('ACT.CURVE.SHOCK', curve, direction, 2027, 'ufr=3.3%', 'weights', WEIGHTS, ...options);

  test.each(['up', 'down'])('the shock %s, from each form that holds the market rates', (direction) => {
    const bootstrapped = call(
      'ACT.CURVE.CONVERT',
      LONG_SWAPS_2025.map(([years, rate]) => [years, rate - 0.001]),
      'par',
      'spot',
    );
    const yearly = call('ACT.CURVE.SPOT', bootstrapped, column(range(50, 1)));
    for (const curve of [
      extrapolate(),
      ...BLANKS.map((blank) =>
        selected(
          extrapolate().map((row) => row.map((cell) => cell || null)),
          blank,
          2,
          2,
        ),
      ),
      bootstrapped,
      yearly,
    ])
      expect(percentsAt(shock(curve, direction), AT)).toBeWithin(SHOCKED[direction], 5e-6);
    expect(notesOf(shock(yearly, direction))).toMatch(/taken for the market's[^]*/);
    expect(notesOf(shock(extrapolate(), direction))).toMatch('unconfirmed in the legal text');
  });

  test('the VA is compounded onto the shocked rates, and enters the last liquid forward rate with its weight', () => {
    const [plain, withVa] = [shock(extrapolate(), 'up'), shock(extrapolate(), 'up', 'withva', extrapolate('va=34bp'))];
    const gap = (maturity) => maturity * Math.log((1 + pick(withVa, maturity)) / (1 + pick(plain, maturity)));
    expect([gap(7), gap(60)]).toBeNear(
      [7, 20 + (0.33 * (1 - Math.exp(-4.4))) / 0.11].map((years) => years * Math.log(1.0034)),
    );
  });

  test('the phase-in of Art. 77a(2)', () => {
    const alphas = (more) =>
      range(7, 2027).map((year) => pick(extrapolate('phasein', year, more, 'show=parameters'), 'Alpha'));
    expect(alphas('')).toEqual([0.2, 0.182, 0.164, 0.146, 0.128, 0.11, 0.11]);
    expect(alphas('alpha=0.4')).toEqual([0.7, 0.64, 0.58, 0.52, 0.46, 0.4, 0.4]);
  });

  test('forty years past the first smoothing point, the UFR has a weight of at least 77.5%', () => {
    const curve = extrapolate('llfr=1%');
    const forward = Math.log1p(one('ACT.CURVE.FORWARD', curve, 20, 'term=40'));
    expect((forward - 0.01) / (Math.log(1.033) - 0.01)).toBeWithin(0.7755, 5e-5);
  });

  test.each([
    [['fsp=18'], 'fsp: there is no liquid rate at maturity 18'],
    [['weights', quoted('20 50, 35 50')], 'weights: there is no liquid rate at maturity 35'],
    [['weights', quoted('20 50, 30 45')], 'weights: they add up to 0.95'],
    [['weights', quoted('15 50, 20 50')], 'maturity 15 is before the first smoothing point'],
    [['phasein=2028; alpha=0.2'], 'no phase-in towards an alpha of 0.2'],
  ])('refuses %j', (options, sentence) => {
    expect(refusal('ACT.CURVE.EXTRAPOLATE', LONG_SWAPS_2025, 0.033, ...options)).toMatch(sentence);
  });
});

describe('the shocks of single rates, worked by hand from Art. 166 and 167', () => {
  const both = (maturity, rate, rules) =>
    ['up', 'down'].map((direction) =>
      pick(
        call(
          'ACT.CURVE.SHOCK',
          [
            ['Maturity', 'Spot'],
            [maturity, rate],
          ],
          direction,
          rules,
        ),
        maturity,
      ),
    );

  test.each([
    [5, 0.025, 2026, [0.03875, 0.0135]],
    [12.5, -0.004, 2026, [0.006, -0.004]],
    [0.5, 0.02, 2026, [0.034, 0.005]],
    [55, 0.05, 2026, [0.0615, 0.03775]],
    [120, 0.06, 2026, [0.072, 0.048]],
    [5, 0.025, 2027, [0.05205, 0.0079]],
    [12.5, -0.008, 2027, [0.0001, -0.01055]],
    [3, -0.008, 2027, [0.00528, -0.0125]],
  ])('at maturity %p, a rate of %p under the rules of %p', (maturity, rate, rules, expected) => {
    expect(both(maturity, rate, rules)).toBeWithin(expected, 5e-7);
  });

  test('the gap to the curve with VA is added unshocked, and a tie rounds as in Excel', () => {
    const table = call(
      'ACT.CURVE.SHOCK',
      [
        ['Maturity', 'Spot'],
        [10, 0.0285],
      ],
      'down',
      2026,
      'withva',
      0.0299,
      'decimals=5',
    );
    expect(pick(table, 10)).toBe(0.02107);
  });

  test.each(BLANKS)('a curve with VA of %j is none, and the VA itself is no curve', (blank) => {
    expect(pick(call('ACT.CURVE.SHOCK', [[0.02, 0.03]], 'up', 2026, 'withva', blank), 1)).toBeNear(0.034);
    for (const basic of [[[0.002, 0.003]], 0.02])
      expect(refusal('ACT.CURVE.SHOCK', basic, 'up', 2026, 'withva=14bp')).toMatch('not the VA itself');
  });

  test('one formula serves both regimes, and the revised rules ask for what they need', () => {
    const options = 'ufr=3.3%; fsp=20; alpha=0.11';
    expect(pick(call('ACT.CURVE.SHOCK', 0.03, 'up', 2026, options), 150)).toBeNear(0.04);
    const far = call('ACT.CURVE.SHOCK', 0.03, 'up', 2027, options);
    expect(one('ACT.CURVE.FORWARD', far, 149)).toBeWithin(0.0345, 1e-7);
    expect(refusal('ACT.CURVE.SHOCK', 0.03, 'up', 2027)).toMatch('ufr: the revised rules extrapolate');
    expect(refusal('ACT.CURVE.SHOCK', [[0.02, 0.02]], 'up', 2027, 'withva', [[0.021, 0.03]])).toMatch(
      'not the basic curve plus one VA',
    );
  });
});
