import { isSameName, type Workbook } from '../workbook';

/** The cell that holds ACT.ORSA.FINGERPRINT, and the two names that a run defines. */
export const STUDY_NAMES = { inputs: 'OrsaInputs', status: 'OrsaStatus', results: 'OrsaResults' };
export type StudyNames = typeof STUDY_NAMES;

/** What the status cell shows. `stale` results are of other inputs, and `modified` ones have been edited. */
export const STATUS = { current: 'current', stale: 'stale', modified: 'modified', notRun: 'not run' } as const;

/** A second study's names end alike, as in OrsaInputs_2. */
export async function studiesIn(workbook: Workbook): Promise<StudyNames[]> {
  const { inputs, status, results } = STUDY_NAMES;
  return (await workbook.names())
    .filter(
      ({ name }) => isSameName(name.slice(0, inputs.length), inputs) && /^(_.+)?$/.test(name.slice(inputs.length)),
    )
    .map(({ name }) => {
      const suffix = name.slice(inputs.length);
      return { inputs: name, status: status + suffix, results: results + suffix };
    })
    .sort((a, b) => a.inputs.localeCompare(b.inputs));
}
