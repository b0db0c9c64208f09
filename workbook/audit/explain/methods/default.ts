import type { Input } from '../../../../functions/cells/input';
import { exposures } from '../../../../functions/cells/solvency/counterparties';
import {
  DEFAULT_CORRELATIONS,
  defaultRisk,
  TYPE_1_BANDS,
  type Exposure,
} from '../../../../src/solvency/default/module';
import { VARIANCE_CONSTANTS } from '../../../../src/solvency/default/variance';
import type { Column } from '../page';
import { f, joined, type Term } from '../terms';
import type { Method, Work } from '../work';
import { byRegulation, compareBases } from './charges';

/** The variance has a term for every pair of them. */
const MOST_NAMES = 500;

const listIn = (input: Input): Exposure[] => exposures('').read(input).list;

interface Listed {
  /** The number of the single name, or 0 outside type 1. */
  number: Column;
  lgd: Column;
  pd: Column;
}

function type1Charge(work: Work, names: readonly string[], listed: Listed): Record<string, Term> {
  const { page } = work;
  const table = page.table(
    'Single names',
    'Art. 190 and 199: losses are added, and weight the probabilities. Art. 201 gives the variance.',
    'Name',
    names,
  );
  const number = table.add('Number', 'whole', (row) => row + 1);
  const own = (row: number): Term => f`(${listed.number.all}=${number.at(row)})*${listed.lgd.all}`;
  const lgd = table.add('LGD', 'amount', (row) => f`SUMPRODUCT(${own(row)})`);
  const pd = table.add(
    'PD',
    'rate',
    (row) => f`IF(${lgd.at(row)}=0,0,SUMPRODUCT(${own(row)}*${listed.pd.all})/${lgd.at(row)})`,
  );
  const weight = table.add('PD × (1 - PD) × LGD', 'factor', (row) => f`${pd.at(row)}*(1-${pd.at(row)})*${lgd.at(row)}`);
  const { inter, intra, intraOffset } = VARIANCE_CONSTANTS;
  const between = table.add('V inter', 'amount', (row) => {
    const [p, w] = [pd.at(row), weight.at(row)];
    return f`IF(${p}=0,0,${w}*SUMPRODUCT(${weight.all}/(${inter}*(${p}+${pd.all})-${p}*${pd.all})))`;
  });
  const within = table.add(
    'V intra',
    'amount',
    (row) => f`${intra}*${weight.at(row)}*${lgd.at(row)}/(${intraOffset}-${pd.at(row)})`,
  );

  const list = page.list('Type 1');
  const variance = list.add('Variance', f`${between.total()}+${within.total()}`, 'amount', 'Art. 201(1)');
  const deviation = list.add('Std dev', f`SQRT(${variance})`, 'amount', 'Art. 200(4)');
  const { lowShare, lowMultiple, highShare, highMultiple } = TYPE_1_BANDS;
  const band = (share: number, multiple: number, otherwise: Term): Term =>
    f`IF(${deviation}<=${share}*${lgd.total()},${multiple}*${deviation},${otherwise})`;
  const upper = band(highShare, highMultiple, lgd.total());
  const isSimplified = work.read('simplified') === true;
  const why = `Art. ${isSimplified ? '112b' : '200'}: a multiple of the deviation while it is small beside the LGD, and then all of the LGD`;
  const charge = list.add('Type 1', isSimplified ? upper : band(lowShare, lowMultiple, upper), 'amount', why);
  return {
    'Type 1': charge,
    'V inter': between.total(),
    'V intra': within.total(),
    Variance: variance,
    'Std dev': deviation,
  };
}

const TYPE_2 = { 1: 'Type 1', 2: 'Other type 2', overdue: 'Overdue receivables', defaulted: 'Defaulted loans' };

export const counterpartyDefault: Method = {
  options: ['simplified', 'detail'],
  write(work) {
    const { page } = work;
    const all = listIn(work.input('exposures'));
    const risk = defaultRisk(all, work.regime(), work.call.note);
    const names = risk.names.map(({ name }) => name);
    if (names.length > MOST_NAMES)
      work.refuse(`more than ${MOST_NAMES} single names`, 'Explain it on a part of the list.');
    if (all.length === 0) work.refuse('an empty list', 'Its charge is 0.');

    const remark =
      'A PD that comes from a step or a solvency ratio (Art. 199) is an input here, and does not follow that cell.';
    const table = page.table(
      'Exposures',
      remark,
      'Name',
      all.map(({ name }) => name),
    );
    const losses = work.links('exposures', (input) => listIn(input).map(({ lgd }) => lgd));
    const chances = work.links('exposures', (input) => listIn(input).map(({ pd }) => pd), {
      otherwise: (pd, row) => (all[row].type === '1' ? { input: pd } : null),
    });
    const type = table.add('Kind', 'text', (row) => TYPE_2[all[row].type]);
    const listed = {
      number: table.add('Single name', 'whole', (row) =>
        all[row].type === '1' ? names.indexOf(all[row].name) + 1 : null,
      ),
      lgd: table.add('LGD', 'amount', (row) => losses[row]),
      pd: table.add('PD', 'rate', (row) => chances[row]),
    };
    const first =
      names.length > 0
        ? type1Charge(work, names, listed)
        : { 'Type 1': page.list('Type 1').add('Type 1', 0, 'amount') };

    const list = page.list('Type 2');
    const parts = risk.type2Parts.map(({ type: kind, factor }) => {
      const rate = page.parameter(`Factor: ${TYPE_2[kind].toLowerCase()}`, factor, 'rate', 'Art. 202');
      return list.add(TYPE_2[kind], f`${rate}*SUMPRODUCT((${type.all}="${TYPE_2[kind]}")*${listed.lgd.all})`, 'amount');
    });
    const type2 = list.add('Type 2', parts.length > 0 ? joined(parts, '+') : 0, 'amount', 'Art. 202');
    const items = { type1: { names: ['Type 1'] }, type2: { names: ['Type 2'] } } as const;
    const { total, diversification } = byRegulation(
      work,
      ['Default risk', 'Art. 189(1)'],
      DEFAULT_CORRELATIONS,
      items,
      { type1: [first['Type 1']], type2: [type2] },
    );
    compareBases(work, { SCR: total, Diversification: diversification, 'Type 2': [type2] });
    for (const [label, figure] of Object.entries(first)) work.compare(label, 'Value', figure);
  },
};
