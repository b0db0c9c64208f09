import type { Names } from '../labels';
import { alternatives, vocabulary } from './vocabulary';

/** The area of Annex XIII and the United Kingdom, with the small states that the annexes join to a neighbour. */
const EUROPE = {
  AT: 'Austria|Autriche',
  BE: 'Belgium|Belgique',
  BG: 'Bulgaria|Bulgarie',
  CH: 'Switzerland|Suisse',
  CY: 'Cyprus|Chypre',
  CZ: 'Czechia|Czech Republic|Tchéquie|République tchèque',
  DE: 'Germany|Allemagne',
  DK: 'Denmark|Danemark',
  EE: 'Estonia|Estonie',
  ES: 'Spain|Espagne',
  FI: 'Finland|Finlande',
  FR: 'France|Monaco|MC|Andorra|Andorre|AD',
  GR: 'Greece|Grèce|HE|EL',
  HR: 'Croatia|Croatie|CR',
  HU: 'Hungary|Hongrie',
  IE: 'Ireland|Irlande',
  IS: 'Iceland|Islande',
  IT: 'Italy|Italie|San Marino|Saint-Marin|Vatican|VA',
  LI: 'Liechtenstein',
  LT: 'Lithuania|Lituanie',
  LU: 'Luxembourg',
  LV: 'Latvia|Lettonie',
  MT: 'Malta|Malte',
  NL: 'Netherlands|Pays-Bas',
  NO: 'Norway|Norvège',
  PL: 'Poland|Pologne',
  PT: 'Portugal',
  RO: 'Romania|Roumanie',
  SE: 'Sweden|Suède',
  SI: 'Slovenia|Slovénie',
  SK: 'Slovakia|Slovaquie',
  UK: 'United Kingdom|Royaume-Uni|GB',
};

/** The annexes on natural perils take these apart from France, under the codes GU, MA, SM and RE. */
const OVERSEAS = { GP: 'Guadeloupe', MQ: 'Martinique', MF: 'Saint Martin', RE: 'Réunion|La Réunion' };
const CODES_IN_ANNEXES: Readonly<Record<string, string>> = { GP: 'GU', MQ: 'MA', MF: 'SM' };

/** The rest of ISO 3166-1. */
const ELSEWHERE =
  `AE AF AG AI AL AM AO AQ AR AS AU AW AZ BA BB BD BF BH BI BJ BM BN BO BQ BR BS BT BV BW BY BZ CA CC CD CF
  CG CI CK CL CM CN CO CU CV CW CX DJ DM DO DZ EC EG EH ER ET FJ FK FM FO GA GD GE GG GH GI GL GM GN GQ GS GT GW GY HK HM HN
  HT ID IL IM IN IO IQ IR JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LK LR LS LY MD ME MG MH MK ML MM MN MO MP MR
  MS MU MV MW MX MY MZ NA NC NE NF NG NI NP NR NU NZ OM PA PE PF PG PH PK PM PN PR PS PW PY QA RS RU RW SA SB SC SD SG SH SL
  SN SO SR SS ST SV SX SY SZ TC TD TF TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VC VE VG VI VN VU WF WS YE ZA
  ZM ZW`.split(/\s+/);

export const OUTSIDE = 'Outside';
export const COUNTRY_HEADINGS = ['Country', 'Pays'] as const;

function entries(countries: Readonly<Record<string, string>>): [string, Names][] {
  return Object.entries(countries).map(([code, names]) => {
    const [name, ...others] = alternatives(`${names}|${CODES_IN_ANNEXES[code] ?? ''}`);
    return [code, [name, code, ...others]];
  });
}

/** For natural perils. Liechtenstein goes with Switzerland. */
export const PERIL_COUNTRIES = vocabulary(
  [
    ...entries({ ...EUROPE, ...OVERSEAS }).map(([code, names]) => [code === 'LI' ? 'CH' : code, names] as const),
    [OUTSIDE, [OUTSIDE, 'Other', 'Other regions', 'Hors Europe', 'Autres']],
  ],
  {
    noun: 'country of Annex XIII (for the rest of the world, write Outside)',
    wanted: 'a country such as FR or France, or Outside',
  },
);

/** For accidents, which may happen anywhere. */
export const ACCIDENT_COUNTRIES = vocabulary(
  [
    ...entries({ ...EUROPE, FR: `${EUROPE.FR}|${Object.entries(OVERSEAS).flat().join('|')}` }),
    ...['Costa Rica', 'Guam', 'Morocco', ...ELSEWHERE].map((code): [string, Names] => [code, [code]]),
  ],
  {
    noun: 'country',
    wanted: 'a European country such as France, or the two-letter code of any country',
    ambiguous: { 'GU|MA|SM': "Write the country's name, since the annexes and ISO 3166 use this code differently." },
  },
);
