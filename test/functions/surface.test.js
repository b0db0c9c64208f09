import { defaultOf } from '../../functions/reference';
import { AREAS, FUNCTIONS } from '../../functions/registry';
import { call, notesOf } from '../support/cells';
import { answerTo, exampleInputs } from '../support/sweep';

// Formulas rely on every line of these snapshots. A release may add to them, and may change or remove nothing.
// After adding a function, an option or a label: npx jest test/functions/surface -u

const wordsIn = ({ words }) => (words ? ` (${words.join(', ')})` : '');

function labelsOf(rows) {
  if (rows.length === 1) return [];
  const textIn = (cells) => [...new Set(cells.filter((cell) => typeof cell === 'string' && cell !== ''))];
  const labels = textIn(rows.slice(1).map(([label]) => label)).filter((label) => !notesOf([[label]]));
  return [`columns: ${textIn(rows[0]).join(' | ')}`, ...(labels.length > 0 ? [`rows: ${labels.join(' | ')}`] : [])];
}

/** The other tables that the example gives under `show` or `by`, where it has the data for them. */
function otherTables(declared) {
  const inputs = exampleInputs(declared);
  return ['show', 'by'].flatMap((name) =>
    (declared.options?.[name]?.words ?? []).flatMap((word) => {
      const { value } =
        word === defaultOf(declared.options[name]) ? {} : answerTo(declared, { ...inputs, [name]: [[word]] });
      return value ? labelsOf(value).map((line) => `with ${name}=${word}, ${line}`) : [];
    }),
  );
}

function surfaceOf(declared) {
  const { name, args, options = {}, example } = declared;
  const parameters = Object.entries(args).map(
    ([each, argument]) => (argument.optional ? `[${each}]` : each) + wordsIn(argument),
  );
  const settings = Object.entries(options).map(
    ([each, option]) => `option ${each}${wordsIn(option)}${defaultOf(option) ? ` = ${defaultOf(option)}` : ''}`,
  );
  const lines = [...settings.sort(), ...labelsOf(call(name, ...example.args)), ...otherTables(declared)];
  return [`${name}(${parameters.join(', ')})`, ...lines].join('\n  ');
}

test.each(Object.keys(AREAS))('%s has the names, defaults and labels that formulas rely on', (area) => {
  expect(Object.values(AREAS[area].module).map(surfaceOf).sort().join('\n')).toMatchSnapshot();
});

test('arguments and options are named in lower case, and no option has the name of an argument', () => {
  const odd = FUNCTIONS.flatMap(({ name, args, options = {} }) =>
    [...Object.keys(args), ...Object.keys(options)]
      .filter((each, position, all) => !/^[a-z][a-z\d]*$/.test(each) || all.indexOf(each) < position)
      .map((each) => `${name} ${each}`),
  );
  expect(odd).toEqual([]);
});

test('rules come last, and a curve just before them, wherever a function has both', () => {
  const misplaced = FUNCTIONS.filter(({ name }) => /^(SCR|SII|RM)\./.test(name)).filter(({ args }) => {
    const names = Object.keys(args);
    return names.at(-1) !== 'rules' || (names.includes('curve') && names.at(-2) !== 'curve');
  });
  expect(misplaced.map(({ name }) => name)).toEqual([]);
});
