import { riskMargin } from '../../workbook/templates/riskMargin';
import { sum } from '../support/cells';
import { openTemplate } from '../support/templates';

test.each([null, 0])(
  'passes its checks under both regimes, which Rules alone switches, with blanks as %j',
  async (blank) => {
    const book = await openTemplate(riskMargin, blank);
    const costOf = async (rate, weight) => {
      const [header, ...rows] = (await book.workbook.read('Projection')).slice(3);
      const [scr, factor] = ['SCR', 'Discount factor'].map((label) => header.indexOf(label));
      return sum(
        rows.filter(([year]) => typeof year === 'number').map((row) => rate * weight(row[0]) * row[scr] * row[factor]),
      );
    };
    expect(await book.problems()).toEqual({});
    expect(await book.checks()).toEqual(['OK']);
    expect(await book.named('RiskMargin')).toBeNear([await costOf(0.06, () => 1)]);

    await book.set({ Rules: 2027, Bank: 'AA', Mitigation: 'shared', PremiumRule: 'later' });
    expect(await book.problems()).toEqual({});
    expect(await book.checks()).toEqual(['OK']);
    expect(await book.named('RiskMargin')).toBeNear([await costOf(0.0475, (year) => Math.max(0.96 ** year, 0.5))]);
  },
);
