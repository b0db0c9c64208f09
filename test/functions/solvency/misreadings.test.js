import { BLANKS, call, notesOf, pick, refusal, selected } from '../../support/cells';
import { grossAndNet, labelled, records, scr, table, withEachBlank } from './support';

const BOND = { Value: 100, Duration: 5, Step: 2 };
/** Art. 176(3): 1.4% a year at step 2. */
const BOND_CHARGE = 7;

describe('totals within a list', () => {
  const bonds = (...rows) => records(...rows.map(([Name, Value]) => ({ Name, ...BOND, Value })));
  const TWO = [
    ['A', 100],
    ['B', 200],
  ];

  test.each(['Total', 'Total bonds', 'Bonds total', 'Sous-total', 'Subtotal'])('"%s" is not counted twice', (name) => {
    expect(refusal('ACT.SCR.SPREAD', bonds(...TWO, [name, 300]), 2026)).toMatch(/row 4 is a total of the rows above/);
  });

  test.each(['Total', 'Total 2031', 'TotalEnergies'])('"%s" is a bond where it is no sum', (name) => {
    expect(scr('SPREAD', bonds(...TWO, [name, 700]), 2026)).toBeNear(10 * BOND_CHARGE);
  });

  test.each([
    ['PROPERTY', 'Value', {}],
    ['SCENARIOS', 'Base', { Mortality: 400 }],
    ['LAPSE', 'Base', {}],
    ['DEFAULT', 'LGD', { Type: 2 }],
    ['LGD', 'Value', { Kind: 'receivable' }],
  ])('SCR.%s refuses a subtotal too', (name, heading, more) => {
    const rows = [...TWO, ['Total France', 300]].map(([Name, amount]) => ({ Name, [heading]: amount, ...more }));
    expect(refusal(`ACT.SCR.${name}`, records(...rows), 2026)).toMatch(/row 4 is a total/);
  });

  test('a row that is left out as a total gets a note unless it is one', () => {
    const notes = (Value) => notesOf(table('SPREAD', records({ Name: 'A', ...BOND }, { Name: 'Total', Value }), 2026));
    expect([notes(100), notes(250)]).toEqual(['', expect.stringMatching(/row 3 is left out as a total/)]);
  });
});

describe('the headings and kinds of a list of holdings', () => {
  test('kinds under another heading are not all taken for bonds', () => {
    const list = (...kinds) => records(...kinds.map((kind) => ({ ...BOND, 'Asset class': kind })));
    expect(refusal('ACT.SCR.SPREAD', list('bond', 'resecuritisation'), 2026)).toMatch(/"Asset class".*Head it Kind/);
    expect(notesOf(table('SPREAD', list('Banks', 'Real estate'), 2026))).toMatch(/every holding counts as bond/);
    expect(notesOf(table('SPREAD', list('Banks', 'Utilities'), 2026))).toBe('');
  });

  test('Step is read before Rating, and Kind before Type', () => {
    const list = records({ Rating: 'BB', Type: 'fixed rate', ...BOND, Kind: 'bond' });
    expect(withEachBlank(list, (rows) => scr('SPREAD', rows, 2026))).toBeNear(BLANKS.map(() => BOND_CHARGE));
    expect(notesOf(table('SPREAD', list, 2026))).toMatch(/Kind is read, and not Type[^]*Step is read, and not Rating/);
  });

  test.each(['obligations', 'Corporate bonds', 'loans', 'term deposits', "obligation d'entreprise"])(
    'French headings, and the kind "%s"',
    (Nature) => {
      const result = table('SPREAD', records({ Valeur: 100, Durée: 5, Notation: 'A', Nature }), 2027);
      expect(pick(result, 'SCR')).toBeNear(BOND_CHARGE);
      expect(notesOf(result)).toMatch(/Durée is taken to be the modified duration/);
    },
  );

  test('"type 1" is equity only without a duration', () => {
    expect(refusal('ACT.SCR.SPREAD', records({ ...BOND, Kind: 'type 1' }), 2026)).toMatch(/may be a securitisation/);
    const shares = records({ Kind: 'type 1', Value: 100 }, { Kind: 'strategic type 1', Value: 100 });
    expect(scr('EQUITY', shares, 0.01, 2026)).toBeNear(40 + 22);
  });

  test.each([
    [{ Kind: 'EEA government', Currency: 'USD' }, /in USD bears no charge/],
    [{ Kind: 'EEA government', Currency: 'SEK' }, /^$/],
    [{ Kind: 'mortgage' }, /If it fails Art. 191/],
  ])('a relief that may not be due is noted: %j', (more, note) => {
    expect(notesOf(table('SPREAD', records({ ...BOND, ...more }), 2026))).toMatch(note);
  });

  test.each([
    ['SCR.CURRENCY', { Kind: 'liability', Value: -100, Currency: 'USD' }, [2026]],
    ['SCR.CURRENCY', { Currency: 'USD', Assets: 100, Liabilities: -100 }, [2026]],
    ['SCR.INTEREST', { Year: 1, Assets: 100, Liabilities: -100 }, [2026, 'curve', 0.03]],
    ['SII.BALANCESHEET', { Item: 'Provisions', Side: 'liability', Value: -9, 'Tax value': -9 }, [0.25, 2026]],
  ])('%s notes a negative liability in %j', (name, row, rest) => {
    expect(notesOf(call(`ACT.${name}`, records(row), ...rest))).toMatch(/a negative one counts as an asset/);
  });
});

