import type { Curve } from '../curves/curve';
import { presentValue, type Flow } from '../curves/flows';
import { ledgerOf } from './ledger';
import { absorb, NO_MARGIN } from './margin';

/** Each kind of flow as positive amounts. */
export type GroupFlows = Readonly<
  Record<'premiums' | 'claims' | 'expenses' | 'acquisition' | 'investment', readonly Flow[]>
>;

/** Present values, with outflows positive and inflows negative. */
export interface Recognition extends Record<keyof GroupFlows, number> {
  futureCashFlows: number;
  fulfilmentCashFlows: number;
  csm: number;
  lossComponent: number;
}

/** IFRS 17, paragraphs 32, 38 and 47. */
export function initialRecognition(flows: GroupFlows, curve: Curve, riskAdjustment: number): Recognition {
  const premiums = -presentValue(flows.premiums, curve);
  const claims = presentValue(flows.claims, curve);
  const expenses = presentValue(flows.expenses, curve);
  const acquisition = presentValue(flows.acquisition, curve);
  const investment = presentValue(flows.investment, curve);
  const futureCashFlows = premiums + claims + expenses + acquisition + investment;
  const fulfilmentCashFlows = futureCashFlows + riskAdjustment;
  const { csm, lossComponent } = absorb(fulfilmentCashFlows, NO_MARGIN, ledgerOf(undefined));
  return {
    premiums,
    claims,
    expenses,
    acquisition,
    investment,
    futureCashFlows,
    fulfilmentCashFlows,
    csm,
    lossComponent,
  };
}
