import { lossGivenDefault, withSharedMitigation } from '../../src/solvency/default/lossGivenDefault';
import { defaultRisk, type ExposureType } from '../../src/solvency/default/module';
import { notNegative } from '../cells/numbers';
import * as option from '../cells/option';
import { summed, tabulate, withTotal } from '../cells/result';
import { rules } from '../cells/rules';
import { contracts, EXEMPT, exposures } from '../cells/solvency/counterparties';
import { checkRegime } from '../cells/solvency/results';
import { detailOption as detail, showsDetail } from '../cells/solvency/rows';
import { scrStep, stepsTable, underRegime, type Step } from '../cells/solvencyTable';
import { define } from '../define';

export const lgd = define({
  name: 'SCR.LGD',
  summary: 'The loss given default of each contract, after collateral and with its risk-mitigating effect.',
  source: 'Regulation 2015/35, Art. 107, 189, 192 and 196 to 199',
  returns:
    'By contract and Total: Kind, Type, Value, Mitigation, Collateral as it counts, F, LGD, PD and Source. SCR.DEFAULT takes it as it stands.',
  args: { contracts: contracts('The reinsurance treaties, derivatives, bank accounts, receivables and loans'), rules },
  options: {
    mitigation: option.number(
      'The risk-mitigating effect of all reinsurance together, to be shared in proportion to the recoverables (Art. 107)',
      notNegative,
      0,
    ),
  },
  run: ({ contracts, rules }, { mitigation }, note) => {
    const losses = (mitigation > 0 ? withSharedMitigation(contracts, mitigation) : contracts).map((contract) => {
      const loss = lossGivenDefault(contract, rules, note);
      return { contract, ...loss, pd: loss.type === '1' ? (loss.pd ?? contract.probability()) : undefined };
    });
    return tabulate(losses, {
      Name: ({ contract }) => contract.name,
      Kind: ({ contract }) => contract.kind,
      Type: ({ type }) => Number(type) || type,
      Value: summed(({ contract }) => contract.value),
      Mitigation: summed(({ contract }) => contract.mitigation),
      Collateral: summed(({ collateral }) => collateral),
      F: ({ f }) => f ?? '',
      LGD: summed((loss) => loss.lgd),
      PD: ({ pd }) => (pd === 0 ? EXEMPT : (pd ?? '')),
      Source: withTotal(({ source }) => source, underRegime('Art. 192', rules)),
    });
  },
  example: {
    args: [
      [
        ['Name', 'Kind', 'Value', 'Mitigation', 'Collateral', 'Step'],
        ['Alpha Re', 'reinsurance', 2000, 800, 300, 'A'],
      ],
      2025,
    ],
    pick: ['Total', 'LGD'],
    gives: 1050,
    because: 'that is 50% × (2000 + 50% × 800) - 50% × 300',
  },
});

const TYPE_2_LABELS: Readonly<Partial<Record<ExposureType, string>>> = {
  overdue: 'Overdue receivables',
  defaulted: 'Defaulted loans',
};

export const counterpartyDefault = define({
  name: 'SCR.DEFAULT',
  summary: 'The counterparty default module, from the loss given default of each exposure.',
  source: 'Regulation 2015/35, Art. 189, 190 and 199 to 202',
  returns:
    'By single name, its LGD and PD; the variance and its two parts; then Type 1, Type 2, Diversification and SCR.',
  args: { exposures: exposures('The exposures. Those of type 1 with the same Name, or Group, are merged'), rules },
  options: {
    simplified: option.flag('Five standard deviations wherever three would apply (Art. 112b)'),
    detail,
  },
  run: ({ exposures, rules }, { simplified, detail }, note) => {
    checkRegime(rules, exposures);
    const { names, type1, type2Parts, type2, scr } = defaultRisk(exposures.list, rules, note, simplified);
    const band = type1.multiple === undefined ? 'the whole LGD' : `${type1.multiple} standard deviations`;
    return stepsTable(
      ['Item', 'LGD', 'PD', 'Factor'],
      [
        ...(showsDetail(detail, names.length) ? names : []).map(({ name, lgd, pd }): Step => [
          name,
          '',
          'Art. 199',
          lgd,
          pd,
        ]),
        ['V inter', type1.inter, 'Art. 201(2)'],
        ['V intra', type1.intra, 'Art. 201(3)'],
        ['Variance', type1.inter + type1.intra, 'Art. 201(1)'],
        ['Std dev', type1.deviation, 'Art. 200(4)'],
        ['Type 1', type1.charge, `Art. ${simplified ? '112b' : '200'}: ${band}`, type1.lgd],
        ...type2Parts.map(({ type, lgd, factor, charge }): Step => {
          return [TYPE_2_LABELS[type] ?? 'Other type 2', charge, 'Art. 202', lgd, '', factor];
        }),
        ['Type 2', type2, 'Art. 202'],
        ['Diversification', scr - type1.charge - type2, 'Art. 189(1): the two types correlate 0.75'],
        scrStep(scr, 'Art. 189', rules),
      ],
    );
  },
  example: {
    args: [
      [
        ['Name', 'Type', 'LGD', 'Step'],
        ['Bank', 1, 1000, 'A'],
      ],
      2025,
    ],
    pick: ['SCR'],
    gives: 67.07,
    because: 'for one name it is 3 × 1000 × √(0.05% × 99.95%)',
  },
});
