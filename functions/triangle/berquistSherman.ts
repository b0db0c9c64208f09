import { atLatestAdequacy, atLatestSettlement } from '../../src/reserving/berquistSherman';
import * as arg from '../cells/arg';
import { checkSameOrigins, countsAlong } from '../cells/byOrigin';
import { developmentOptions } from '../cells/development';
import { originYears, periodOption, YEARLY_CHANGE } from '../cells/timeline';
import { triangleTable } from '../cells/triangleTable';
import { define } from '../define';
import { project } from '../reserve/common';

const SOURCE = 'Berquist and Sherman (1977)';
const paid = arg.triangle('Cumulative paid claims, origins down and ages across');

const twoYears = (first: number, second: number, latest: number): (string | number)[][] => [
  ['Origin', 12, 24],
  [2024, first, second],
  [2025, latest, ''],
];

export const caseAdequacy = define({
  name: 'TRIANGLE.CASEADEQUACY',
  summary: "Berquist-Sherman: incurred claims restated as if case reserves had always been as strong as today's.",
  source: SOURCE,
  returns: 'The adjusted incurred triangle, for any reserving function. Its latest diagonal is unchanged.',
  args: {
    paid,
    incurred: arg.triangle('Incurred claims, for the same origins and ages'),
    open: arg.range('The number of claims open at each age. A blank is 0', 'a range laid out like paid'),
    trend: arg.number('The yearly growth of the average case reserve', YEARLY_CHANGE),
  },
  options: periodOption,
  run: ({ paid, incurred, open, trend }, { period }, note) => {
    checkSameOrigins(paid, incurred);
    const reserves = { paid, incurred, open: countsAlong(open, paid), years: originYears(paid, period) };
    return triangleTable(atLatestAdequacy(reserves, trend, note));
  },
  example: {
    args: [twoYears(100, 250, 120), twoYears(260, 300, 340), twoYears(18, 4, 20), 0.1],
    pick: [2024, 12],
    gives: 280,
    because: 'that is 100 + 18 × (340 - 120) / 20 / 1.1',
  },
});

export const settlementRate = define({
  name: 'TRIANGLE.SETTLEMENTRATE',
  summary: "Berquist-Sherman: paid claims restated as if claims had always been closed at today's pace.",
  source: SOURCE,
  returns:
    'The adjusted paid triangle, for any reserving function. Its latest diagonal is unchanged. The options select the factors that take reported to its ultimate.',
  args: {
    paid,
    closed: arg.triangle('The number of claims closed by each age'),
    reported: arg.triangle('The number of claims reported by each age'),
  },
  options: developmentOptions,
  run: ({ paid, closed, reported }, options, note) => {
    checkSameOrigins(paid, closed);
    checkSameOrigins(paid, reported);
    return triangleTable(atLatestSettlement(paid, closed, project(reported, options, note), note));
  },
  example: {
    args: [twoYears(100, 400, 210), twoYears(40, 80, 60), twoYears(90, 100, 90)],
    pick: [2024, 12],
    gives: 200,
    because: '60 closed claims are halfway from 40 to 80, and √(100 × 400) is 200',
  },
});
