import { SEGMENTS, type Segment } from '../../src/solvency/segments';
import { describe, isBlankOrZero } from './cell';
import type { Input } from './input';
import { keyOf, suggest, type Names } from './labels';
import { isWords, numberIn, wholeNumber } from './numbers';
import type { RecordRow } from './records';

export const SEGMENT_COLUMNS = {
  segment: ['Segment', 'Segments'],
  lob: ['LoB', 'Line of business', "Ligne d'activité"],
} as const;

const OTHER_NAMES: Readonly<Record<string, string>> = {
  NL1: 'Motor vehicle liability|Motor third-party liability|MTPL|RC automobile|RC auto|Responsabilité civile automobile',
  NL2: 'Motor other|Motor damage|Auto dommages|Dommages automobile|Autre assurance des véhicules à moteur|Autres assurances des véhicules',
  NL3: 'Marine, aviation, transport|MAT|Maritime, aérienne et transport|Marine, aviation et transport',
  NL4: 'Fire|Property|Fire and other damage to property|Fire and other property|Incendie|Dommages aux biens|Incendie et autres dommages aux biens|Incendie, dommages aux biens',
  NL5: 'Third-party liability|RC générale|Responsabilité civile générale',
  NL6: 'Credit|Crédit et cautionnement|Crédit et caution|Crédit, caution',
  NL7: 'Legal|Protection juridique',
  NL8: '',
  NL9: 'Miscellaneous|Financial loss|Pertes pécuniaires|Pertes pécuniaires diverses',
  NL10: 'Non-proportional casualty reinsurance|Réassurance accidents non proportionnelle',
  NL11: 'Non-proportional marine, aviation, transport|Non-proportional marine, aviation and transport reinsurance|Réassurance maritime, aérienne et transport non proportionnelle',
  NL12: 'Non-proportional property reinsurance|Réassurance dommages non proportionnelle',
  H1: 'Medical expenses|Frais médicaux',
  H2: 'Protection du revenu',
  H3: 'Accidents du travail|Indemnisation des travailleurs',
  H4: 'Non-proportional health reinsurance|Réassurance santé non proportionnelle',
};

function namesOf({ code, name }: Segment): Names {
  const others = OTHER_NAMES[code].split('|').filter(Boolean);
  return [name, code, `${code} ${name}`, ...[name, ...others].flatMap((other) => [other, `${other} insurance`])];
}

export const SEGMENT_NAMES: readonly Names[] = SEGMENTS.map(namesOf);

const BY_NAME = new Map(SEGMENTS.flatMap((segment) => namesOf(segment).map((name) => [keyOf(name), segment])));

type Key = keyof typeof SEGMENT_COLUMNS;
type Row = Pick<RecordRow<Key>, 'cell' | 'place' | 'number' | 'rowNumber'>;

function segmentUnder(key: Key, input: Input, row: Row): Segment {
  const cell = row.cell(key);
  if (numberIn(cell) && key === 'lob') {
    const line = row.number(key, wholeNumber(1));
    const segment = SEGMENTS.find(({ lines }) => lines.includes(line));
    return (
      segment ?? input.reject(cell, row.place(key), 'a non-life or health line of business of Annex I, from 1 to 28')
    );
  }
  if (numberIn(cell)) {
    input.refuse(
      `${row.place(key)} is the bare number ${cell}, which means one thing in Annex I and another in Annex II. ` +
        'Write a code from NL1 to NL12 or H1 to H4, or head the column LoB for the numbers of Annex I.',
    );
  }
  if (!isWords(cell))
    input.reject(cell === 0 ? null : cell, row.place(key), 'a name, or a code from NL1 to NL12 or H1 to H4');
  const segment = BY_NAME.get(keyOf(cell));
  return (
    segment ??
    input.refuse(`${row.place(key)} holds ${describe(cell)}, which is no segment. ${suggest(cell, SEGMENT_NAMES)}`)
  );
}

/** The segment that a record names under Segment, under LoB, or under both. */
export function segmentOf(input: Input, row: Row): Segment {
  if (isBlankOrZero(row.cell('lob'))) return segmentUnder('segment', input, row);
  const byLine = segmentUnder('lob', input, row);
  const byName = isBlankOrZero(row.cell('segment')) ? undefined : BY_NAME.get(keyOf(row.cell('segment')));
  if (byName && byName !== byLine) {
    input.refuse(`row ${row.rowNumber} is ${byName.code} by its Segment and ${byLine.code} by its LoB. Correct one.`);
  }
  return byLine;
}