describe('a group that is given on one row of a company', () => {
  const rows = (key, more) => [
    { [key]: 'Alpha Bank', ...more },
    { [key]: 'ALPHA BANK', Group: 'Alpha', ...more },
  ];

  test.each(BLANKS)('makes one single name of them all, with blanks as %j', (blank) => {
    const holdings = selected(records(...rows('Issuer', BOND)), blank);
    expect(scr('CONCENTRATION', holdings, 2026, 'assets=1000')).toBeNear(0.21 * (200 - 30));
    const exposures = selected(records(...rows('Name', { Type: 1, LGD: 100, Step: 2 })), blank);
    expect(scr('DEFAULT', exposures, 2026)).toBeNear(3 * 200 * Math.sqrt(0.0005 * 0.9995));
  });

  test('is asked for where the company is in two', () => {
    const holdings = records(...rows('Issuer', BOND), { Issuer: 'Alpha Bank', Group: 'Beta', ...BOND });
    expect(refusal('ACT.SCR.CONCENTRATION', holdings, 2026)).toMatch(/Group in row 2 .* Alpha or Beta/);
  });
});

describe('figures that the rules do not allow', () => {
  test('a PD in percent', () => {
    const bank = (PD) => records({ Name: 'Bank', Type: 1, LGD: 100, PD });
    expect(refusal('ACT.SCR.DEFAULT', bank(1), 2026)).toMatch(/PD in row 2 holds 1\./);
    expect(notesOf(table('DEFAULT', bank(0.24), 2026))).toMatch(/above 4.2%/);
    expect(notesOf(table('DEFAULT', bank(0.042), 2026))).toBe('');
  });

  test('Annex III: a DIV below that of an even spread over 18 regions', () => {
    const volumes = (DIV) => records({ Segment: 'NL2', Premium: 1000, Reserve: 0, DIV });
    expect(refusal('ACT.SCR.PREMIUMRESERVE', volumes(0.01), 2026)).toMatch(/DIV in row 2 holds 0.01/);
    expect(scr('PREMIUMRESERVE', volumes(1 / 18), 2026)).toBeNear(3 * 80 * (0.75 + 0.25 / 18));
  });

  test('Art. 206(2): discretionary benefits absorb no non-life charge', () => {
    const charges = grossAndNet({ Life: [400, 0], 'Non-life': [300, 100], Operational: [10, null], FDB: [999, null] });
    const result = table('TOTAL', charges, 2026);
    expect(pick(result, 'Adjustment TP')).toBeNear(300 - 500);
    expect(notesOf(result)).toMatch(/Non-life keeps its gross value/);
  });

  test.each([
    ['SCR.LGD', [{ Name: 'Bank', Kind: 'cash', Value: 100, Collateral: 50, Step: 2 }], /does not lower the LGD/],
    ['SCR.NATCAT', [{ Peril: 'flood', Country: 'FR', 'Sum insured': 1e6, Recoveries: 9 }], /one scenario only/],
    ['SCR.MANMADE', [1, 2].map((Amount) => ({ Risk: 'Other liability', Amount, Recoveries: 1 })), /count once/],
  ])('%s says what it does not use', (name, rows, note) => {
    expect(notesOf(call(`ACT.${name}`, records(...rows), 2026))).toMatch(note);
  });
});

describe('from the modules to the MCR', () => {
  const MOTOR = { Segment: 'NL2', Provisions: 4000, Premium: 4000 };
  const CHARGES = labelled({ 'Life underwriting risk': 300, 'Risque de souscription non-vie': 400, Operational: 40 });

  test('the labels of the reporting forms, and S.25.01 as the SCR', () => {
    const form = table('TOTAL', CHARGES, 2026, 'show=qrt');
    expect(pick(call('ACT.SII.MCR', records(MOTOR), form, 10, 2026), 'MCR')).toBeNear(0.45 * 540);
    expect(scr('MARKET', labelled({ 'Equity risk': 30, 'Risque de concentration': 40 }), 2026)).toBeNear(50);
  });

  test('the result of one module does not pass for the SCR', () => {
    const life = table('LIFE', labelled({ Lapse: 10 }), 2026);
    expect(refusal('ACT.SII.MCR', records(MOTOR), life, 10, 2026)).toMatch(/scr: .* result of SCR.TOTAL/);
    expect(refusal('ACT.SII.COVERAGE', labelled({ 'Tier 1': 99 }), life, 5, 2026)).toMatch(/scr: .* SCR.TOTAL/);
  });

  test('Art. 251: a negative life part is noted', () => {
    const result = call('ACT.SII.MCR', records(MOTOR, { Segment: 'FDB', Provisions: 1000 }), 1500, 10, 2026);
    expect(pick(result, 'MCR')).toBeNear(600 - 52);
    expect(notesOf(result)).toMatch(/life part of the linear MCR negative/);
  });

  const balance = (Item) =>
    records(
      { Item: 'Investments', Side: 'asset', Value: 1000, 'Tax value': 1000 },
      { Item, Side: 'asset', Value: 40, 'Tax value': 0 },
    );

  test.each(['Net deferred tax assets', "Actifs d'impôts différés", 'DTA'])('"%s" is tier 3, and not taxed', (name) => {
    const result = call('ACT.SII.BALANCESHEET', balance(name), 0.25, 2026);
    expect([pick(result, 'Tier 1 unrestricted'), pick(result, 'Tier 3')]).toEqual([1000, 40]);
  });

  test.each(['Sous-total', 'Assets total'])('"%s" is no item of a balance sheet', (name) => {
    expect(refusal('ACT.SII.BALANCESHEET', balance(name), 0.25, 2026)).toMatch(/count its items twice/);
  });
});
