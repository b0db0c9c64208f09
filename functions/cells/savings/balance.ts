import { sequence, sum } from '../../../src/numerics/vector';
import { bookAssets, bookLiabilities, euroReserves, type Balance, type Company } from '../../../src/savings/company';
import { VINTAGES } from '../../../src/savings/vintages';
import type { Input } from '../input';
import { readLabelledValues, type Label } from '../labelledValues';
import { inWords } from '../solvencyTable';
import { AMOUNT } from './bounds';

const AGES = sequence(VINTAGES);

const vintage = (age: number): Label => ({
  names: [`PPB age ${age}`, `PPB ${age}`, `PPE ${age}`, `PPE âge ${age}`],
  bounds: AMOUNT,
});

const LABELS: Readonly<Record<string, Label>> = {
  capital: { names: ['Capital', 'Capitaux propres', 'Fonds propres'], bounds: AMOUNT, required: true },
  capitalisationReserve: {
    names: ['Capitalisation reserve', 'Capitalization reserve', 'Réserve de capitalisation', 'RC'],
    bounds: AMOUNT,
  },
  pre: { names: ['PRE', "Provision pour risque d'exigibilité"], bounds: AMOUNT },
  ppb: { names: ['PPB', 'PPE'], bounds: AMOUNT },
  ...Object.fromEntries(AGES.map((age) => [age, vintage(age)])),
  ineligible: { names: ['Ineligible PPB', 'PPB non admissible'], bounds: AMOUNT },
};

export const BALANCE_ACCEPTED =
  'labels beside values: Capital, Capitalisation reserve, PRE, PPB age 0 to PPB age 7 (or one PPB, spread evenly) and Ineligible PPB';

/** A share of the assets: what the sums of typed amounts can miss by. */
const TOLERANCE = 1e-9;

function readBalance(input: Input): Balance {
  const { of } = readLabelledValues(input, LABELS);
  let ppb = AGES.map((age) => of[age]);
  if (of.ppb > 0 && sum(ppb) === 0) {
    input.call.note('the PPB is spread evenly over its eight vintages.');
    ppb = AGES.map(() => of.ppb / VINTAGES);
  } else if (of.ppb > 0 && Math.abs(of.ppb - sum(ppb)) > TOLERANCE * of.ppb) {
    input.refuse(`PPB is ${of.ppb}, and its vintages add up to ${inWords(sum(ppb))}. Give one or the other.`);
  }
  if (of.ineligible > sum(ppb) * (1 + TOLERANCE))
    input.refuse(`Ineligible PPB is ${of.ineligible}, of a PPB of ${inWords(sum(ppb))}. Give a part of the PPB.`);
  return {
    capital: of.capital,
    capitalisationReserve: of.capitalisationReserve,
    pre: of.pre,
    ppb,
    ineligible: of.ineligible,
  };
}

/** The rest of the opening balance sheet, which must balance. */
export function readBalancing(input: Input, { points, assets }: Pick<Company, 'points' | 'assets'>): Balance {
  const balance = readBalance(input);
  const [held, owed] = [bookAssets(assets), bookLiabilities({ points, balance })];
  if (Math.abs(held - owed) > TOLERANCE * Math.max(held, owed)) {
    // To the last digit that the totals are shown to.
    const decimals = Math.min(20, Math.max(0, 11 - Math.floor(Math.log10(Math.max(held, owed)))));
    const gap = Number(Math.abs(held - owed).toFixed(decimals));
    input.refuse(
      `the opening balance sheet does not balance: the assets' book value is ${inWords(held)}, and euro reserves of ` +
        `${inWords(euroReserves({ points }))} with these items make ${inWords(owed)}, which is ` +
        `${gap} ${owed > held ? 'more' : 'less'}. Unit-linked assets stay out of both.`,
    );
  }
  // Even that much would show as leakage.
  return { ...balance, capital: Math.max(0, balance.capital + (held - owed)) };
}
