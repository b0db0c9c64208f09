import { BLANKS, call, pick, selected } from '../support/cells';

const HEADER = ['Name', 'Time', 'Premiums'];
const premiums = (rows) => pick(call('ACT.IFRS17.INITIAL', rows, 0, 0), 'Premiums');

test.each(BLANKS)('a total, a footnote and empty rows are no records, with blanks as %j', (blank) => {
  const rows = [HEADER, ['A', 0, 10], [], ['A', 1, 20], ['Total', null, 30], ['Note: in euros', 'net of tax']];
  expect(premiums(selected(rows, blank, 2, 2))).toBe(-30);
});

test('a record whose name starts with Note is kept', () => {
  expect(premiums([HEADER, ['A', 0, 10], ['Note 2031', 1, 20]])).toBe(-30);
});
