import { call } from '../../functions';
import { FUNCTIONS, findFunction } from '../../functions/registry';
import { sheetNamed, valuesIn } from '../../workbook/book';
import { insertExample } from '../../workbook/examples';
import { openBook } from '../support/engine';

test('every example gives from its cells what it gives from its literals, even where blanks arrive as 0', async () => {
  const { workbook, engine, problems } = openBook(undefined, 0);
  const places = [];
  for (const declared of FUNCTIONS) places.push(await insertExample(workbook, declared));
  expect(await problems()).toEqual({});
  const book = engine.snapshot();
  FUNCTIONS.forEach(({ name, example }, index) => {
    const { sheet, area } = places[index];
    expect([name, valuesIn(sheetNamed(book, sheet), area)]).toEqual([name, call(name, ...example.args)]);
  });
});

test('an example never takes the place of a sheet, and follows its data', async () => {
  const { workbook, enter, values } = openBook();
  const declared = findFunction('CURVE.PV');
  await insertExample(workbook, declared);
  const { sheet, area } = await insertExample(workbook, declared);
  expect(await workbook.sheetNames()).toEqual(['Sheet1', 'CURVE.PV', 'CURVE.PV_2']);
  expect(await workbook.selection()).toEqual({ sheet, area });
  await enter({ 'CURVE.PV_2!B5': [[1, 2, 3]], 'CURVE.PV_2!B7': 0 });
  expect(await values(`CURVE.PV_2!B${area.row + 1}`)).toEqual([6]);
});
