import { GRADES, importanceOf, type Grade } from '../../../src/nonlife/quality';
import { isBlankOrZero } from '../cell';
import type { Input } from '../input';
import { isNamed } from '../labels';
import { readRecords, type RecordRow } from '../records';

const COLUMNS = {
  item: ['Item', 'Name', 'Data', 'Donnée'],
  appropriateness: ['Appropriateness', 'Pertinence', 'Caractère approprié'],
  completeness: ['Completeness', 'Exhaustivité', 'Complétude'],
  accuracy: ['Accuracy', 'Exactitude'],
  importance: ['Importance'],
  impact: ['Impact'],
} as const;

type Key = keyof typeof COLUMNS;

const CRITERIA = ['appropriateness', 'completeness', 'accuracy'] as const;

const GRADE_NAMES: Readonly<Record<Grade, readonly string[]>> = {
  low: ['Low', 'Faible'],
  medium: ['Medium', 'Moyen', 'Moyenne'],
  high: ['High', 'Élevé', 'Élevée'],
};

export interface GradedItem {
  name: string;
  grades: Grade[];
  importance: Grade;
}

export function readGradedItems(input: Input, { medium, high }: { medium?: number; high?: number }): GradedItem[] {
  const gradeOf = (row: RecordRow<Key>, key: Key): Grade =>
    GRADES.find((grade) => isNamed(row.cell(key), GRADE_NAMES[grade])) ??
    input.reject(row.cell(key) || null, row.place(key), 'high, medium or low');

  function fromImpact(row: RecordRow<Key>): Grade {
    if (medium === undefined || high === undefined || medium > high)
      return input.refuse(
        'grading an Impact takes your own thresholds. Give the options medium and high, in that order of size.',
      );
    if (row.cell('impact') === 0 && !input.isZeroData(row.place('impact')))
      input.reject(null, row.place('impact'), 'a number');
    return importanceOf(row.number('impact'), { medium, high });
  }

  const { rows, has } = readRecords(input, COLUMNS, [...CRITERIA.map((key) => [key]), ['importance', 'impact']]);
  return rows.map((row) => ({
    name: String(row.cell('item') || `Row ${row.rowNumber}`),
    grades: CRITERIA.map((key) => gradeOf(row, key)),
    importance: has('impact') && isBlankOrZero(row.cell('importance')) ? fromImpact(row) : gradeOf(row, 'importance'),
  }));
}
