import { spreadOneOff } from '../../../src/expenses/ledger';
import { booked } from '../../../src/numerics/money';
import type { Input } from '../input';
import { keyOf, suggestAmong } from '../labels';
import { notNegative, positive, share } from '../numbers';
import { readRecords } from '../records';
import { groupBy, nameIn } from '../solvency/rows';
import { wholeShares } from '../wholeShares';
import { FUNCTION } from './ledger';
import { checkDistinct, checkFlagHeadings, LINE_COLUMNS, traitsIn, type LineTraits } from './lines';

const COST_COLUMNS = {
  function: FUNCTION,
  base: ['Base', 'Assiette'],
  cost: ['Cost', 'Amount', 'Coût', 'Montant'],
} as const;
const DRIVER_COLUMNS = { ...LINE_COLUMNS, share: ['Share', 'Part'] } as const;

export interface CalibratedLine extends LineTraits {
  cost: number;
  volume: number;
}

function costsByFunction(input: Input): Map<string, { name: string; cost: number }> {
  const { rows, has } = readRecords(input, COST_COLUMNS, [['function'], ['base', 'cost']]);
  const costs = new Map<string, { name: string; cost: number }>();
  for (const row of rows) {
    const name = nameIn(input, row, 'function') || input.reject(null, row.place('function'), 'a name');
    const cost = row.amount(has('base') ? 'base' : 'cost', notNegative);
    costs.set(keyOf(name), { name, cost: cost + (costs.get(keyOf(name))?.cost ?? 0) });
  }
  return costs;
}

/** No cost may be left without a driver, or it would drop out of the best estimate unseen. */
export function calibratedLines(costsInput: Input, input: Input, oneOff: number): CalibratedLine[] {
  const costs = costsByFunction(costsInput);
  checkFlagHeadings(input);
  const { rows } = readRecords(input, DRIVER_COLUMNS, [['function'], ['driver'], ['volume']]);
  const byFunction = groupBy(rows, (row) => keyOf(traitsIn(input, row).purpose));
  const lines = [...byFunction].flatMap(([key, own]) => {
    const { purpose } = traitsIn(input, own[0]);
    const names = [...costs.values()].map(({ name }) => name);
    const { cost } =
      costs.get(key) ?? input.refuse(`"${purpose}" is not among the costs. ${suggestAmong(purpose, names)}`);
    const given = own.map((row) => row.override('share', share) ?? (own.length === 1 ? 1 : 0));
    const shares = wholeShares(input, given, `the figures under Share for "${purpose}"`);
    return own.map((row, index) => ({
      ...traitsIn(input, row),
      cost: cost * shares[index],
      volume: row.number('volume', positive),
    }));
  });
  const [, lost] = [...costs].find(([key, { cost }]) => cost !== 0 && !byFunction.has(key)) ?? [];
  if (lost) input.missing(`"${lost.name}" costs ${lost.cost} and has no driver. Add one, or leave it out of the base.`);
  checkDistinct(input, lines);
  const extra = spreadOneOff(
    booked(oneOff),
    lines.map(({ cost }) => cost),
  );
  return lines.map((line, index) => ({ ...line, cost: line.cost + extra[index].toNumber() }));
}
