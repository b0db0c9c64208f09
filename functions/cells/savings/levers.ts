import { sumOf } from '../../../src/numerics/vector';
import { ASSET_CLASSES } from '../../../src/savings/company';
import { NO_LEVER, STANDARD_LEVERS, type Actions, type Lever } from '../../../src/savings/orsa/levers';
import { dropPadding, type Cell } from '../cell';
import type { Input, Option } from '../input';
import { isNamed, listed, type Names } from '../labels';
import { share, type Bounds } from '../numbers';
import { keysOf, readRecords } from '../records';
import { vocabulary, words } from '../solvency/vocabulary';
import { inWords } from '../solvencyTable';
import { yearlyRate } from './bounds';
import { PREMIUM_RATE } from './company';
import { nameIn } from './realPaths';

const SMOOTHING = yearlyRate(0, 0.1);
const STEP: Bounds = { wanted: 'a decimal from -1 to 1, such as 0.05 or 5%', allows: (step) => Math.abs(step) <= 1 };

const SETTINGS: Readonly<Record<keyof Actions, readonly [Names, Bounds]>> = {
  share: [['Profit share', 'Taux de PB'], share],
  up: [['Smoothing up', 'Lissage à la hausse'], SMOOTHING],
  down: [['Smoothing down', 'Lissage à la baisse'], SMOOTHING],
  isGross: [['Basis', 'Guarantee basis', 'Base du TMG'], share],
  realisation: [['Realisation', 'Realization', 'Extériorisation'], share],
  gainsToPpb: [['Gains to PPB', 'Plus-values en PPB'], share],
  cash: [['Target cash', 'Cible monétaire'], share],
  property: [['Target property', 'Cible immobilier'], share],
  equity: [['Target equity', 'Cible actions'], share],
  bonds: [['Target bonds', 'Cible obligations'], share],
  premiums: [['Premiums', 'Primes'], PREMIUM_RATE],
  linkedShare: [['Unit-linked share', 'Part UC'], share],
  linkedStep: [['Unit-linked step', 'Hausse de la part UC'], STEP],
};

const SETTING_NAMES = vocabulary(
  keysOf(SETTINGS).map((key) => [key, SETTINGS[key][0]]),
  { noun: 'setting' },
);
const BASES = words(['gross', 'net'], { gross: 'brut|brute', net: 'nette' }, { noun: 'basis' });

const COLUMNS = { lever: ['Lever', 'Levier'], setting: ['Setting', 'Paramètre'], value: ['Value', 'Valeur'] } as const;

const MOST_LEVERS = 100;

function checkWeights(input: Input, { name, actions }: Lever): void {
  const total = sumOf(ASSET_CLASSES, (each) => actions[each] ?? 0);
  const isWhole = ASSET_CLASSES.every((each) => actions[each] !== undefined);
  if (total > 1 + 1e-9 || (isWhole && total < 1 - 1e-9))
    input.refuse(
      `the target weights of ${name} add up to ${inWords(total)}. Make them add up to 1, or leave a class to take the rest.`,
    );
}

/** A row for each setting, so that a blank never has to mean "as it was" where 0 means none. */
function read(input: Input): readonly Lever[] {
  const filled = dropPadding(input.cells).flat();
  if (filled.length === 1 && isNamed(filled[0], ['none', 'aucun'])) return [];
  const levers = new Map<string, Lever>();
  for (const row of readRecords(input, COLUMNS, [['lever'], ['setting'], ['value']]).rows) {
    const name = nameIn(row.cell('lever')) ?? input.reject(null, row.place('lever'), 'its name');
    if (isNamed(name, [NO_LEVER.name]))
      input.refuse(`"${name}" stands for the company as it is. Give the lever another name.`);
    const lever = levers.get(name.toLowerCase()) ?? { name, actions: {} };
    const key = SETTING_NAMES.read(input, row.cell('setting'), row.place('setting'));
    const [[shown], bounds] = SETTINGS[key];
    if (key in lever.actions) input.refuse(`${name} has ${shown} twice, again in row ${row.rowNumber}. Keep one.`);
    if (key === 'isGross') lever.actions.isGross = BASES.read(input, row.cell('value'), row.place('value')) === 'gross';
    else lever.actions[key] = row.number('value', bounds);
    levers.set(name.toLowerCase(), lever);
  }
  if (levers.size > MOST_LEVERS) input.refuse(`it has ${levers.size} levers. Give at most ${MOST_LEVERS}.`);
  for (const lever of levers.values()) checkWeights(input, lever);
  return [...levers.values()];
}

export const leversOption: Option<readonly Lever[] | undefined> = {
  help: `The management actions; by default ${listed(
    STANDARD_LEVERS.map(({ name }) => name),
    'and',
  )}`,
  accepts: `none, or records with Lever, Setting and Value. A setting is ${SETTING_NAMES.wanted}`,
  fallback: undefined,
  read,
};

/** The layout that the option reads. */
export function leverRows(levers: readonly Lever[]): Cell[][] {
  const rows = levers.flatMap(({ name, actions }) =>
    keysOf(SETTINGS).flatMap((key) => {
      const value = actions[key];
      if (value === undefined) return [];
      return [[name, SETTINGS[key][0][0], typeof value === 'number' ? value : value ? 'gross' : 'net']];
    }),
  );
  return [Object.values(COLUMNS).map(([shown]) => shown), ...rows];
}
