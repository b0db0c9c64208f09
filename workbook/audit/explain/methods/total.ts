import { BASIC_ITEMS, TOTAL_ITEMS } from '../../../../functions/cells/chargeItems';
import { INTANGIBLE_FACTOR, MODULE_CORRELATIONS } from '../../../../src/solvency/total';
import { f } from '../terms';
import type { Method, Work } from '../work';
import { byRegulation, chargesOf, compareBases, onEachBasis } from './charges';
import type { Bases } from './correlation';

function basicScr(work: Work, of: Readonly<Record<keyof typeof BASIC_ITEMS, Bases>>): Record<string, Bases> {
  work.regime();
  const factor = work.page.parameter('Charge on intangible assets', INTANGIBLE_FACTOR, 'rate', 'Art. 203');
  const heading = ['The modules together', 'Directive 2009/138/EC, Annex IV'] as const;
  const { total, diversification } = byRegulation(work, heading, MODULE_CORRELATIONS, BASIC_ITEMS, of);
  const list = work.page.list('Basic solvency capital requirement');
  const intangible = list.add(
    'Intangible risk',
    f`${factor}*${of.intangibles[0]}+${of.intangibleCharge[0]}`,
    'amount',
    'Art. 203: from the assets, or as given',
  );
  const bscr = onEachBasis(list, 'BSCR', total, 'Art. 87', (basis) => f`${total[basis]}+${intangible}`);
  return { BSCR: bscr, Diversification: diversification, 'Intangible risk': [intangible] };
}

export const basic: Method = {
  options: [],
  write: (work) => compareBases(work, basicScr(work, chargesOf(work, BASIC_ITEMS))),
};

export const total: Method = {
  options: ['show'],
  write(work) {
    const of = chargesOf(work, TOTAL_ITEMS);
    const figures = basicScr(work, of);
    const [gross, net = gross] = figures.BSCR;
    const [[benefits], [rate]] = [of.benefits, of.taxRate];
    const list = work.page.list('Solvency capital requirement');
    const absorbed = f`IF(${benefits}>0,-MIN(MAX(0,${gross}-${net}),${benefits}),${of.provisions[0]})`;
    const provisions = list.add(
      'Adjustment TP',
      absorbed,
      'amount',
      'Art. 206: gross less net BSCR, up to FDB; or as given',
    );
    const loss = list.add(
      'Loss before tax',
      f`${gross}+${of.operational[0]}+${provisions}`,
      'amount',
      'Art. 207(1): BSCR, Operational and Adjustment TP',
    );
    const usable = f`MAX(0,${of.taxLiability[0]})+${of.taxAssets[0]}`;
    const relief = f`IF(${rate}>0,-MIN(${rate}*MAX(0,${loss}),${usable}),${of.deferredTax[0]})`;
    const tax = list.add(
      'Adjustment DT',
      relief,
      'amount',
      'Art. 207: the tax on that loss, as far as it can be used; or as given',
    );
    const before = list.add('SCR without add-on', f`${loss}+${tax}`, 'amount', 'Directive 2009/138/EC, Art. 103');
    const scr = list.add('SCR', f`${before}+${of.addOn[0]}`, 'amount');
    work.magnitude = gross;
    compareBases(work, {
      SCR: [scr],
      ...figures,
      'Adjustment TP': [provisions],
      'Adjustment DT': [tax],
      'SCR without add-on': [before],
    });
  },
};
