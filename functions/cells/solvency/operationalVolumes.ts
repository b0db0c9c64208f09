import type { OperationalVolumes } from '../../../src/solvency/operational';
import type { Argument, Input } from '../input';
import { listedLabels, readLabelledValues, type Label } from '../labelledValues';
import { notNegative } from '../numbers';
import { keysOf } from '../records';
import type { Step } from '../solvencyTable';

const premium = (english: string, french: string): Label => ({
  names: [`${english} premium`, `${english} premiums`, `Primes ${french}`],
  bounds: notNegative,
});
const prior = (english: string, french: string): Label => ({
  names: [`${english} prior premium`, `${english} previous premium`, `Primes antérieures ${french}`],
  bounds: notNegative,
});
const provisions = (english: string, french: string): Label => ({
  names: [`${english} provisions`, `${english} best estimate`, `Provisions ${french}`],
});

export const OPERATIONAL_LABELS = {
  lifePremium: premium('Life', 'vie'),
  lifePrior: prior('Life', 'vie'),
  lifeProvisions: provisions('Life', 'vie'),
  linkedPremium: premium('Unit-linked', 'UC'),
  linkedPrior: prior('Unit-linked', 'UC'),
  linkedProvisions: provisions('Unit-linked', 'UC'),
  linkedExpenses: { names: ['Unit-linked expenses', 'Frais UC'], bounds: notNegative },
  nonLifePremium: premium('Non-life', 'non-vie'),
  nonLifePrior: prior('Non-life', 'non-vie'),
  nonLifeProvisions: provisions('Non-life', 'non-vie'),
} as const;

type Volumes = OperationalVolumes & { asRead: Step[] };

function read(input: Input): Volumes {
  const { of } = readLabelledValues(input, OPERATIONAL_LABELS);
  const life = { premium: of.lifePremium, priorPremium: of.lifePrior, provisions: of.lifeProvisions };
  const unitLinked = { premium: of.linkedPremium, priorPremium: of.linkedPrior, provisions: of.linkedProvisions };
  const nonLife = { premium: of.nonLifePremium, priorPremium: of.nonLifePrior, provisions: of.nonLifeProvisions };
  if (unitLinked.premium > life.premium || unitLinked.priorPremium > life.priorPremium)
    input.refuse('the unit-linked premium is above the life premium. Give life with unit-linked business included.');
  if (unitLinked.provisions > Math.max(0, life.provisions))
    input.call.note('Unit-linked provisions are above Life provisions, which must include them.');
  if ([life, nonLife].some((activity) => activity.premium > 0 && activity.priorPremium === 0))
    input.call.note('a prior premium is 0, so the whole premium counts as growth and is charged twice.');
  const asRead = keysOf(OPERATIONAL_LABELS).map((key): Step => [OPERATIONAL_LABELS[key].names[0], of[key], 'Art. 204']);
  return { life, unitLinked, nonLife, unitLinkedExpenses: of.linkedExpenses, asRead };
}

export function operationalVolumes(help: string): Argument<Volumes> {
  return { help, accepts: `labels beside values: ${listedLabels(OPERATIONAL_LABELS)}`, read };
}
