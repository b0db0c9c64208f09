import type { Method } from '../work';
import { annuity } from './annuity';
import { catastrophe } from './catastrophe';
import { claims } from './claims';
import { csm } from './csm';
import { counterpartyDefault } from './default';
import { mack } from './mack';
import { accident, concentration, manMade, natural, zones } from './losses';
import { equity, health, holdings, life, lifeScenarios, market, nonLife } from './modules';
import { ownMatrix } from './ownMatrix';
import { premiumReserve } from './premiumReserve';
import { discountFactors, presentValue } from './presentValue';
import { recognition } from './recognition';
import { bornhuetterFerguson, chainLadder } from './reserves';
import { lastStepOfMargin, margin } from './riskMargin';
import { basic, total } from './total';

/** By the name of the function, without the namespace. */
export const METHODS: ReadonlyMap<string, Method> = new Map([
  ['CURVE.PV', presentValue],
  ['CURVE.DF', discountFactors],
  ['LIFE.ANNUITY', annuity],
  ['RESERVE.CHAINLADDER', chainLadder],
  ['RESERVE.MACK', mack],
  ['RESERVE.BF', bornhuetterFerguson],
  ['BE.CLAIMS', claims],
  ['SCR.LIFE', life],
  ['SCR.SCENARIOS', lifeScenarios],
  ['SCR.MARKET', market],
  ['SCR.HOLDINGS', holdings],
  ['SCR.EQUITY', equity],
  ['SCR.CONCENTRATION', concentration],
  ['SCR.NONLIFE', nonLife],
  ['SCR.HEALTH', health],
  ['SCR.DEFAULT', counterpartyDefault],
  ['SCR.CATASTROPHE', catastrophe],
  ['SCR.NATCAT', natural],
  ['SCR.ZONES', zones],
  ['SCR.MANMADE', manMade],
  ['SCR.ACCIDENT', accident],
  ['SCR.PREMIUMRESERVE', premiumReserve],
  ['SCR.BSCR', basic],
  ['SCR.TOTAL', total],
  ['SCR.AGGREGATE', ownMatrix],
  ['RM.MARGIN', margin],
  ['RM.EXACT', lastStepOfMargin],
  ['RM.DRIVERS', lastStepOfMargin],
  ['RM.PROPORTIONAL', lastStepOfMargin],
  ['IFRS17.INITIAL', recognition],
  ['IFRS17.CSM', csm],
]);
