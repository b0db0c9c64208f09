import fc from 'fast-check';
import { notesOf, pick, range, refusal, sum } from '../../support/cells';
import { expectOneFigure, picks, records, scr, table, withEachBlank, withShuffle } from './support';

const HEADER = ['Name', 'Type', 'LGD', 'Step'];
const BY_PD = ['Name', 'Type', 'LGD', 'PD'];

/** Art. 201 as it is printed, pair by pair. */
function varianceByPairs(names) {
  const u = (pd) => pd * (1 - pd);
  const inter = names.map(([a, p]) => sum(names.map(([b, q]) => (u(p) * u(q) * a * b) / (1.25 * (p + q) - p * q))));
  return sum(inter) + sum(names.map(([lgd, pd]) => ((1.5 * u(pd)) / (2.5 - pd)) * lgd ** 2));
}

describe('SCR.DEFAULT', () => {
  test("Art. 189: a savings insurer's bank and receivables", () => {
    const rows = [HEADER, ['Bank', 1, 75, 'A'], [null, 'Type 2', 56]];
    for (const result of withEachBlank(rows, (each) => table('DEFAULT', each, 2020)))
      expect(picks(result, ['Variance', 'Type 1', 'Type 2', 'SCR'])).toBeWithin([2.8111, 5.03, 8.4, 12.62], 0.005);
  });

  test('Art. 200: three deviations, five, then the whole LGD; and Art. 112b', () => {
    const charge = (pd, ...options) => scr('DEFAULT', [BY_PD, ['A', 1, 100, pd]], 2026, ...options);
    expect([charge(0.004), charge(0.004, 'simplified=yes'), charge(0.042)]).toBeWithin([18.94, 31.56, 100], 0.005);
    const result = table('DEFAULT', [HEADER, ['A', 1, 700, 4], ['B', 1, 300, 5]], 2026);
    expect(picks(result, ['Std dev', 'Type 1'])).toBeNear([111.4506443, 557.2532213], 1e-8);
  });

  test('Art. 199(1): a group is one name, with its PD weighted by LGD', () => {
    const rows = records(
      { Name: 'A', Group: 'Total', Type: 1, LGD: 300, PD: 0.001 },
      { Name: 'TOTAL', Type: 1, LGD: 100, PD: 0.005 },
    );
    expect(scr('DEFAULT', rows, 2026)).toBeNear(3 * 400 * Math.sqrt(0.002 * 0.998));
  });

  test('names match whatever their accents and punctuation, but codes keep their numbers apart', () => {
    const names = ['Société Alpha', 'SOCIETE-ALPHA', '1-23', '12-3', 1.1, 11];
    const result = table('DEFAULT', [HEADER, ...names.map((name) => [name, 1, 10, 2])], 2026);
    expect(result.slice(1, 6).map(([name, lgd]) => `${name}: ${lgd}`)).toEqual([
      'Société Alpha: 20',
      '1-23: 10',
      '12-3: 10',
      '1.1: 10',
      '11: 10',
    ]);
  });

  test('a PD of 0 adds no variance, but counts in the total LGD', () => {
    const expected = 3 * 100 * Math.sqrt(0.042 * 0.958);
    const risky = { Name: 'B', Type: 1, LGD: 100, Step: 6 };
    const charges = [{ PD: 0 }, { Step: 'exempt' }].map((safe) =>
      scr('DEFAULT', records(risky, { Name: 'ECB', Type: 1, LGD: 900, ...safe }), 2026),
    );
    expect(charges).toBeNear([expected, expected]);
  });

  test('equals the double sum for 2,000 names, each with its own PD', () => {
    const names = range(2000).map((index) => [1 + ((index * 7919) % 1000), 10 ** (-7 + (6.69 * index) / 2000)]);
    const result = table('DEFAULT', [BY_PD, ...names.map((row, index) => [index + 1, 1, ...row])], 2026);
    expect(pick(result, 'Variance')).toBeNear(varianceByPairs(names), 1e-12);
  });

  test('equals the double sum whatever the order, and never exceeds the LGD', () => {
    const name = fc.tuple(
      fc.integer({ min: 1, max: 1e6 }),
      fc.integer({ min: 1, max: 5e5 }).map((n) => n / 1e6),
    );
    fc.assert(
      fc.property(withShuffle(fc.array(name, { minLength: 1, maxLength: 30 })), ([names, shuffled]) => {
        const result = table('DEFAULT', [BY_PD, ...shuffled.map((row, index) => [`N${index}`, 1, ...row])], 2026);
        expect(pick(result, 'Variance')).toBeNear(varianceByPairs(names), 1e-12);
        expect(pick(result, 'SCR')).toBeLessThanOrEqual(sum(names.map(([lgd]) => lgd)));
      }),
    );
  });

  test('no mix of Step, PD and Solvency ratio gives one figure on the web and another on the desktop', () => {
    const cells = [null, 0, 3];
    for (const [step, pd, ratio] of cells.flatMap((a) =>
      cells.flatMap((b) => [null, 1.4].map((c) => [a, b && 0.003, c])),
    )) {
      const rows = [
        [...HEADER, 'PD', 'Solvency ratio'],
        ['A', 1, 100, step, pd, ratio],
      ];
      expectOneFigure(rows, (each, ...options) => scr('DEFAULT', each, 2026, ...options));
    }
  });

  test.each([
    [['A', 3, 1, 2], 'Type in row 2 holds 3. Enter 1, 2, overdue or defaulted'],
    [['A', 0.1, 1, 2], 'Type in row 2 holds 0.1'],
    [['A', 'overdeu', 1, 2], 'Did you mean "overdue"?'],
    [['A', 1, -1, 2], 'LGD in row 2 holds -1'],
    [['A', 1, 1, null], 'Step in row 2 holds nothing'],
    [['A', 1, 1, 0], 'Step in row 2 is 0'],
    [[null, 1, 1, 2], 'Name in row 2 holds nothing'],
  ])('refuses %j', (row, sentence) => expect(refusal('ACT.SCR.DEFAULT', [HEADER, row], 2026)).toMatch(sentence));
});

