import { AREAS, FUNCTIONS } from '../../functions/registry';
import { areaInBoth } from '../../taskpane/functions/describe';
import { searchFunctions } from '../../taskpane/functions/search';
import { TEMPLATE_WORDS } from '../../taskpane/templates/words';
import { TEMPLATES } from '../../workbook/templates';

const found = (query) => searchFunctions(query).map(({ name }) => name);

test('each function is the first that its own name finds', () => {
  expect(FUNCTIONS.map(({ name }) => found(`=ACT.${name}(`)[0])).toEqual(FUNCTIONS.map(({ name }) => name));
});

test.each([
  ['mack', 'RESERVE.MACK'],
  ['smith wilson', 'CURVE.SMITHWILSON'],
  ['present value', 'CURVE.PV'],
  ['valeur actuelle', 'CURVE.PV'],
  ['risk margin', 'RM.MARGIN'],
  ['marge de risque', 'RM.MARGIN'],
  ['rente viagere', 'LIFE.ANNUITY'],
  ['espérance de vie', 'LIFE.EXPECTANCY'],
  ['bornhuetter', 'RESERVE.BF'],
  ['boostrap', 'RESERVE.BOOTSTRAP'],
])('"%s" has %s among its first three', (query, name) => {
  expect(found(query).slice(0, 3)).toContain(name);
});

test('no word finds all, and a stray one none', () => {
  expect([found(' ').length, found('xylophone')]).toEqual([FUNCTIONS.length, []]);
});

test('every template and every area has its French', () => {
  expect(Object.keys(TEMPLATE_WORDS).sort()).toEqual(TEMPLATES.map(({ name }) => name).sort());
  expect(Object.keys(AREAS).filter((area) => new Set(areaInBoth(area)).size < 2)).toEqual([]);
});
