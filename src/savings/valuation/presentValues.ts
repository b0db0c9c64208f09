import type { Company } from '../company';
import { Projection } from '../model/projection';
import type { Path } from '../scenarios/path';

/** The present values of one scenario, and what surplus funds and the risk margin need of each of its years. */
export class PresentValues {
  euroBenefits = 0;
  euroExpenses = 0;
  commissions = 0;
  investmentCosts = 0;
  levies = 0;
  linkedBenefits = 0;
  linkedExpenses = 0;
  premiums = 0;
  bestEstimate = 0;
  /** Future discretionary benefits: what leaves the euro accounts beyond what the guarantee alone would pay. */
  discretionary = 0;
  /** The part of the best estimate that is unit-linked. */
  linked = 0;
  shareholders = 0;
  tax = 0;
  /** Not discounted. */
  firstLinkedExpenses = 0;

  /** By year from 1, and not discounted. */
  readonly releases: Float64Array;
  readonly exits: Float64Array;
  readonly outgo: Float64Array;
  readonly benefits: Float64Array;
  private readonly projection: Projection;
  private readonly years: number = 0;

  constructor(company: Company) {
    this.projection = new Projection(company);
    this.years = company.horizon;
    this.releases = new Float64Array(this.years + 1);
    this.exits = new Float64Array(this.years + 1);
    this.outgo = new Float64Array(this.years + 1);
    this.benefits = new Float64Array(this.years + 1);
  }

  value(path: Path): void {
    const { projection, years } = this;
    this.euroBenefits = this.euroExpenses = this.linkedBenefits = this.linkedExpenses = 0;
    this.commissions = this.investmentCosts = this.levies = this.premiums = 0;
    this.bestEstimate = this.discretionary = this.linked = this.shareholders = this.tax = 0;
    projection.start(path);
    for (let year = 1; year <= years; year++) {
      projection.advance(path, year);
      this.addYear(path, year);
    }
    projection.windUp();
    const { finalEuro, finalGuaranteed, finalLinked, finalShareholders } = projection;
    const factor = path.deflator[years];
    this.outgo[years] += finalEuro + finalLinked;
    this.benefits[years] += finalEuro;
    this.euroBenefits += factor * finalEuro;
    this.linkedBenefits += factor * finalLinked;
    this.bestEstimate += factor * (finalEuro + finalLinked);
    this.discretionary += factor * (finalEuro - finalGuaranteed);
    this.linked += this.linkedBenefits + this.linkedExpenses;
    this.shareholders += factor * finalShareholders;
  }

  /** The best estimate and the discretionary benefits alone, which is all that a shock needs. */
  revalue(path: Path): void {
    const { projection, years } = this;
    const { policies } = projection;
    const { deflator } = path;
    let bestEstimate = 0;
    let discretionary = 0;
    projection.start(path);
    for (let year = 1; year <= years && !projection.hasRunOff; year++) {
      projection.advance(path, year);
      bestEstimate += deflator[year] * projection.outgo;
      discretionary += deflator[year] * policies.beyondGuarantee;
    }
    projection.windUp();
    this.bestEstimate = bestEstimate + deflator[years] * (projection.finalEuro + projection.finalLinked);
    this.discretionary = discretionary + deflator[years] * (projection.finalEuro - projection.finalGuaranteed);
  }

  private addYear(path: Path, year: number): void {
    const { projection } = this;
    const { policies, costs, linkedCommission, tax } = projection;
    const factor = path.deflator[year];
    this.euroBenefits += factor * policies.euroPaid;
    this.euroExpenses += factor * costs.euro;
    this.linkedBenefits += factor * policies.linkedPaid;
    this.linkedExpenses += factor * costs.linked;
    this.commissions += factor * (projection.sharing.commission + linkedCommission);
    this.investmentCosts += factor * costs.investment;
    this.levies += factor * policies.levies;
    this.premiums += factor * (policies.euroPremiums + policies.linkedPremiums);
    this.bestEstimate += factor * (this.outgo[year] = projection.outgo);
    this.discretionary += factor * policies.beyondGuarantee;
    this.linked += factor * (linkedCommission - policies.linkedPremiums - policies.toLinked + policies.toEuro);
    this.shareholders += factor * (projection.result - tax);
    this.tax += factor * tax;
    this.releases[year] = projection.ppb.release;
    this.exits[year] = policies.exitRate;
    this.benefits[year] = policies.euroPaid;
    if (year === 1) this.firstLinkedExpenses = costs.linked;
  }
}
