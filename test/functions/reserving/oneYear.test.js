import fc from 'fast-check';
import { BLANKS, call, columnOf, pick, selected, sum, withCell } from '../../support/cells';
import { dataTriangle, describeWithData } from '../../support/data';
import { QUARTERLY, rowsOf, total, triangles } from '../../support/triangles';

const cdr = (...args) => call('ACT.RESERVE.CDR', ...args);
const error = (...args) => pick(cdr(...args), 'Total', 'Std error');
const mackError = (...args) => pick(call('ACT.RESERVE.MACK', ...args), 'Total', 'Std error');
const yearly = (...args) => columnOf(cdr(...args, 'show=years'), 'Std error');

describeWithData("against R's ChainLadder 0.2.21, or the paper's formula where it has no answer", () => {
  test('Merz and Wüthrich (2008): by origin, and by future year', () => {
    const rows = dataTriangle('mw2008');
    const years = rowsOf(
      '81080.546787043 52222.0515780573 38517.4943161409 29104.1066076969 10109.0020368121 3876.00931946994 1281.30236068881 399.458398220607',
    );
    expect(columnOf(cdr(rows), 'Std error')).toBeNear(
      rowsOf(
        '0 566.174394880179 1486.56034350983 3923.09860757327 9722.8597627977 28442.621555905 20954.2869729976 28119.3179627347 53320.8210490941',
      ),
    );
    expect(yearly(rows)).toBeNear(years);
    expect(error(rows, 'year=3')).toBeNear(years[0][2]);
    expect(total(cdr(rows), 'Reserve', 'Mack error')).toBeNear([2237826.10691049, 108401.387451036]);
  });

  describe.each(BLANKS)('with blanks as %j', (blank) => {
    const run = (rows) => error(selected(rows, blank, 2, 3));

    test('a zero on the latest diagonal, and fewer origins than ages', () => {
      expect(run(withCell(dataTriangle('raa'), 9, 0, 0))).toBeNear(8030.38376846524);
      expect(run(dataTriangle('raa').slice(0, 9))).toBeNear(8030.38376846524);
    });

    test('more origins than ages', () => {
      expect(run(dataTriangle('raa').map((row) => row.slice(0, 7)))).toBeNear(23636.6162202417);
    });

    test('two origins at the same age are one of twice the size', () => {
      const genins = dataTriangle('genins');
      expect(run([...genins, genins[9]])).toBeNear(run(withCell(genins, 9, 0, 2 * genins[9][0])));
    });
  });
});

test("the years' squared errors add up to Mack's, and the reserve runs off with the payments", () => {
  const options = fc.subarray(['average=simple', 'last=3', 'low=1; sigma=2', 'tail=1.1; tailsigma=2; tailerror=0.03']);
  fc.assert(
    fc.property(triangles, options, (rows, chosen) => {
      expect(Math.hypot(...yearly(rows, ...chosen))).toBeNear(mackError(rows, ...chosen));
      const payments = columnOf(
        call('ACT.RESERVE.PAYMENTS', rows, ...chosen.map((text) => text.split(';')[0])),
        'Payments',
      );
      expect(columnOf(cdr(rows, ...chosen, 'show=years'), 'Opening reserve')).toBeNear(
        payments.map((_, year) => sum(payments.slice(year))),
      );
    }),
  );
});

test.each([
  ['volume', 1],
  ['simple', 0],
  ['regression', 2],
])(
  '%s: it is the first-order effect of the next diagonal on the ultimate, found by moving each new ratio',
  (average, power) => {
    const rows = rowsOf('100 160 176 185 190; 110 150 170 181; 90 140 163; 120 175; 105');
    const steps = call('ACT.RESERVE.MACK', rows, 'show=steps', 'average', average);
    const [factors, sigmas, errors] = ['Factor', 'Sigma', 'Factor error'].map((label) => columnOf(steps, label));
    const ultimate = (moved, by) => {
      const next = rows.map((row) => {
        const step = row.length - 1;
        return step === 4 ? row : [...row, row[step] * (factors[step] + (step === moved ? by : 0))];
      });
      return pick(call('ACT.RESERVE.CHAINLADDER', next, 'average', average), 'Total', 'Ultimate');
    };
    const variances = [0, 1, 2, 3].map((step) => {
      const slope = (ultimate(step, 0.01) - ultimate(step, -0.01)) / 0.02;
      return slope ** 2 * (sigmas[step] ** 2 / rows[4 - step][step] ** power + errors[step] ** 2);
    });
    expect(error(rows, 'average', average)).toBeNear(Math.sqrt(sum(variances)), 1e-9);
  },
);

test('a year is four steps of a quarterly triangle', () => {
  const quarters = yearly(QUARTERLY, 'period=year');
  expect(yearly(QUARTERLY)).toBeNear([Math.hypot(...quarters.slice(0, 4)), Math.hypot(...quarters.slice(4))]);
});
