import { EngineWorkbook } from '../../host/engine/engineWorkbook';
import { openHeadless } from '../../host/engine/headless';
import { cellKey, emptyBook, emptySheet } from '../../workbook/book';

function open() {
  const engine = openHeadless({ ...emptyBook(), sheets: [emptySheet('first', 'Sheet1')] });
  const workbook = new EngineWorkbook(engine);
  return {
    engine,
    write: (row, cells) => workbook.write('Sheet1', { row, column: 0, cells }),
    valueAt: (row) => engine.snapshot().sheets[0].cells.get(cellKey({ row, column: 0 }))?.value,
    started: () => new Promise((resolve) => engine.api.getFormula().calculationStart(resolve)),
  };
}

const multiples = (count) => Array.from({ length: count }, (_, index) => [{ formula: `=A1*${index + 1}` }]);

// Univer pauses in a long calculation, and may then stop it. A short one runs to its end.
test.each([3, 5000])('calculate outlasts a calculation of %i formulas that was under way', async (count) => {
  const { engine, write, valueAt, started } = open();
  await engine.calculate();
  await write(0, [[2], ...multiples(count)]);
  await started();
  await write(0, [[3]]);
  await write(count + 1, [[{ formula: '=A1+1' }]]);
  await engine.calculate();
  expect([valueAt(1), valueAt(count), valueAt(count + 1)]).toEqual([3, 3 * count, 4]);
  engine.dispose();
});

test('calculate outlasts an edit that stops its own calculation', async () => {
  const { engine, write, valueAt, started } = open();
  await write(0, [[2], ...multiples(5000)]);
  const done = engine.calculate();
  await started();
  await write(0, [[3]]);
  await done;
  expect([valueAt(1), valueAt(5000)]).toEqual([3, 15_000]);
  engine.dispose();
});

test('calculate ends if the workbook is closed meanwhile', async () => {
  const { engine, write } = open();
  await write(0, [[2], ...multiples(3)]);
  const done = engine.calculate();
  await Promise.resolve();
  engine.dispose();
  await Promise.allSettled([done]);
  expect(engine.isBusy).toBe(false);
});
