import {
  HEALTH_ITEMS,
  LIFE_ITEMS,
  MARKET_ITEMS,
  NON_LIFE_ITEMS,
  SLT_ITEMS,
} from '../../../../functions/cells/chargeItems';
import { LAPSE_SCENARIOS, LIFE_CORRELATIONS, SLT_CORRELATIONS } from '../../../../src/solvency/life/module';
import { marketCorrelations } from '../../../../src/solvency/market/module';
import {
  HEALTH_CATASTROPHE_CORRELATIONS,
  HEALTH_CORRELATIONS,
  NON_LIFE_CORRELATIONS,
  NSLT_CORRELATIONS,
} from '../../../../src/solvency/underwriting';
import { EQUITY_CORRELATIONS } from '../../../../src/solvency/market/equity';
import type { Correlations } from '../../../../src/solvency/aggregation';
import { f, joined, type Entry } from '../terms';
import type { Method, Work } from '../work';
import { anyOf, byRegulation, chargesOf, chargesShown, compareBases, onEachBasis } from './charges';
import type { Aggregated, Bases } from './correlation';

function compareModule(work: Work, { total, diversification }: Aggregated, others: Record<string, Bases> = {}): void {
  compareBases(work, { SCR: total, Diversification: diversification, ...others });
}

const BINDS = 'The scenario with the largest net charge binds; of equal ones, that with the larger gross charge';

const lifeFrom = (charges: typeof chargesOf): Method => ({
  options: ['module'],
  write(work) {
    work.regime();
    const isHealth = work.setting('Module', String(work.read('module'))) === 'health';
    const items = isHealth ? SLT_ITEMS : LIFE_ITEMS;
    const of = charges<keyof typeof LIFE_ITEMS>(work, items);
    const scenarios = LAPSE_SCENARIOS.map((scenario) => of[scenario]);
    const net = of.lapse.length - 1;
    const worst = f`MAX(${joined(
      scenarios.map((each) => each[net]),
      ',',
    )})`;
    const gross = f`MAX(${joined(
      scenarios.map((each) => f`IF(${each[net]}=${worst},${each[0]},0)`),
      ',',
    )})`;
    const list = work.page.list('Lapse risk', `${items.lapse.source}. Without scenarios, it is the charge Lapse.`);
    const lapse = onEachBasis(
      list,
      'Lapse',
      of.lapse,
      BINDS,
      (basis) => f`IF(${anyOf(scenarios)},${basis === net ? worst : gross},${of.lapse[basis]})`,
    );
    const module = isHealth
      ? byRegulation(work, ['SLT health', 'Art. 151(3)'], SLT_CORRELATIONS, items, { ...of, lapse })
      : byRegulation(work, ['Life underwriting risk', 'Art. 136(3)'], LIFE_CORRELATIONS, items, { ...of, lapse });
    compareModule(work, module, { Lapse: lapse });
  },
});

export const life = lifeFrom(chargesOf);
export const lifeScenarios = lifeFrom(chargesShown);

export const nonLife: Method = {
  options: [],
  write(work) {
    work.regime();
    const of = chargesOf(work, NON_LIFE_ITEMS);
    compareModule(
      work,
      byRegulation(work, ['Non-life underwriting risk', 'Art. 114'], NON_LIFE_CORRELATIONS, NON_LIFE_ITEMS, of),
    );
  },
};

export const health: Method = {
  options: [],
  write(work) {
    work.regime();
    const of = chargesOf(work, HEALTH_ITEMS);
    function fromParts(key: 'nslt' | 'catastrophe', matrix: Correlations<keyof typeof HEALTH_ITEMS>): Bases {
      const {
        names: [label],
        source,
      } = HEALTH_ITEMS[key];
      const { total } = byRegulation(work, [`${label}, from its parts`, source], matrix, HEALTH_ITEMS, of);
      const hasParts = anyOf(matrix.risks.map((risk) => of[risk]));
      const why = 'From its parts or, without any, as given';
      return onEachBasis(
        work.page.list(''),
        label,
        total,
        why,
        (basis) => f`IF(${hasParts},${total[basis]},${of[key][basis]})`,
      );
    }
    const nslt = fromParts('nslt', NSLT_CORRELATIONS);
    const catastrophe = fromParts('catastrophe', HEALTH_CATASTROPHE_CORRELATIONS);
    const module = byRegulation(work, ['Health underwriting risk', 'Art. 144(3)'], HEALTH_CORRELATIONS, HEALTH_ITEMS, {
      ...of,
      nslt,
      catastrophe,
    });
    compareModule(work, module, { NSLT: nslt, Catastrophe: catastrophe });
  },
};

const marketFrom = (charges: typeof chargesOf, options: Method['options']): Method => ({
  options,
  write(work) {
    const regime = work.regime();
    const of = charges(work, MARKET_ITEMS);
    const { interestUp: up, interestDown: down } = of;
    const net = up.length - 1;
    const list = work.page.list(
      'Interest rate risk',
      'Art. 165(2). On a tie the fall in rates binds, as it diversifies less.',
    );
    const risesBind =
      net === 0 ? f`${up[0]}>${down[0]}` : f`OR(${up[1]}>${down[1]},AND(${up[1]}=${down[1]},${up[0]}>${down[0]}))`;
    const direction = list.add(
      'The scenario that binds',
      f`IF(${risesBind},"up","down")`,
      { style: { align: 'right' } },
      BINDS,
    );
    const interest = onEachBasis(
      list,
      'Interest',
      up,
      '',
      (basis) => f`IF(${direction}="up",${up[basis]},${down[basis]})`,
    );

    const [rising, falling] = [marketCorrelations('up', regime), marketCorrelations('down', regime)];
    function correlation(row: number, column: number): Entry {
      const [ifUp, ifDown] = [rising.lower[row][column], falling.lower[row][column]];
      if (ifUp !== ifDown) return f`IF(${direction}="up",${ifUp},${ifDown})`;
      return row === column ? 1 : { input: ifUp };
    }
    const items = { ...MARKET_ITEMS, interest: { names: ['Interest'] } } as const;
    const module = byRegulation(work, ['Market risk', 'Art. 164(3)'], falling, items, { ...of, interest }, correlation);
    compareModule(work, module, { Interest: interest });
  },
});

export const market = marketFrom(chargesOf, []);
export const holdings = marketFrom(chargesShown, 'all');

const EQUITY_ITEMS = { type1: { names: ['Type 1'] }, other: { names: ['Type 2 and infrastructure'] } } as const;

export const equity: Method = {
  options: 'all',
  write(work) {
    work.regime();
    const of = chargesShown(work, EQUITY_ITEMS);
    compareModule(work, byRegulation(work, ['Equity risk', 'Art. 168(4)'], EQUITY_CORRELATIONS, EQUITY_ITEMS, of));
  },
};
