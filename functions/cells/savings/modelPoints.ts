import { MissingDataError } from '../../../src/errors';
import { mortalityOf, type MortalityTable } from '../../../src/mortality/table';
import type { ModelPoint } from '../../../src/savings/company';
import { floorOf } from '../../../src/savings/model/cohort';
import { isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { listed } from '../labels';
import { CALENDAR_YEAR, share, type Bounds } from '../numbers';
import { readRecords, type RecordRow, type Records } from '../records';
import { nameIn } from '../solvency/rows';
import { words } from '../solvency/vocabulary';
import { AMOUNT, CHARGED, INTEREST, yearlyRate } from './bounds';

const COLUMNS = {
  name: ['Name', 'Model point', 'Nom'],
  range: ['Range', 'Product range', 'Segment', 'Gamme'],
  policies: ['Policies', 'Count', 'Contrats', 'Nombre de contrats'],
  euro: ['Euro reserve', 'Euro reserves', 'Euro', 'Euro PM', 'PM', 'PM euro', 'PM euros', 'Provision mathématique'],
  linked: ['Unit-linked reserve', 'Unit-linked reserves', 'Unit-linked', 'UC', 'UC PM', 'PM UC', 'Unités de compte'],
  age: ['Age'],
  born: ['Born', 'Year of birth', 'Année de naissance', 'Génération'],
  mortality: ['Mortality factor', 'Coefficient de mortalité'],
  duration: ['Duration', 'Ancienneté'],
  lapse: ['Structural lapse', 'Lapse', 'Rachat structurel', 'Rachats structurels'],
  guarantee: ['Guarantee', 'Guaranteed rate', 'TMG', 'Taux garanti', 'Taux minimum garanti'],
  basis: ['Basis', 'Guarantee basis', 'Base de la garantie'],
  indexation: ['Indexation', 'TME share', 'Part du TME'],
  loading: ['Loading', 'Euro loading', 'Chargement', 'Chargement euro', 'Chargement sur encours'],
  linkedLoading: ['Unit-linked loading', 'UC loading', 'Chargement UC'],
  creditedRate: ['Credited rate', 'Last credited rate', 'Taux servi'],
  offset: ['Offset', 'Marge de lissage'],
  smoothing: ['Smoothing', 'Lissage'],
  up: ['Smoothing up', 'Lissage à la hausse'],
  down: ['Smoothing down', 'Lissage à la baisse'],
} as const;

type Key = keyof typeof COLUMNS;

export const POINTS_ACCEPTED =
  'records with Euro reserve, Age, Guarantee, Loading, Credited rate and Smoothing (or Smoothing up and Smoothing down); ' +
  'optionally Name, Range, Policies, Unit-linked reserve, Unit-linked loading, Basis (net or gross), Indexation, Offset, ' +
  'Duration, Structural lapse, Born and Mortality factor';

const MOST_POINTS = 20_000;

/** Whatever remains at this age is paid out. */
const LAST_AGE = 120;

const AGE: Bounds = { wanted: `an age from 1 to ${LAST_AGE - 1}`, allows: (age) => age >= 1 && age <= LAST_AGE - 1 };
const DURATION: Bounds = { wanted: 'a number of years from 0 to 120', allows: (years) => years >= 0 && years <= 120 };
const FACTOR: Bounds = {
  wanted: 'a factor above 0 and up to 10, such as 0.9 or 90%',
  allows: (factor) => factor > 0 && factor <= 10,
};
const SMOOTHING = yearlyRate(0, 0.1);
const BASES = words(['net', 'gross'], { net: 'nette', gross: 'brut|brute' }, { noun: 'basis' });

/** Where the structural lapse comes from, if not from each model point: one rate, or rates by policy year from 1. */
export type LapseSource = { flat: number } | { byPolicyYear: readonly number[] } | undefined;

export interface PointBasis {
  mortality: MortalityTable;
  lapses: LapseSource;
  /** Death rates must reach this far. Those after it are taken as far as the table has them. */
  years: number;
}

function remembered<Value>(): (key: string, make: () => Value) => Value {
  const known = new Map<string, Value>();
  return (key, make) => {
    const value = known.get(key) ?? make();
    known.set(key, value);
    return value;
  };
}

/** By projection year, at the age at its start, until everybody has left. */
function deathRates({ mortality, years }: PointBasis, age: number, born: number | undefined, factor: number): number[] {
  const rateAt = mortalityOf(mortality, { born }, 'table');
  const rates: number[] = [];
  try {
    for (let reached = age; rates.at(-1) !== 1; reached++) {
      const rate = reached === LAST_AGE - 1 ? 1 : rateAt(reached);
      rates.push(rate === 1 ? 1 : Math.min(1, factor * rate));
    }
  } catch (error) {
    if (!(error instanceof MissingDataError) || rates.length < years) throw error;
  }
  return rates;
}

function deathsReader(input: Input, records: Records<Key>, basis: PointBasis): (row: RecordRow<Key>) => number[] {
  const needsBirth = basis.mortality.kind === 'generational' || basis.mortality.kind === 'calendar';
  if (needsBirth && !records.has('born'))
    input.missing('the mortality table needs the year of birth. Add a column Born.');
  const once = remembered<number[]>();
  return (row) => {
    const given = row.number('age', AGE);
    const age = Math.round(given);
    if (age !== given) input.call.note(`${input.name}: ages are rounded to whole years.`);
    const born = needsBirth ? row.number('born', CALENDAR_YEAR) : undefined;
    const factor = row.override('mortality', FACTOR) ?? 1;
    return once(`${age} ${born} ${factor}`, () => deathRates(basis, age, born, factor));
  };
}

function lapsesReader(input: Input, records: Records<Key>, source: LapseSource): (row: RecordRow<Key>) => number[] {
  const once = remembered<number[]>();
  const flat = (rate: number): number[] => once(String(rate), () => [rate]);
  if (records.has('lapse')) {
    if (source && !('flat' in source && source.flat === 0))
      input.refuse('it has a column Structural lapse, and so do the assumptions or the option lapses. Keep one.');
    return (row) => flat(row.amount('lapse', share));
  }
  if (!source)
    input.missing(
      'there is no structural lapse. Add Structural lapse to it or to the assumptions, or the option lapses.',
    );
  if ('flat' in source) {
    if (source.flat === 0) input.call.note('Structural lapse is 0, which may be a blank cell.');
    return () => flat(source.flat);
  }
  if (!records.has('duration')) input.missing('the option lapses is by policy year. Add a column Duration.');
  const rates = source.byPolicyYear;
  return (row) => {
    const elapsed = Math.min(Math.floor(row.amount('duration', DURATION)), rates.length - 1);
    return once(String(elapsed), () => rates.slice(elapsed));
  };
}

export function readModelPoints(input: Input, basis: PointBasis): ModelPoint[] {
  const records = readRecords(input, COLUMNS, [
    ['euro'],
    ['age'],
    ['guarantee'],
    ['loading'],
    ['creditedRate'],
    ['smoothing', 'up'],
    ['smoothing', 'down'],
  ]);
  if (records.lines.length > MOST_POINTS)
    input.refuse(`it has ${records.lines.length} model points. Group them into ${MOST_POINTS} or fewer.`);
  if (records.has('smoothing') && (records.has('up') || records.has('down')))
    input.refuse('it has Smoothing beside Smoothing up or Smoothing down. Keep the one, or the two.');
  if (records.skipped.length > 0) input.call.note(`${input.name}: ${listed(records.skipped, 'and')} is not read.`);
  const deathsOf = deathsReader(input, records, basis);
  const lapsesOf = lapsesReader(input, records, basis.lapses);

  const points = records.rows.flatMap((row, index): ModelPoint[] => {
    const [euro, linked] = [row.amount('euro', AMOUNT), row.amount('linked', AMOUNT)];
    if (euro + linked === 0) return [];
    const isGross =
      !isBlankOrZero(row.cell('basis')) && BASES.read(input, row.cell('basis'), row.place('basis')) === 'gross';
    const [guarantee, loading] = [row.amount('guarantee', INTEREST), row.amount('loading', CHARGED)];
    // No saver was credited less than the guarantee.
    const creditedRate = Math.max(row.amount('creditedRate', INTEREST), floorOf({ isGross, loading }, guarantee));
    const point: ModelPoint = {
      name: nameIn(input, row, 'name') || String(index + 1),
      range: nameIn(input, row, 'range'),
      policies: row.amount('policies', AMOUNT),
      euro,
      linked,
      guarantee,
      isGross,
      indexation: row.amount('indexation', share),
      loading,
      linkedLoading: row.amount('linkedLoading', CHARGED),
      creditedRate,
      servedRate: creditedRate,
      offset: row.amount('offset', yearlyRate(-0.1, 0.1)),
      up: row.amount(records.has('up') ? 'up' : 'smoothing', SMOOTHING),
      down: row.amount(records.has('down') ? 'down' : 'smoothing', SMOOTHING),
      deaths: deathsOf(row),
      lapses: lapsesOf(row),
    };
    return [point];
  });
  if (points.length === 0)
    input.missing('every reserve is 0. Give the accounts under Euro reserve or Unit-linked reserve.');
  if (!records.has('linkedLoading') && points.some(({ linked }) => linked > 0))
    input.missing('it has unit-linked reserves and no column Unit-linked loading. Add one, even of zeros.');
  return points;
}
