import { buffers, trailCommission, type CommissionScheme } from '../../expenses/commission';
import type { Company } from '../company';
import { financialResultFor, owedToPolicyholders } from '../crediting';
import type { Ppb } from '../vintages';
import type { Costs } from './costs';
import type { GeneralAccount } from './generalAccount';
import type { Policies } from './policies';

// Looking a global up is slow inside a sandbox, such as a test runner's.
const { abs, max, min } = Math;

/** The gap that is left between the commission that is assumed and the one that follows, as a share of it. */
const COMMISSION_TOLERANCE = 1e-14;
const MOST_TRIALS = 60;

/** The year's decision: which gains to realise, how much goes to policyholders, and how much of it is credited now. */
export class Sharing {
  /** The share of the financial income that is earned on the policyholders' provisions. */
  theta = 0;
  /** The income that is earned so, once the gains are realised. */
  financial = 0;
  /** Realised on demand. */
  gains = 0;
  /** The profit sharing of the year, net of the loadings and the guarantee. */
  profitSharing = 0;
  credited = 0;
  /** On the euro fund. */
  commission = 0;
  private readonly share: number = 0;
  private readonly capital: number = 0;
  private readonly scheme: CommissionScheme;
  private readonly hasCommission: boolean;

  constructor(
    company: Company,
    private readonly assets: GeneralAccount,
    private readonly policies: Policies,
    private readonly costs: Costs,
    private readonly ppb: Ppb,
  ) {
    const { alpha, beta } = company.expenses.commission;
    this.share = company.sharing.share;
    this.capital = company.balance.capital;
    this.scheme = { alpha, beta };
    this.hasCommission = alpha > 0 || beta > 0;
  }

  /** Sets theta from the balances as they stand. */
  weigh(): void {
    const provisions = this.policies.euro + this.ppb.total;
    const { pre, capitalisationReserve } = this.assets;
    this.theta = provisions > 0 ? provisions / (provisions + pre + capitalisationReserve + this.capital) : 0;
  }

  /** Changes nothing but its own figures. */
  decide(): void {
    this.commission = 0;
    this.allot();
    if (this.hasCommission) this.settleCommission();
  }

  /** The decision, at the commission that is assumed. */
  private allot(): void {
    const { assets, policies, ppb, theta, share } = this;
    const { guaranteedInterest, loadings, need } = policies;
    const { income } = assets;
    const technical = loadings - this.costs.euro - this.commission;
    const kept = loadings + guaranteedInterest;
    const realisable = theta > 0 ? max(0, assets.netGain) : 0;

    // Gains are taken first for the guarantee, which the PPB may not fund, and then for the targets.
    let gains = 0;
    if (realisable > 0 && theta * income < guaranteedInterest)
      gains = min(realisable, guaranteedInterest / theta - income);
    let profitSharing = max(0, owedToPolicyholders(theta * (income + gains), technical, share) - kept);
    if (ppb.total + profitSharing < need) {
      if (realisable > gains) {
        const wanted = financialResultFor(need - ppb.total + kept, technical, share) / theta - income;
        gains = min(realisable, max(gains, wanted));
        profitSharing = max(0, owedToPolicyholders(theta * (income + gains), technical, share) - kept);
      }
      // The leavers have been paid, at the insurer's cost if need be.
      profitSharing = max(profitSharing, policies.leaversShare - ppb.total);
    }
    this.gains = gains;
    this.financial = theta * (income + gains);
    this.profitSharing = profitSharing;
    this.credited = ppb.toCredit(profitSharing, policies.euroStaying > 0 ? need : Infinity);
  }

  /** The commission on the closing values that the decision leads to. None is due once the last account is closed. */
  private commissionDue(): number {
    const reserves = this.policies.euroAfter(this.credited);
    if (!(reserves > 0)) return 0;
    const held = buffers(this.assets.netGain - this.gains, this.ppb.total + this.profitSharing - this.credited);
    return this.costs.commissionShock * trailCommission(this.scheme, reserves, held);
  }

  /**
   * The commission is on closing values, yet is a cost in the technical result that leads to them. What is due falls as
   * more is assumed, along a few straight pieces, so false position finds where the two meet in a step or two.
   */
  private settleCommission(): void {
    let low = 0;
    let gapAtLow = this.commissionDue();
    if (gapAtLow === 0) return;
    let high = gapAtLow;
    let gapAtHigh = 0;
    const tolerance = COMMISSION_TOLERANCE * high;
    this.commission = high;
    for (let trial = 0; ; trial++) {
      this.allot();
      const gap = this.commissionDue() - this.commission;
      if (abs(gap) <= tolerance || high - low <= tolerance || trial === MOST_TRIALS) return;
      // Halving the gap at the end that stays keeps a kink from slowing the search.
      const damping = trial > 2 ? 0.5 : 1;
      if (gap > 0 && trial > 0) {
        low = this.commission;
        gapAtLow = gap;
        gapAtHigh *= damping;
      } else if (gap < 0) {
        high = this.commission;
        gapAtHigh = gap;
        gapAtLow *= damping;
      } else return;
      this.commission = low + ((high - low) * gapAtLow) / (gapAtLow - gapAtHigh);
    }
  }
}
