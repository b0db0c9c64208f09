import type { Cell } from '../../../functions/cells/cell';
import { parameterTable, type Figure } from '../../../functions/cells/curves/parameters';
import { isNamed } from '../../../functions/cells/labels';
import { constantForwardCurve, PUBLISHED_DECIMALS, type SpotRates } from '../../../src/curves/curve';
import { smithWilsonCurve } from '../../../src/curves/smithWilson';
import { InputError } from '../../../src/errors';
import { roundAsExcel } from '../../../src/numerics/round';
import { DIRECTIONS, type Direction } from '../../../src/solvency/rateShocks';
import { regimeAt } from '../../../src/solvency/regime';
import { shockedCurve } from '../../../src/solvency/shockedCurve';
import { FORMATS } from '../../style';
import { asCells } from '../grid';
import { makePart, type Contents, type Fact, type Figures, type Part, type PartLabel } from '../part';
import { spellingsOf } from './countries';
import type { PublishedQb, QbBook } from './qb';
import { PARAMETERS, type PublishedCurve, type TermStructures } from './termStructures';

/** One country's curve, with or without VA. */
interface Subject {
  country: string;
  code: string;
  hasVa: boolean;
  date: string | undefined;
}

function partFor(subject: Subject, shown: Direction | 'none' | 'parameters', read: () => Figures): Part {
  const { country, code, hasVa, date } = subject;
  const isParameters = shown === 'parameters';
  const curve = `${country} risk-free curve${date ? ` at ${date}` : ''}, ${hasVa ? 'with' : 'without'} VA`;
  const label: PartLabel = {
    kind: isParameters ? 'curve parameters' : 'curve',
    title: isParameters ? `Parameters of the ${curve}` : shown === 'none' ? curve : `${curve}, shocked ${shown}`,
    choices: {
      country,
      va: hasVa ? 'yes' : 'no',
      shock: isParameters ? 'none' : shown,
      show: isParameters ? shown : 'curve',
    },
    aliases: {
      country: [code, ...spellingsOf(country)],
      va: hasVa ? ['true', 'oui', 'with'] : ['false', 'non', 'without'],
      // The parameters go with the shocked curves too.
      shock: isParameters ? [...DIRECTIONS, 'no'] : shown === 'none' ? ['no'] : [],
      show: isParameters ? ['qb'] : [],
    },
    referenceDate: date,
  };
  const suffix = { none: '', up: '_Up', down: '_Down', parameters: '_Parameters' }[shown];
  return makePart(label, `RFR_${country}${hasVa ? '_VA' : ''}${suffix}`, read);
}

function factsOf({ parameters }: PublishedCurve): Fact[] {
  const shown = (value: number | undefined, scale: number, unit: string): string =>
    value === undefined ? 'none' : `${roundAsExcel(value * scale, 6)}${unit}`;
  return [
    ['Publisher', 'EIOPA'],
    ['Rates', 'spot, annually compounded'],
    ['Last liquid point', shown(parameters.LLP, 1, ' years')],
    ['Convergence', shown(parameters.Convergence, 1, ' years after that')],
    ['UFR', shown(parameters.UFR, 100, '%')],
    ['Alpha', shown(parameters.Alpha, 1, '')],
    ['CRA, deducted', shown(parameters.CRA, 1e4, ' bp')],
    ['VA', shown(parameters.VA, 1e4, ' bp')],
  ];
}

function curveFigures({ maturities, rates }: SpotRates, facts: Fact[]): Figures {
  const rows = maturities.map((maturity, index): Cell[] => [maturity, rates[index]]);
  return { facts, cells: [['Maturity', 'Spot'], ...rows], format: FORMATS.rate };
}

const FIRST_RULES = '2015-01-01';

/** By EIOPA's own formulas, rounded as it rounds them. */
function shockedFigures(curve: PublishedCurve, basic: PublishedCurve, direction: Direction, date: string): Figures {
  const { rateShocks } = regimeAt(date < FIRST_RULES ? FIRST_RULES : date, () => {});
  const refuse = (): never => {
    throw new InputError(
      'its shocks follow the revised rules, which need more than the curve. Import the curve, and use ACT.CURVE.SHOCK.',
    );
  };
  const { spot } = shockedCurve(rateShocks.value, direction, {
    basic: constantForwardCurve(basic),
    withVa: curve === basic ? undefined : constantForwardCurve(curve),
    firstSmoothingPoint: 0,
    extrapolation: refuse,
  });
  const rates = curve.maturities.map((maturity) => roundAsExcel(spot(maturity), PUBLISHED_DECIMALS));
  return curveFigures({ ...curve, rates }, [
    ...factsOf(curve),
    ['Shock', `${direction}, computed under ${rateShocks.source}`],
  ]);
}

