import { explainCell } from '../../workbook/audit/explain';
import { subjectAt } from '../../workbook/audit/explain/subject';
import { positionOf } from '../../workbook/book';
import { TEMPLATES } from '../../workbook/templates';
import { METHODS } from '../../workbook/audit/explain/methods';
import { openTemplate } from '../support/templates';
import { unchanging, verdictOf } from './support';

const CALLED = new RegExp(`ACT\\.(${[...METHODS.keys()].join('|')})\\(`);
const QUICK = ['closing', 'reserving', 'nonlife', 'standard-formula', 'risk-margin'];

/** One cell for each way in which a formula is written, whatever cells it refers to. */
function explainable(book) {
  const cells = book.sheets.flatMap(({ name, cells }) =>
    [...cells].flatMap(([key, { formula = '' }]) => {
      const selection = { sheet: name, area: { ...positionOf(key), rows: 1, columns: 1 } };
      try {
        return CALLED.test(formula) && !/show=(segments|counterparties)/.test(formula) && subjectAt(book, selection)
          ? [[formula.replace(/\b[A-Z]\d+\b/g, 'A1'), selection]]
          : [];
      } catch (error) {
        expect(error.message).toMatch('which has no explanation');
        return [];
      }
    }),
  );
  return [...new Map(cells)];
}

test.each(QUICK)(
  'every formula of the template %s that can be explained agrees with its sheet',
  async (name) => {
    const { engine, workbook } = await openTemplate(TEMPLATES.find((each) => each.name === name));
    await engine.calculate();
    const before = engine.snapshot();
    const made = [];
    for (const [formula, selection] of explainable(before)) {
      made.push([
        formula,
        await explainCell(unchanging(workbook, before), selection).catch(({ message }) => ({ message })),
      ]);
    }
    await engine.calculate();
    const book = engine.snapshot();
    expect(made.length).toBeGreaterThan(0);
    const verdicts = made.map(([formula, { sheet, message }]) => [formula, message ?? verdictOf(book, sheet)]);
    expect(verdicts.filter(([, verdict]) => verdict !== 'OK')).toEqual([]);
  },
  400_000,
);