describe('SCR.LGD', () => {
  const lgd = (contract, rules = 2026) =>
    pick(table('LGD', records({ Name: 'A', Step: 2, ...contract }), rules), 'A', 'LGD');

  test('feeds SCR.DEFAULT as it stands', () => {
    const contracts = records(
      { Name: 'Re 1', Kind: 'reinsurance', Value: 2000, Mitigation: 800, Collateral: 300, Step: 2 },
      { Name: 'Bank', Kind: 'cash', Value: 600, Step: 3 },
      { Name: 'Re 2', Kind: 'reinsurance', Value: 500, Mitigation: 200, 'Solvency ratio': 1.4 },
      { Name: 'Brokers', Kind: 'overdue receivable', Value: 40 },
      { Name: 'Clients', Kind: 'receivable', Value: 300 },
    );
    for (const result of withEachBlank(contracts, (rows) => table('DEFAULT', table('LGD', rows, 2026), 2026)))
      expect(picks(result, ['Variance', 'Type 1', 'Type 2', 'SCR'])).toBeNear(
        [2394.008009, 146.7858034, 81, 214.3397938],
        1e-8,
      );
    expect(refusal('ACT.SCR.DEFAULT', table('LGD', contracts, 2026), 2027)).toMatch('calculated under other rules');
  });

  test('Art. 192(3) to (3c): derivatives', () => {
    const terms = { Value: 1000, Mitigation: 400, Collateral: 500, 'Market risk': 100, 'Custodian risk': 'yes' };
    const kinds = ['protected cleared derivative', 'cleared derivative', 'margined derivative', 'derivative'];
    expect(kinds.map((Kind) => lgd({ Kind, ...terms }))).toBeNear([216 - 45, 192 - 40, 1080 - 225, 1260 - 0.9 * 360]);
    expect(lgd({ Kind: 'derivative', Value: -500, Mitigation: 100 })).toBe(0);
    expect(pick(table('LGD', records({ Name: 'A', Kind: kinds[0], Value: 1 }), 2026), 'A', 'PD')).toBe(0.00002);
  });

  test('Art. 192(2): a pledged reinsurer needs its F before 2027', () => {
    const contract = { Kind: 'pledged reinsurance', Value: 1000, Collateral: 500 };
    expect([lgd(contract, 2027), lgd({ ...contract, F: 0.18 }), lgd({ ...contract, Collateral: null })]).toBeNear([
      450, 810, 900,
    ]);
    expect(() => lgd(contract)).toThrow('Enter the one that your supervisor expects under F');
  });

  test('mortgages and defaulted loans under both regimes', () => {
    const loans = records(
      { Name: 'Homes', Kind: 'mortgage', Value: 200, Collateral: 270 },
      { Name: 'Bad', Kind: 'defaulted loan', Value: 80, Recoveries: 60 },
    );
    const [before, after] = [2026, 2027].map((rules) => table('LGD', loans, rules));
    expect([pick(before, 'Homes', 'LGD'), ...picks(after, ['Homes', 'Bad'], 'LGD')]).toBeNear([0, 10, 28.8]);
    expect([scr('DEFAULT', before, 2026), scr('DEFAULT', after, 2027)]).toBeNear([0, 30.3]);
    expect(notesOf(table('DEFAULT', before, 2026))).toMatch('bear spread risk instead');
    expect(notesOf(table('DEFAULT', after, 2027))).toMatch(/5% floor.*unconfirmed/);
  });

  test('repos and default funds are of type 1 from 2027, and a guarantee is its nominal less its value', () => {
    const [repo, fund] = [
      { Kind: 'repo', Value: 100, Collateral: 90 },
      { Kind: 'default fund', Value: 100 },
    ];
    expect([
      lgd(repo),
      lgd(repo, 2027),
      lgd(fund, 2027),
      lgd({ Kind: 'guarantee given', Value: 5, Nominal: 100 }),
    ]).toBeNear([100, 10, 18, 95]);
  });

  test('Art. 107: the effect of all treaties is shared by recoverables', () => {
    const rows = records(...[300, 100].map((Value) => ({ Name: `Re ${Value}`, Kind: 'reinsurance', Value, Step: 2 })));
    expect(picks(table('LGD', rows, 2026, 'mitigation=80'), ['Re 300', 'Re 100'], 'Mitigation')).toEqual([60, 20]);
  });
});
