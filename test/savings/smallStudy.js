import { SMALL_COMPANY } from '../../functions/alm/examples';
import { areaAt, reference } from '../../workbook/address';
import { call } from '../support/cells';
import { relabelled } from './company';

const [points, assets, balance, assumptions, , curve, scenarios] = SMALL_COMPANY;
const RANGES = {
  Points: points,
  Assets: assets,
  Balance: balance,
  Assumptions: relabelled(assumptions, { Horizon: 30 }),
  Mortality: call('ACT.LIFE.MAKEHAM', 0.0005, 0.00004, 1.1, 'age=120'),
  Scenarios: scenarios,
  First: [
    ['Year', 'Property return'],
    [1, -0.1],
  ],
};

/** With a name, a range, a spill and each kind of constant among its arguments. */
export const FORMULA =
  '=ACT.ORSA.FINGERPRINT(Points,Assets,Balance,Assumptions,Mortality,2%,Scenarios,$A$1,2020,C1#,"levers","none","samerules",TRUE)';

export const ARGUMENTS = [
  ...[points, assets, balance, RANGES.Assumptions, RANGES.Mortality, curve, scenarios, 0.01, 2020],
  ...[call('ACT.ORSA.PATHS', RANGES.First, 'years=2').slice(0, 5), 'levers', 'none', 'samerules', true],
];

/** Sheet1 gets the symmetric adjustment in A1, the years of the two paths in A2, and the study in A3. */
export async function enterStudy(workbook, count = 4) {
  const ranges = { ...RANGES, Scenarios: relabelled(scenarios, { Scenarios: count }) };
  await workbook.addSheet("L'étude", { widths: [] });
  let column = 0;
  for (const [name, cells] of Object.entries(ranges)) {
    await workbook.write("L'étude", { row: 0, column, cells });
    await workbook.setName(
      name,
      reference("L'étude", { row: 0, column, rows: cells.length + 1, columns: cells[0].length }),
    );
    column += cells[0].length;
  }
  const paths = { formula: '=TAKE(ACT.ORSA.PATHS(First,"years",A2),1+2*A2)' };
  await workbook.write('Sheet1', { ...areaAt('A1'), cells: [[0.01, null, paths], [2], [{ formula: FORMULA }]] });
  await workbook.setName('OrsaInputs', 'Sheet1!$A$3');
}