function parameterFigures(figures: readonly Figure[], vector: PublishedQb | undefined, facts: Fact[]): Figures {
  const cells = asCells(parameterTable(figures, vector ?? { times: [], qb: [] }));
  return { facts: [['Publisher', 'EIOPA'], ...facts], cells, format: 'General' };
}

/** Half a unit of the fifth decimal, and a little for the rounding of alpha. */
const ROUNDING = 6e-6;

/** Qb of another month would give a curve that looks right, so they are kept only if they give the published one. */
function withParameters(curve: PublishedCurve, vectors: readonly PublishedQb[] | undefined): Figures {
  const { UFR: ufr, Alpha: alpha } = curve.parameters;
  const figures = PARAMETERS.map((label): Figure => [label, curve.parameters[label] ?? 0]);
  const vector = vectors?.find(({ code }) => isNamed(code, [curve.code, ...spellingsOf(curve.country)]));
  if (!vector || ufr === undefined || alpha === undefined)
    return parameterFigures(figures, undefined, [['Qb', 'none: they are in the Qb_SW workbook of the zip']]);
  const { spot } = smithWilsonCurve({ ...vector, ufr, alpha }, 'Qb');
  const isSame = curve.maturities.every(
    (maturity, index) => maturity % 10 !== 1 || Math.abs(spot(maturity) - curve.rates[index]) <= ROUNDING,
  );
  if (!isSame)
    throw new InputError(
      `its Qb do not give its curve for ${curve.country}. Use the zip as published, with workbooks of one month.`,
    );
  return parameterFigures(figures, vector, [['Qb', `${vector.qb.length}, for ACT.CURVE.REBUILD`]]);
}

export function eiopaContents({ date, basic, withVa }: TermStructures, qb?: QbBook): Contents {
  const parts = [...basic, ...withVa].flatMap((curve) => {
    const hasVa = withVa.includes(curve);
    const subject = { ...curve, hasVa, date };
    const own = basic.find(({ country }) => country === curve.country);
    return [
      partFor(subject, 'none', () => curveFigures(curve, factsOf(curve))),
      ...(own && date
        ? DIRECTIONS.map((way) => partFor(subject, way, () => shockedFigures(curve, own, way, date)))
        : []),
      partFor(subject, 'parameters', () => withParameters(curve, hasVa ? qb?.withVa : qb?.basic)),
    ];
  });
  const kinds = basic.length > 0 && withVa.length > 0 ? 'with and without' : basic.length > 0 ? 'without' : 'with';
  return {
    summary: `EIOPA risk-free rates${date ? ` at ${date}` : ''}: ${Math.max(basic.length, withVa.length)} curves, ${kinds} VA`,
    parts,
    defaults: { country: 'Euro', va: basic.length > 0 ? 'no' : 'yes', shock: 'none', show: 'curve' },
  };
}

export function qbContents({ basic, withVa }: QbBook): Contents {
  const parts = [...basic, ...withVa].map((vector) => {
    const subject = {
      country: spellingsOf(vector.code)[0],
      code: vector.code,
      hasVa: withVa.includes(vector),
      date: undefined,
    };
    return partFor(subject, 'parameters', () => ({
      facts: [
        ['Publisher', 'EIOPA'],
        ['Use', "no curve yet: give ACT.CURVE.REBUILD the UFR and alpha of the same month's Term_Structures"],
      ],
      cells: [['Time', 'Qb'], ...vector.times.map((time, index) => [time, vector.qb[index]])],
      format: 'General',
    }));
  });
  return {
    summary: `EIOPA's Smith-Wilson parameters (Qb_SW) for ${basic.length} curves. The curves themselves are in Term_Structures`,
    parts,
    defaults: { country: 'Euro', va: 'no' },
  };
}
