const { loadSourceNow } = require('../../scripts/source');

const SIGNATURE = { by: 'Benchmark', reason: 'Timing' };

/** Twenty columns: a label, fourteen inputs and five formulas. One row in a hundred differs from run to run. */
function bookOf(count, run) {
  const cells = new Map();
  for (let index = 0; index < count; index++) {
    const [row, column] = [Math.floor(index / 20), index % 20];
    const value = column === 0 ? `Policy ${row}` : Math.sqrt(index + (row % 100 === 0 ? run : 0));
    cells.set(
      row * 16_384 + column,
      column < 15 ? { value } : { value, formula: `=B${row + 1}*C${row + 1}+${column}` },
    );
  }
  const names = [{ name: 'Policies', refersTo: `Data!$A$1:$O$${count / 20}` }];
  return { sheets: [{ id: 'data', name: 'Data', cells }], names, tables: [] };
}

function sheetOf(name, rows) {
  const entries = rows.flatMap((line, row) =>
    line.flatMap((value, column) => (value === null ? [] : [[row * 16_384 + column, { value }]])),
  );
  return { id: name, name, cells: new Map(entries) };
}

const sealing = (count) => (run) => {
  const [{ prepareSeal }, book] = [loadSourceNow('workbook/audit/seal/index.ts'), bookOf(count, run)];
  return () => prepareSeal(book, SIGNATURE, new Date());
};

const verifying = (count) => (run) => {
  const { SEALS_SHEET, SEALS_TOP, contentsSheet, rowOf } = loadSourceNow('workbook/audit/seal/chain.ts');
  const { verifyBook } = loadSourceNow('workbook/audit/verify.ts');
  const { seal, cells } = sealing(count)(run)();
  const book = bookOf(count, run + 1);
  book.sheets.push(sheetOf(SEALS_SHEET, [...SEALS_TOP, rowOf(seal)]), sheetOf(contentsSheet(1), cells));
  return () => verifyBook(book);
};

const comparing = (count) => (run) => {
  const [{ diffClosings }, before, after] = [
    loadSourceNow('workbook/audit/diff.ts'),
    bookOf(count, run),
    bookOf(count, run + 1),
  ];
  return () => diffClosings(before, after);
};

module.exports = Object.entries({ sealing, verifying, comparing }).flatMap(([verb, prepare]) => [
  { name: `${verb} 20,000 cells`, prepare: prepare(20_000) },
  {
    name: `${verb} 200,000 cells`,
    yardsticks: 100,
    growth: { of: `${verb} 20,000 cells`, atMost: 13 },
    prepare: prepare(200_000),
  },
]);
