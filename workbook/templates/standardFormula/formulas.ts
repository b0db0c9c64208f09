/** Where a formula finds the rules, and the ranges of the sheet Calculation that were worked out under them. */
export type Scope = Readonly<
  Record<'rules' | 'market' | 'health' | 'catastrophe' | 'nonLife' | 'total' | 'balance', string>
>;

/** The names of the column that follows the cell Rules. */
export const CHOSEN: Scope = {
  rules: 'Rules',
  market: 'MarketCharges',
  health: 'HealthCharges',
  catastrophe: 'CatastropheCharges',
  nonLife: 'NonLifeCharges',
  total: 'TotalCharges',
  balance: 'BalanceItems',
};

const FORMULAS = {
  adjustment: (s: Scope) => `ACT.SCR.SYMMETRIC(IndexLevel,IndexAverage,${s.rules})`,
  holdings: (s: Scope): string =>
    `ACT.SCR.HOLDINGS(Holdings,${formula('adjustment', s)},${s.rules},"curve",Curve,"ufr",UFR,"curves",OtherCurves,"liabilities",LiabilityFlows)`,
  equity: (s: Scope): string => `ACT.SCR.EQUITY(Holdings,${formula('adjustment', s)},${s.rules})`,
  spread: (s: Scope) => `ACT.SCR.SPREAD(Holdings,${s.rules})`,
  currency: (s: Scope) => `ACT.SCR.CURRENCY(Holdings,${s.rules})`,
  concentration: (s: Scope) => `ACT.SCR.CONCENTRATION(Holdings,${s.rules})`,
  market: (s: Scope) => `ACT.SCR.MARKET(${s.market},${s.rules})`,
  lgd: (s: Scope) => `ACT.SCR.LGD(Contracts,${s.rules})`,
  default: (s: Scope): string => `ACT.SCR.DEFAULT(${formula('lgd', s)},${s.rules})`,
  life: (s: Scope) => `ACT.SCR.SCENARIOS(LifeProvisions,${s.rules})`,
  healthVolumes: (s: Scope) => `ACT.SCR.PREMIUMRESERVE(Volumes,${s.rules},"module=health")`,
  accident: (s: Scope) => `ACT.SCR.ACCIDENT(AccidentBenefits,"mass",${s.rules})`,
  pandemic: (s: Scope) => `ACT.SCR.PANDEMIC(PandemicExposures,${s.rules})`,
  health: (s: Scope) => `ACT.SCR.HEALTH(${s.health},${s.rules})`,
  nonLifeVolumes: (s: Scope) => `ACT.SCR.PREMIUMRESERVE(Volumes,${s.rules},"module=nonlife")`,
  lapse: (s: Scope) => `ACT.SCR.LAPSE(PremiumProvisions,${s.rules})`,
  natural: (s: Scope) => `ACT.SCR.NATCAT(NaturalPerils,${s.rules})`,
  manMade: (s: Scope) => `ACT.SCR.MANMADE(ManMadeRisks,${s.rules},"euro",Euro)`,
  catastrophe: (s: Scope) => `ACT.SCR.CATASTROPHE(${s.catastrophe},${s.rules})`,
  nonLife: (s: Scope) => `ACT.SCR.NONLIFE(${s.nonLife},${s.rules})`,
  total: (s: Scope) => `ACT.SCR.TOTAL(${s.total},${s.rules})`,
  balance: (s: Scope) => `ACT.SII.BALANCESHEET(${s.balance},TaxRate,${s.rules},"dividends",Dividends)`,
  mcr: (s: Scope): string => `ACT.SII.MCR(MCRVolumes,${formula('total', s)},Floors,${s.rules},"euro",Euro)`,
  coverage: (s: Scope): string =>
    `ACT.SII.COVERAGE(${formula('balance', s)},${formula('total', s)},${formula('mcr', s)},${s.rules})`,
};

export type TableName = keyof typeof FORMULAS;

/** The formula of a table, without its "=". `options` is option text to add. */
export function formula(table: TableName, scope: Scope, options?: string): string {
  const call = FORMULAS[table](scope);
  return options ? `${call.slice(0, -1)},"${options}")` : call;
}
