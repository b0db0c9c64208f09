import { sumOf } from '../../numerics/vector';
import { eulerShares, type Correlations } from '../aggregation';
import { SEGMENT_CORRELATIONS } from '../segments';
import { MODULE_CORRELATIONS } from '../total';
import { HEALTH_CORRELATIONS } from '../underwriting';
import { capitalAt, operationalOn, silent, type Basis, type Capital } from './capital';
import { healthParts, MATRICES, type Risk } from './modules';
import { isSegment } from './portfolio';
import { netBestEstimate, sharesBy, type Position } from './position';
import { additiveRisks, PREMIUM_RESERVE } from './underwriting';

/** The SCR of each line as if it were the whole undertaking. */
export function standAloneByLine({ year, positions }: Capital, basis: Basis): number[] {
  return positions.map((position) => capitalAt(year, [position], basis, silent).scr);
}

function split<Name extends string>(
  { risks, lower }: Correlations<Name>,
  amount: number,
  chargeOf: (name: Name) => number,
): (name: Name) => number {
  const shares = eulerShares(lower, risks.map(chargeOf));
  return (name) => amount * shares[risks.indexOf(name)];
}

/** What each sub-module contributes to the BSCR, by the chain rule. */
function contributions({ charges, modules, bscr }: Capital): [Risk, number][] {
  function leaves(matrix: Correlations<Risk>, amount: number): [Risk, number][] {
    const part = split(matrix, amount, (risk) => charges[risk] ?? 0);
    return matrix.risks.map((risk) => [risk, part(risk)]);
  }
  const module = split(MODULE_CORRELATIONS, bscr, (name) => modules[name]);
  const health = split(HEALTH_CORRELATIONS, module('health'), (name) => healthParts(charges)[name]);
  return [
    ['market', module('market')],
    ...leaves(MATRICES.default, module('default')),
    ...leaves(MATRICES.life, module('life')),
    ...leaves(MATRICES.nonLife, module('nonLife')),
    ...leaves(MATRICES.nslt, health('nslt')),
    ...leaves(MATRICES.slt, health('slt')),
    ['health.catastrophe', health('catastrophe')],
  ];
}

/** Each counterparty's loss given default goes to the lines that it owes, and the bank's to the net best estimates. */
function type1Shares({ positions, treaties, deposit }: Capital): number[] {
  const byProvisions = sharesBy(positions, netBestEstimate);
  const byTreaty = treaties.map(({ reinsurer: { shares } }) => {
    const shareOf = ({ line }: Position): number => shares.get(line) ?? 0;
    return sharesBy(positions, (position) => shareOf(position) * position.ceded.bestEstimate, shareOf);
  });
  return sharesBy(
    positions,
    (_, line) => deposit * byProvisions[line] + sumOf(treaties, ({ lgd }, treaty) => lgd * byTreaty[treaty][line]),
  );
}

function lineShares(risk: Risk, capital: Capital): number[] {
  const { positions, segments } = capital;
  if (risk === 'default.type1') return type1Shares(capital);
  if (risk === 'default.type2') return sharesBy(positions, ({ receivables, overdue }) => receivables + overdue);
  if (risk === 'market') return sharesBy(positions, ({ market }) => market);
  const module = (['non-life', 'health'] as const).find((each) => PREMIUM_RESERVE[each] === risk);
  if (module) {
    const chargeOf = (code: string): number => segments.find(({ segment }) => segment.code === code)?.charge ?? 0;
    const share = split(SEGMENT_CORRELATIONS[module], 1, chargeOf);
    return positions.map(({ line }) => (isSegment(line) && line.module === module ? share(line.code) : 0));
  }
  return sharesBy(positions, ({ line, gross, ceded }) =>
    sumOf(additiveRisks(line), ([each, key]) => (each === risk ? gross[key] - ceded[key] : 0)),
  );
}

/** Euler's principle: what each line contributes to the SCR at one date. The parts add up to it. */
export function eulerByLine(capital: Capital): number[] {
  const { positions, operational } = capital;
  const parts = contributions(capital).flatMap(([risk, amount]) =>
    amount === 0 ? [] : [lineShares(risk, capital).map((share) => share * amount)],
  );
  const basic = positions.map((_, line) => sumOf(parts, (part) => part[line]));
  const isCapped = operational < operationalOn(positions, Infinity);
  const shares = sharesBy(positions, (position, line) =>
    isCapped ? basic[line] : operationalOn([position], Infinity),
  );
  return basic.map((amount, line) => amount + operational * shares[line]);
}
