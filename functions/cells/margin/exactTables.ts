import { sum } from '../../../src/numerics/vector';
import type { Capital, Projection } from '../../../src/solvency/reference/capital';
import { eulerByLine, standAloneByLine } from '../../../src/solvency/reference/lines';
import type { Risk } from '../../../src/solvency/reference/modules';
import type { Regime } from '../../../src/solvency/regime';
import type { MarginYear } from '../../../src/solvency/riskMargin';
import { tabulate, type Column, type Table } from '../result';
import { underRegime } from '../solvencyTable';
import { RISK_NAMES } from './risks';

type Columns = Record<string, Column<MarginYear>>;

/** The margin by year, and the columns that close its table. */
export interface Closing {
  margin: readonly MarginYear[];
  columns: Columns;
}

function byYear(working: Columns, { margin, columns }: Closing): Table {
  return tabulate(margin, { Year: ({ year }) => year, ...working, ...columns });
}

export function modulesTable({ years }: Projection, closing: Closing): Table {
  const of =
    (figure: (capital: Capital) => number): Column<MarginYear> =>
    (_, year) =>
      figure(years[year]);
  const risks = (...shown: Risk[]): Columns =>
    Object.fromEntries(shown.map((risk) => [RISK_NAMES[risk][0], of(({ charges }) => charges[risk] ?? 0)]));
  const working = {
    'Gross best estimate': of(({ grossBestEstimate }) => grossBestEstimate),
    Recoverables: of(({ grossBestEstimate, bestEstimate }) => grossBestEstimate - bestEstimate),
    'Best estimate': of(({ bestEstimate }) => bestEstimate),
    ...risks('nonLife.premiumReserve', 'nonLife.catastrophe', 'nonLife.lapse'),
    'Non-life': of(({ modules }) => modules.nonLife),
    ...risks(
      'health.premiumReserve',
      'health.catastrophe',
      'health.lapse',
      'slt.longevity',
      'slt.expense',
      'slt.revision',
    ),
    Health: of(({ modules }) => modules.health),
    ...risks('life.longevity', 'life.expense', 'life.revision'),
    Life: of(({ modules }) => modules.life),
    ...risks('default.type1', 'default.type2'),
    Default: of(({ modules }) => modules.default),
    ...risks('market'),
    BSCR: of(({ bscr }) => bscr),
    Operational: of(({ operational }) => operational),
  };
  return byYear(working, closing);
}

export function linesTable({ years, basis }: Projection, closing: Closing, method: 'euler' | 'standalone'): Table {
  const parts = years.map((capital) => (method === 'euler' ? eulerByLine(capital) : standAloneByLine(capital, basis)));
  const working: Columns = Object.fromEntries(
    years[0].positions.map(({ line }, index) => [line.name, (_: MarginYear, year: number) => parts[year][index]]),
  );
  if (method === 'standalone') working.Diversification = ({ scr }, year) => scr - sum(parts[year]);
  return byYear(working, closing);
}

export function segmentsTable({ years }: Projection, regime: Regime): Table {
  const rows = years.flatMap(({ year, segments }) =>
    segments.filter(({ volume }) => volume !== 0).map((risk) => ({ year, ...risk })),
  );
  return tabulate(rows, {
    Year: ({ year }) => year,
    Segment: ({ segment }) => segment.code,
    Premium: ({ premium }) => premium,
    Reserve: ({ reserve }) => reserve,
    DIV: ({ div }) => div,
    Volume: ({ volume }) => volume,
    Sigma: ({ sigma }) => sigma,
    Value: ({ charge }) => charge,
    Source: ({ segment }) => underRegime(segment.module === 'health' ? 'Art. 146 to 148' : 'Art. 115 to 117', regime),
  });
}

export function counterpartiesTable({ years, basis }: Projection, regime: Regime): Table {
  const source = underRegime(basis.mitigation === 'full' ? 'Art. 192, 196' : 'Art. 192, 107', regime);
  const rows = years.flatMap(({ year, treaties, deposit }) => [
    ...treaties
      .filter(({ value, mitigation }) => value !== 0 || mitigation !== 0)
      .map(({ reinsurer: { name, pd }, value, mitigation, collateral, lgd }) => {
        return [year, name, value, mitigation, collateral, pd, lgd, source];
      }),
    ...(basis.bankPd === undefined
      ? []
      : [[year, 'Bank', deposit, 0, 0, basis.bankPd, deposit, underRegime('Art. 38(1), 192(6)', regime)]]),
  ]);
  return { header: ['Year', 'Name', 'Owed', 'Mitigation', 'Collateral', 'PD', 'LGD', 'Source'], rows };
}
