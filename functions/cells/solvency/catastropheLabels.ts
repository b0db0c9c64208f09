import { CHARGE } from '../charges';
import type { Label } from '../labelledValues';
import { notNegative, share } from '../numbers';

const amount = (...names: [string, ...string[]]): Label => ({ names, bounds: notNegative });

export const CATASTROPHE_LABELS = {
  natural: { names: ['Natural', 'Natural catastrophe', 'Catastrophes naturelles'], bounds: CHARGE },
  manMade: { names: ['Man-made', 'Man-made catastrophe', "Catastrophes d'origine humaine"], bounds: CHARGE },
  property: amount('Non-proportional property premium', 'Primes dommages non proportionnelle'),
  div: { names: ['Non-proportional property DIV', 'DIV'], bounds: share },
  propertyRecoveries: amount('Non-proportional property recoveries'),
  transport: amount('Transport premium', 'Primes transport'),
  nonProportionalTransport: amount('Non-proportional transport premium', 'Primes transport non proportionnelle'),
  miscellaneous: amount('Miscellaneous premium', 'Primes pertes pécuniaires'),
  nonProportionalCasualty: amount('Non-proportional casualty premium', 'Primes accidents non proportionnelle'),
  nonProportionalCredit: amount('Non-proportional credit premium', 'Primes crédit non proportionnelle'),
  otherRecoveries: amount('Other recoveries'),
} as const;
