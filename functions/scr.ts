import { lifeModule } from '../src/solvency/life';
import { marketModule } from '../src/solvency/market';
import { premiumReserveRisk } from '../src/solvency/premiumReserve';
import { basicScr, lossAbsorption, solvencyCapital } from '../src/solvency/total';
import * as arg from './cells/arg';
import { LIFE_ITEMS, MARKET_ITEMS, TOTAL_ITEMS } from './cells/chargeItems';
import { keysOf } from './cells/records';
import { summed, tabulate, withTotal } from './cells/result';
import { itemLines, solvencyTable, underRegime } from './cells/solvencyTable';
import { define } from './define';

const { rules } = arg;
const WITH_NET = 'With Gross and Net charges, Value is gross and a column Net follows.';

export const premiumReserve = define({
  name: 'SCR.PREMIUMRESERVE',
  summary: 'The capital charge for premium and reserve risk, in non-life or in health not similar to life.',
  source: 'Regulation 2015/35, Art. 115 to 117 and 146 to 148, Annexes II to IV, XIV and XV',
  returns: 'By segment, its volumes, deviations and stand-alone Value; the row SCR has the diversified charge.',
  args: {
    volumes: arg.volumes('The volume measures by segment, net of reinsurance; all non-life or all health'),
    rules,
  },
  run: ({ volumes, rules }, _, note) => {
    const { module, segments, volume, sigma, scr } = premiumReserveRisk(volumes, rules, note);
    const [bySegment, overall] =
      module === 'health' ? ['Art. 147, 148', 'Art. 146, Annex XV'] : ['Art. 116, 117', 'Art. 115, Annex IV'];
    return tabulate(
      segments,
      {
        Segment: ({ segment }) => segment.code,
        Premium: summed(({ premium }) => premium),
        Reserve: summed(({ reserve }) => reserve),
        DIV: ({ div }) => div,
        Volume: withTotal((risk) => risk.volume, volume),
        NP: ({ nonProportional }) => nonProportional,
        'Premium sigma': ({ premiumSigma }) => premiumSigma,
        'Reserve sigma': ({ reserveSigma }) => reserveSigma,
        Sigma: withTotal((risk) => risk.sigma, sigma),
        Value: withTotal(({ charge }) => charge, scr),
        Source: withTotal(({ segment }) => `${bySegment}: ${segment.name}`, underRegime(overall, rules)),
      },
      'SCR',
    );
  },
  example: {
    args: [
      [
        ['Segment', 'Premium', 'Reserve'],
        ['Other motor', 1000, 1000],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 415.69,
    because: 'both deviations are 8%, so it is 3 × 80 × √3',
  },
});

export const life = define({
  name: 'SCR.LIFE',
  summary: 'The life underwriting module, aggregated from the charges of its sub-modules.',
  source: 'Regulation 2015/35, Art. 136',
  returns: `Each charge, Diversification and SCR, with Value and Source. ${WITH_NET}`,
  args: { charges: arg.charges('The charge of each sub-module; one that is left out counts as 0', LIFE_ITEMS), rules },
  run: ({ charges, rules }) => {
    const { diversification, total } = lifeModule(charges.of);
    return solvencyTable(
      [
        ...itemLines(charges, LIFE_ITEMS, keysOf(LIFE_ITEMS)),
        ['Diversification', diversification, 'Art. 136(3)'],
        ['SCR', total, underRegime('Art. 136', rules)],
      ],
      charges.hasNet,
    );
  },
  example: {
    args: [
      [
        ['Mortality', 40],
        ['Longevity', 80],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 80,
    because: 'their correlation is -0.25, so it is √(40² + 80² - 0.5 × 40 × 80)',
  },
});

export const market = define({
  name: 'SCR.MARKET',
  summary: 'The market risk module, aggregated from the charges of its sub-modules.',
  source: 'Regulation 2015/35, Art. 164 and 165',
  returns: `Both interest scenarios and the one that binds, each other charge, Diversification and SCR, with Value and Source. ${WITH_NET}`,
  args: {
    charges: arg.charges('The charge of each sub-module; one that is left out counts as 0', MARKET_ITEMS),
    rules,
  },
  run: ({ charges, rules }) => {
    const { direction, interest, withEquity, withSpread, diversification, total } = marketModule(charges.of, rules);
    return solvencyTable(
      [
        ...itemLines(charges, MARKET_ITEMS, ['interestUp', 'interestDown']),
        ['Interest', interest, `Art. 165: the ${direction} scenario binds`],
        ...itemLines(charges, MARKET_ITEMS, ['equity', 'property', 'spread', 'currency', 'concentration']),
        [
          'Diversification',
          diversification,
          `Art. 164(3): interest correlates ${withEquity} with equity and property, ${withSpread} with spread`,
        ],
        ['SCR', total, underRegime('Art. 164', rules)],
      ],
      charges.hasNet,
    );
  },
  example: {
    args: [
      [
        ['Interest up', 30],
        ['Interest down', 10],
        ['Equity', 40],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 50,
    because: 'a rise in rates binds, which is uncorrelated with equity: √(30² + 40²)',
  },
});

export const total = define({
  name: 'SCR.TOTAL',
  summary:
    'The basic and the total solvency capital requirement, from the modules, operational risk and the adjustments.',
  source: 'Directive 2009/138/EC, Art. 103 and Annex IV; Regulation 2015/35, Art. 87 and 203 to 207',
  returns: `Each item, Diversification, BSCR and SCR, with Value and Source. ${WITH_NET}`,
  args: {
    charges: arg.charges(
      'The charge of each module, the value of intangible assets, Operational (required) and the two adjustments (not positive); FDB with net charges works out Adjustment TP',
      TOTAL_ITEMS,
    ),
    rules,
  },
  run: ({ charges, rules }, _, note) => {
    const { intangibles, operational, provisions, deferredTax, benefits } = charges.of;
    const { diversification, intangibleCharge, bscr } = basicScr(charges.of, intangibles.gross);
    const absorbed = lossAbsorption(charges.hasNet ? bscr : undefined, provisions.gross, benefits.gross, note);
    const parts = {
      bscr: bscr.gross,
      operational: operational.gross,
      provisions: absorbed,
      deferredTax: deferredTax.gross,
    };
    return solvencyTable(
      [
        ...itemLines(charges, TOTAL_ITEMS, ['market', 'default', 'life', 'health', 'nonLife']),
        ['Diversification', diversification, 'Directive 2009/138/EC, Annex IV'],
        [
          'Intangible risk',
          { gross: intangibleCharge, net: intangibleCharge },
          `Art. 203: 80% of intangible assets of ${intangibles.gross}`,
        ],
        ['BSCR', bscr, 'Art. 87'],
        ...itemLines(charges, TOTAL_ITEMS, ['operational']),
        [
          'Adjustment TP',
          absorbed,
          benefits.gross > 0 ? `Art. 206: gross less net BSCR, up to FDB of ${benefits.gross}` : 'Art. 206',
        ],
        ...itemLines(charges, TOTAL_ITEMS, ['deferredTax']),
        ['SCR', solvencyCapital(parts, note), underRegime('Directive 2009/138/EC, Art. 103', rules)],
      ],
      charges.hasNet,
    );
  },
  example: {
    args: [
      [
        ['Life', 300],
        ['Non-life', 400],
        ['Operational', 40],
        ['Adjustment DT', -100],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 440,
    because: 'life and non-life are uncorrelated: √(300² + 400²) + 40 - 100',
  },
});
