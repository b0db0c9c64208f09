import { sumOf } from '../../../src/numerics/vector';
import type { AccidentExposure, AccidentScenario, PandemicExposure } from '../../../src/solvency/catastrophe/health';
import { MAN_MADE_RISKS, SINGLE_RISKS, type ManMadeExposure } from '../../../src/solvency/catastrophe/manMade';
import type { Argument, Input } from '../input';
import { notNegative, positive } from '../numbers';
import { readRecords, type RecordRow } from '../records';
import { ACCIDENT_COUNTRIES, COUNTRY_HEADINGS } from './countries';
import { COVER_COLUMNS, COVER_HELP, coverIn } from './cover';
import { groupBy, nameIn, readNamedRecords, wordReader } from './rows';
import { words } from './vocabulary';

const MAN_MADE_COLUMNS = {
  risk: ['Risk', 'Risque'],
  name: ['Name', 'Nom'],
  amount: ['Amount', 'Value', 'Montant'],
  policyLimit: ['Policy limit', 'Largest policy limit', 'Plafond de garantie'],
  ...COVER_COLUMNS,
} as const;

const RISKS = words(
  MAN_MADE_RISKS,
  {
    'Vehicles above limit': 'Véhicules au-dessus du seuil',
    'Vehicles within limit': 'Vehicles below limit|Véhicules sous le seuil',
    Vessel: 'Tanker|Navire',
    Platform: 'Plateforme',
    Aircraft: 'Aviation|Aéronef',
    Fire: 'Incendie',
    'Credit exposure': 'Exposition de crédit',
    'Professional liability': 'RC professionnelle',
    'Employers liability': 'RC employeur',
    'Directors liability': 'Directors and officers|D&O|RC des mandataires sociaux',
    'Other liability': 'Autre RC',
    'Non-proportional liability': 'RC non proportionnelle',
    'Credit premium': 'Primes de crédit',
  },
  { noun: 'man-made risk' },
);

export function manMadeExposures(help: string): Argument<ManMadeExposure[]> {
  function read(input: Input): ManMadeExposure[] {
    const { rows } = readNamedRecords(input, MAN_MADE_COLUMNS, [['risk'], ['amount']], ['risk']);
    const riskOf = wordReader(input, 'risk', RISKS);
    const fleet = rows.filter((row) => riskOf(row).startsWith('Vehicles'));
    return [...groupBy(rows, riskOf)].flatMap(([risk, own]) => {
      const losses = SINGLE_RISKS.some((single) => single === risk) ? own.map((row) => [row]) : [own];
      return losses.map((parts) => {
        const limits = parts.map((row) => row.override('policyLimit', positive) ?? Infinity);
        const policyLimit = limits.reduce((largest, limit) => Math.max(largest, limit));
        return {
          risk,
          name: nameIn(input, parts[0], 'name') || `row ${parts[0].rowNumber}`,
          amount: sumOf(parts, (row) => row.amount('amount', notNegative)),
          policyLimit: policyLimit === Infinity ? undefined : policyLimit,
          cover: coverIn(input, risk.startsWith('Vehicles') ? fleet : parts),
        };
      });
    });
  }
  return {
    help,
    accepts: `records with Risk and Amount, and optionally Name and Policy limit; ${COVER_HELP}. Risk is ${RISKS.wanted}`,
    read,
  };
}

const PEOPLE = ['People', 'Persons', 'Lives', 'Insured', 'Personnes', 'Assurés'] as const;

const ACCIDENT_COLUMNS = {
  country: COUNTRY_HEADINGS,
  people: PEOPLE,
  death: ['Death', 'Décès'],
  permanentDisability: ['Permanent disability', 'Invalidité permanente'],
  temporaryDisability: ['12-month disability', 'Temporary disability', 'Disability 12 months', 'Invalidité de 12 mois'],
  treatment: ['Medical treatment', 'Medical', 'Traitement médical'],
  ...COVER_COLUMNS,
} as const;

type AccidentRow = RecordRow<keyof typeof ACCIDENT_COLUMNS>;

export const ACCIDENTS_ACCEPTED = `records with Country, any of Death, Permanent disability, 12-month disability and Medical treatment, and People; ${COVER_HELP}`;

/** With People, the benefits are those of one person. A country's rows are added up, but only its fullest building counts. */
export function readAccidents(input: Input, scenario: AccidentScenario): AccidentExposure[] {
  const events = ['death', 'permanentDisability', 'temporaryDisability', 'treatment'] as const;
  const isMass = scenario === 'mass';
  const records = readRecords(input, ACCIDENT_COLUMNS, [['country'], events, ...(isMass ? [] : [['people'] as const])]);
  const people = (row: AccidentRow): number => (records.has('people') ? row.number('people', positive) : 1);
  if (records.skipped.length > 0)
    input.call.note(`${input.name}: the figures under ${records.skipped.join(', ')} are not used.`);

  return [...groupBy(records.rows, wordReader(input, 'country', ACCIDENT_COUNTRIES))].map(([country, own]) => {
    const [fullest, next] = own.toSorted((a, b) => people(b) - people(a));
    if (!isMass && next && people(next) === people(fullest))
      input.refuse(
        `rows ${fullest.rowNumber} and ${next.rowNumber} are equally full buildings in ${country}. Keep one.`,
      );
    const counted = isMass ? own : [fullest];
    const [death, permanentDisability, temporaryDisability, treatment] = events.map((event) =>
      sumOf(counted, (row) => people(row) * row.amount(event, notNegative)),
    );
    return {
      country,
      benefits: { death, permanentDisability, temporaryDisability, treatment },
      cover: coverIn(input, counted),
    };
  });
}

const PANDEMIC_COLUMNS = {
  country: COUNTRY_HEADINGS,
  incomeProtection: ['Income protection', 'Protection du revenu'],
  people: PEOPLE,
  hospital: ['Hospital', 'Hospitalisation'],
  consultation: ['Consultation'],
  noCare: ['No formal care', 'Sans soins'],
} as const;

export function pandemicExposures(help: string): Argument<PandemicExposure[]> {
  function read(input: Input): PandemicExposure[] {
    const { rows } = readRecords(input, PANDEMIC_COLUMNS, [['incomeProtection', 'people']]);
    return rows.map((row) => {
      const [incomeProtection, people, hospital, consultation, noCare] = (
        ['incomeProtection', 'people', 'hospital', 'consultation', 'noCare'] as const
      ).map((key) => row.amount(key, notNegative));
      if (people > 0 !== hospital + consultation + noCare > 0)
        input.missing(`row ${row.rowNumber} has only one of People and the costs of their care. Give both or neither.`);
      const named = nameIn(input, row, 'country');
      const country = named ? ACCIDENT_COUNTRIES.read(input, named, row.place('country')) : `Row ${row.rowNumber}`;
      return { country, incomeProtection, people, hospital, consultation, noCare };
    });
  }
  const accepts =
    'records with Income protection, or People with Hospital, Consultation and No formal care, or both; optionally Country';
  return { help, accepts, read };
}
