/** Art. 204, under both regimes. */
export const OPERATIONAL = {
  /** Of the BSCR. The part for unit-linked expenses lies outside it. */
  cap: 0.3,
  lifePremium: 0.04,
  nonLifePremium: 0.03,
  /** Premium above this multiple of the year before's is charged twice. */
  growth: 1.2,
  lifeProvisions: 0.0045,
  nonLifeProvisions: 0.03,
  unitLinkedExpenses: 0.25,
};

/** Before reinsurance. The provisions are without risk margin. */
export interface Activity {
  /** Earned in the last 12 months, and in the 12 before. */
  premium: number;
  priorPremium: number;
  provisions: number;
}

export interface OperationalVolumes {
  /** With unit-linked business, and with health that is similar to life. */
  life: Activity;
  unitLinked: Activity;
  nonLife: Activity;
  unitLinkedExpenses: number;
}

export interface OperationalRisk {
  onPremiums: number;
  onProvisions: number;
  cap: number;
  onExpenses: number;
  scr: number;
}

export function operationalRisk(volumes: OperationalVolumes, bscr: number): OperationalRisk {
  const { life, unitLinked, nonLife } = volumes;
  const growthOf = ({ premium, priorPremium }: Activity): number => premium - OPERATIONAL.growth * priorPremium;
  const onPremiums =
    OPERATIONAL.lifePremium * (life.premium - unitLinked.premium + Math.max(0, growthOf(life) - growthOf(unitLinked))) +
    OPERATIONAL.nonLifePremium * (nonLife.premium + Math.max(0, growthOf(nonLife)));
  const onProvisions =
    OPERATIONAL.lifeProvisions * Math.max(0, life.provisions - unitLinked.provisions) +
    OPERATIONAL.nonLifeProvisions * Math.max(0, nonLife.provisions);
  const cap = OPERATIONAL.cap * bscr;
  const onExpenses = OPERATIONAL.unitLinkedExpenses * volumes.unitLinkedExpenses;
  return {
    onPremiums,
    onProvisions,
    cap,
    onExpenses,
    scr: Math.min(cap, Math.max(onPremiums, onProvisions)) + onExpenses,
  };
}
