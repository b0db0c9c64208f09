import { InputError } from '../../src/errors';
import { sumOf } from '../../src/numerics/vector';
import { compositeFloor, linearTerms, minimumCapital, notionalMinimums, type Activity } from '../../src/solvency/mcr';
import { notNegative } from '../cells/numbers';
import * as option from '../cells/option';
import { rules } from '../cells/rules';
import { range } from '../cells/scalar';
import { euroOption, oneEuro } from '../cells/solvency/euro';
import { mcrForm, mcrTable } from '../cells/solvency/mcrTables';
import { FLOORS_ACCEPTED, mcrVolumes, readFloors } from '../cells/solvency/minimumCapital';
import { checkRegime, wholeScr } from '../cells/solvency/results';
import { formOption } from '../cells/solvencyTable';
import { define } from '../define';

export const mcr = define({
  name: 'SII.MCR',
  summary: 'The minimum capital requirement of a life, non-life or composite insurer.',
  source: 'Regulation 2015/35, Art. 248 to 253 and Annex XIX; Directive 2009/138/EC, Art. 129',
  returns:
    'By item, its volumes, factors and term; then Linear MCR, MCR cap, MCR floor, Combined MCR, Absolute floor and MCR; for a composite, the same for each notional MCR. With show=qrt, the rows R0010 to R0400 of S.28.01.',
  args: {
    volumes: mcrVolumes(
      'Provisions without risk margin, and premiums written in the last 12 months, net of reinsurance',
    ),
    scr: wholeScr,
    floor: range('The absolute floor. Two floors make the insurer a composite', FLOORS_ACCEPTED),
    rules,
  },
  options: {
    euro: euroOption,
    minor: option.oneOf(
      "A composite's activity that writes at most 10% of its gross premium, whose floor is then not added (Art. 253)",
      ['life', 'nonlife'],
      undefined,
    ),
    lifeaddon: option.number("The part of a composite's SCR that is an add-on for life", notNegative, 0),
    nonlifeaddon: option.number("The part of a composite's SCR that is an add-on for non-life", notNegative, 0),
    show: formOption('S.28.01'),
  },
  run: ({ volumes, scr, floor, rules }, { euro, minor, lifeaddon, nonlifeaddon, show }, note) => {
    checkRegime(rules, scr);
    const floors = readFloors(floor, () => oneEuro(euro, note));
    const terms = linearTerms(volumes, rules, note);
    const linear = sumOf(terms, (term) => term.linear);
    if (sumOf(terms, (term) => (typeof term.item === 'string' ? term.linear : 0)) < 0)
      note('FDB makes the life part of the linear MCR negative, and it is not held at 0.');
    const table = show === 'qrt' ? mcrForm : mcrTable;
    if (typeof floors === 'number') {
      if (minor || lifeaddon || nonlifeaddon)
        throw new InputError('floor: minor and the add-ons are for a composite. Give the floors of Life and Non-life.');
      return table({ terms, whole: minimumCapital(linear, scr.value, floors) }, rules);
    }
    const addOn = scr.table?.find('Add-on') ?? 0;
    if (addOn > 0 && Math.abs(lifeaddon + nonlifeaddon - addOn) > 1e-9 * addOn)
      scr.input.refuse(`it has an add-on of ${addOn}. Share it out with the options lifeaddon and nonlifeaddon.`);
    const linearOf = (activity: Activity): number =>
      sumOf(
        linearTerms(
          volumes.filter((volume) => volume.activity === activity),
          rules,
          note,
        ),
        (term) => term.linear,
      );
    const byActivity = { life: linearOf('life'), 'non-life': linearOf('non-life') };
    const notional = notionalMinimums(byActivity, scr.value, { life: lifeaddon, 'non-life': nonlifeaddon }, floors);
    const whole = minimumCapital(linear, scr.value, compositeFloor(floors, minor === 'nonlife' ? 'non-life' : minor));
    return table({ terms, whole, notional }, rules);
  },
  example: {
    args: [
      [
        ['Segment', 'Provisions', 'Premium'],
        ['Other motor', 20000, 40000],
      ],
      12000,
      2700,
      2025,
    ],
    pick: ['MCR'],
    gives: 4500,
    because: 'that is 7.5% of each volume, and it lies between 25% and 45% of the SCR',
  },
});
