import { NO_LEVER } from '../../src/savings/orsa/levers';
import * as arg from '../cells/arg';
import { isBlank, isBlankOrZero, isError } from '../cells/cell';
import { isNamed, suggestAmong, type Names } from '../cells/labels';
import { wholeNumber } from '../cells/numbers';
import * as option from '../cells/option';
import { readRecords } from '../cells/records';
import { INDICATORS } from '../cells/savings/indicators';
import { define } from '../define';

const WANTED = 'the heading of a column, such as Ratio';

export const compare = define({
  name: 'ORSA.COMPARE',
  summary: 'One indicator of a study, with the levers down and the paths across.',
  source: 'Directive 2009/138, Art. 45',
  returns: 'By Lever, a column for each path.',
  args: {
    results: arg.range('The results of a study', 'records with Lever, Path, Year and the indicator'),
    indicator: arg.range('The indicator to compare, such as Ratio', WANTED),
  },
  options: {
    year: option.number("Which year; by default each path's last", wholeNumber(0), undefined),
    show: option.oneOf("The figure itself, or each lever's change from None", ['level', 'change'], 'level'),
  },
  run: ({ results, indicator }, { year, show }) => {
    const cell = indicator.single(WANTED);
    const known = Object.keys(INDICATORS);
    if (typeof cell !== 'string' || isBlank(cell)) indicator.reject(cell, 'it', WANTED);
    const heading: Names = [
      known.find((name) => isNamed(cell, [name])) ??
        indicator.refuse(`there is no "${cell}". ${suggestAmong(cell, known)}`),
    ];
    const columns = { lever: ['Lever'], path: ['Path'], year: ['Year'], figure: heading } as const;
    const { rows } = readRecords(results, columns, [['lever'], ['path'], ['year'], ['figure']]);
    function nameIn(row: (typeof rows)[number], key: 'lever' | 'path'): string {
      const name = row.cell(key);
      return isBlankOrZero(name) || isError(name) ? results.reject(name, row.place(key), 'its name') : String(name);
    }
    const dated = rows.map((row) => ({
      row,
      lever: nameIn(row, 'lever'),
      path: nameIn(row, 'path'),
      year: row.number('year', wholeNumber(0)),
    }));
    const [levers, paths] = (['lever', 'path'] as const).map((key) => [...new Set(dated.map((each) => each[key]))]);
    const lastYears = new Map(dated.toSorted((a, b) => a.year - b.year).map((each) => [each.path, each.year]));
    const byKey = new Map(dated.map((each) => [JSON.stringify([each.lever, each.path, each.year]), each.row]));
    if (byKey.size < dated.length) results.refuse('a year of one lever and path comes twice. Give one study.');
    function figure(lever: string, path: string): number {
      const wanted = year ?? lastYears.get(path);
      const row = byKey.get(JSON.stringify([lever, path, wanted]));
      return row
        ? row.number('figure')
        : results.missing(`it has no year ${wanted} of ${path} under the lever ${lever}. Give the whole study.`);
    }
    return {
      header: ['Lever', ...paths],
      rows: levers
        .filter((lever) => show === 'level' || lever !== NO_LEVER.name)
        .map((lever) => [
          lever,
          ...paths.map((path) => figure(lever, path) - (show === 'change' ? figure(NO_LEVER.name, path) : 0)),
        ]),
    };
  },
  example: {
    args: [
      [
        ['Lever', 'Path', 'Year', 'Ratio'],
        ['None', 'Central', 4, 1.1],
        ['No premiums', 'Central', 4, 1.6],
      ],
      'Ratio',
      'show=change',
    ],
    pick: ['No premiums', 'Central'],
    gives: 0.5,
    because: 'that is 160% less 110%',
  },
});
