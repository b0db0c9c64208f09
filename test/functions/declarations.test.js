import fc from 'fast-check';
import { answer } from '../../functions/answer';
import { AREAS, FUNCTIONS } from '../../functions/registry';
import { BLANKS, call, pick, refusal, selected, withCell } from '../support/cells';

test.each(Object.entries(AREAS))('the arguments in %s are those that formulas rely on', (area, { module }) => {
  const signatures = Object.values(module).map(({ name, args }) => [name, Object.keys(args).join(', ')]);
  expect(Object.fromEntries(signatures)).toEqual(require(`./signatures/${area.toLowerCase()}.json`));
});

describe.each(FUNCTIONS.map((each) => [each.name, each]))('%s', (name, declared) => {
  const { args, pick: labels, gives } = declared.example;

  test('gives what its example says', () => {
    const result = call(`ACT.${name}`, ...args);
    const figure = labels ? pick(result, ...labels) : result[0][0];
    const decimals = String(gives).split('.')[1]?.length ?? 9;
    expect(typeof figure === 'number' ? Number(figure.toFixed(decimals)) : figure).toBe(gives);
  });

  // A range's shape is part of its hash.
  (name === 'AUDIT.HASH' ? [] : BLANKS).forEach((blank) =>
    test(`gives the same from generous ranges, with blanks as ${JSON.stringify(blank)}`, () => {
      const asRange = (arg) =>
        (Array.isArray(arg) ? arg : [[arg]]).map((row) => row.map((cell) => (cell === '' ? null : cell)));
      expect(call(name, ...args.map((arg) => selected(asRange(arg), blank, 3, 3)))).toEqual(call(name, ...args));
    }),
  );

  test('answers a stray value anywhere with a rectangle of finite cells, or a sentence about an argument', () => {
    const stray = fc.constantFrom(
      ...BLANKS,
      true,
      'text',
      '12',
      '#N/A',
      '#REF!',
      -1,
      0.5,
      1e308,
      -1e308,
      1e-300,
      2025,
      'Total',
    );
    fc.assert(
      fc.property(
        fc.array(fc.tuple(fc.nat(), fc.nat(), fc.nat(), stray), { minLength: 1, maxLength: 4 }),
        (changes) => {
          const given = args.map((arg) => (Array.isArray(arg) ? arg : [[arg]]));
          for (const [position, row, column, value] of changes) {
            const rows = given[position % given.length];
            given[position % given.length] = withCell(rows, row % rows.length, column % rows[0].length, value);
          }
          const outcome = answer(declared, given);
          const names = [...Object.keys(declared.args), ...Object.keys(declared.options ?? {}), 'options'].join('|');
          if (outcome.error)
            expect(outcome.message).toMatch(
              new RegExp(`^((${names}): |the arguments lead to a figure too large)(?!.*(undefined|NaN)).*[.?]$`),
            );
          else
            expect(
              outcome.value.flat().filter((cell) => cell === null || Number.isNaN(cell) || /undefined|NaN/.test(cell)),
            ).toEqual([]);
        },
      ),
      { numRuns: 400 },
    );
  });
});

describe('call', () => {
  test('takes any letter case, and always returns rows', () => {
    expect(call('act.curve.df', 1, 1)).toEqual([[0.5]]);
  });

  test('offers the nearest function', () => {
    expect(refusal('ACT.MACKK', 1)).toBe('#NAME? There is no function ACT.MACKK. Did you mean "ACT.RESERVE.MACK"?');
  });

  test.each([[NaN], [Infinity], [new Date(0)], [{}], [[[[1]]]]])('refuses %p, which no cell holds', (value) => {
    expect(refusal('ACT.CURVE.DF', 0.02, value)).toMatch(/^#VALUE! times: row 1, column 1 holds/);
  });

  test('refuses an empty range', () => {
    expect(refusal('ACT.RESERVE.MACK', [])).toMatch('triangle: it holds no amount');
    expect(refusal('ACT.CURVE.DF', [[]], 1)).toMatch('curve: it holds nothing');
  });

  test('leaves its arguments as they were', () => {
    const frozen = (rows) => Object.freeze(rows.map(Object.freeze));
    expect(
      call(
        'ACT.CURVE.PV',
        frozen([
          [2, 8],
          [1, 2],
        ]),
        frozen([
          [2, 1],
          [1, 1],
          [3, 1],
        ]),
        'end',
      ),
    ).toEqual([[3]]);
  });
});
