import { listed } from '../../functions/cells/labels';
import { readAlone } from '../../functions/cells/read';
import { hasDeflator, scenarioHeader } from '../../functions/cells/savings/scenarioLayouts';
import { readScenarioSet } from '../../functions/cells/savings/scenarioSet';
import { InputError } from '../../src/errors';
import type { Overrules } from './overrules';
import { makePart, type Fact, type Figures, type Part, type Sheet } from './part';
import { recordParts } from './records';

/** Economic scenarios from another generator: records that have a scenario's number and a deflator. */
export function scenarioParts(sheet: Sheet, overrules: Overrules): Part[] {
  const headerAt = scenarioHeader(sheet.cells);
  if (headerAt < 0 || (overrules.kind !== 'scenarios' && !hasDeflator(sheet.cells))) return [];
  return recordParts(sheet, overrules, headerAt).map(({ cells, format, facts, problem, choices, detected }) => {
    function read(): Figures {
      if (problem) throw new InputError(problem);
      const notes: Fact[] = [];
      const set = readAlone(sheet.name, cells, readScenarioSet, (note) => notes.push(['Note', note]));
      const own: Fact[] = [
        ['Scenarios', set.count],
        ['Years', set.years],
        ['Terms', listed(set.terms, 'and')],
        ['Inflation', set.inflation ? 'yes' : 'no'],
      ];
      return {
        facts: [...own, ...facts.filter(([label]) => !/^(Rows|Columns)$/.test(label)), ...notes],
        cells,
        format,
      };
    }
    return makePart(
      { kind: 'scenario set', title: `Scenarios ${sheet.name}`, choices, detected: { ...detected, kind: 'scenarios' } },
      sheet.name,
      read,
    );
  });
}
