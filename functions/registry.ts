import * as alm from './alm';
import * as audit from './audit';
import * as be from './be';
import * as ceded from './ceded';
import { suggest, type Names } from './cells/labels';
import * as curve from './curve';
import { NAMESPACE, type WorksheetFunction } from './define';
import * as esg from './esg';
import * as expense from './expense';
import * as ifrs17 from './ifrs17';
import * as life from './life';
import * as orsa from './orsa';
import * as pick from './pick';
import * as ppb from './ppb';
import * as reserve from './reserve';
import * as rm from './rm';
import * as scr from './scr';
import * as sii from './sii';
import * as term from './term';
import * as triangle from './triangle';

interface Area {
  covers: string;
  /** Whatever an area's module exports is a worksheet function. */
  module: Readonly<Record<string, WorksheetFunction>>;
}

export const AREAS: Readonly<Record<string, Area>> = {
  PICK: { covers: 'A cell or a column of any result', module: pick },
  CURVE: { covers: 'Building, shocking and converting curves, and discounting', module: curve },
  LIFE: { covers: 'Mortality tables, their adjustments, annuities and assurances', module: life },
  TRIANGLE: { covers: 'Building and reshaping claims triangles', module: triangle },
  RESERVE: { covers: 'Non-life reserves and their uncertainty', module: reserve },
  BE: { covers: 'The non-life best estimate', module: be },
  CEDED: { covers: 'Amounts recoverable from reinsurers', module: ceded },
  SCR: { covers: 'The standard formula', module: scr },
  SII: { covers: 'Own funds, the MCR and coverage', module: sii },
  RM: { covers: 'The risk margin', module: rm },
  EXPENSE: { covers: 'Expenses, from the ledger to their projection', module: expense },
  TERM: { covers: 'Pricing and projecting term life', module: term },
  IFRS17: { covers: 'Measurement under IFRS 17', module: ifrs17 },
  ESG: { covers: 'Economic scenarios, their calibration and their tests', module: esg },
  ALM: { covers: 'The with-profit savings model and its building blocks', module: alm },
  PPB: { covers: 'The profit-sharing provision, and the part of it that counts as own funds', module: ppb },
  ORSA: { covers: 'The savings company along real-world paths', module: orsa },
  AUDIT: { covers: 'The audit trail', module: audit },
};

export const FUNCTIONS: readonly WorksheetFunction[] = Object.values(AREAS).flatMap(({ module }) =>
  Object.values(module).sort((a, b) => (a.name < b.name ? -1 : 1)),
);

/** The name as a formula has it. */
export function fullName({ name }: WorksheetFunction): string {
  return `${NAMESPACE}.${name}`;
}

const BY_NAME = new Map(FUNCTIONS.map((each) => [fullName(each), each]));

/** In any letter case, with or without the namespace. */
export function findFunction(name: string): WorksheetFunction | undefined {
  const upper = name.trim().toUpperCase();
  return BY_NAME.get(upper) ?? BY_NAME.get(`${NAMESPACE}.${upper}`);
}

/** The sentence for a name that is no function. The area is easily forgotten, so the last word alone may match. */
export function noSuchFunction(name: string): string {
  const known = FUNCTIONS.map((each): Names => [fullName(each), each.name, each.name.replace(/.*\./, '')]);
  return `There is no function ${name}. ${suggest(name.replace(new RegExp(`^${NAMESPACE}\\.`, 'i'), ''), known)}`;
}
