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
  private readonly years: number;

  constructor(company: Company) {
    this.projection = new Projection(company);
    this.years = company.horizon;
    this.releases = new Float64Array(this.years + 1);
    this.exits = new Float64Array(this.years + 1);
    this.outgo = new Float64Array(this.years + 1);
    this.benefits = new Float64Array(this.years + 1);
  }

  value(path: Path): void {
    const { projection, years, releases, exits, outgo, benefits } = this;
    const { policies, costs, sharing, ppb } = projection;
    const { deflator } = path;
    let euroBenefits = 0;
    let euroExpenses = 0;
    let commissions = 0;
    let investmentCosts = 0;
    let levies = 0;
    let linkedBenefits = 0;
    let linkedCosts = 0;
    let linkedExpenses = 0;
    let premiums = 0;
    let intoLinked = 0;
    let bestEstimate = 0;
    let beyondGuarantee = 0;
    let results = 0;
    let tax = 0;
    projection.start(path);
    for (let year = 1; year <= years; year++) {
      projection.advance(path, year);
      const factor = deflator[year];
      euroBenefits += factor * policies.euroPaid;
      euroExpenses += factor * costs.euro;
      commissions += factor * (sharing.commission + projection.linkedCommission);
      investmentCosts += factor * costs.investment;
      levies += factor * policies.levies;
      linkedBenefits += factor * policies.linkedPaid;
      linkedExpenses += factor * costs.linked;
      linkedCosts += factor * (costs.linked + projection.linkedCommission);
      premiums += factor * (policies.euroPremiums + policies.linkedPremiums);
      intoLinked += factor * (policies.linkedPremiums + policies.toLinked - policies.toEuro);
      beyondGuarantee += factor * (policies.euroPaid + policies.levies + policies.toLinked - policies.guaranteedOutgo);
      results += factor * projection.result;
      tax += factor * projection.tax;
      bestEstimate += factor * (outgo[year] = projection.outgo);
      releases[year] = ppb.release;
      exits[year] = policies.exitRate;
      benefits[year] = policies.euroPaid;
      if (year === 1) this.firstLinkedExpenses = costs.linked;
    }
    projection.windUp();
    const { finalEuro, finalGuaranteed, finalLinked, finalShareholders } = projection;
    const last = deflator[years];
    outgo[years] += finalEuro + finalLinked;
    benefits[years] += finalEuro;
    this.euroBenefits = euroBenefits + last * finalEuro;
    this.euroExpenses = euroExpenses;
    this.commissions = commissions;
    this.investmentCosts = investmentCosts;
    this.levies = levies;
    this.linkedBenefits = linkedBenefits + last * finalLinked;
    this.linkedExpenses = linkedExpenses;
    this.premiums = premiums;
    this.bestEstimate = bestEstimate + last * (finalEuro + finalLinked);
    this.discretionary = beyondGuarantee + last * (finalEuro - finalGuaranteed);
    this.linked = this.linkedBenefits + linkedCosts - intoLinked;
    this.shareholders = results - tax + last * finalShareholders;
    this.tax = tax;
  }
}
