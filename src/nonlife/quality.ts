export const GRADES = ['low', 'medium', 'high'] as const;
export type Grade = (typeof GRADES)[number];

/** Institut des Actuaires (2016), section 7.4: by importance, then by quality. 1 is the most urgent. */
const PRIORITIES: Readonly<Record<Grade, Record<Grade, number | 'none'>>> = {
  high: { low: 1, medium: 1, high: 'none' },
  medium: { low: 1, medium: 2, high: 'none' },
  low: { low: 2, medium: 3, high: 'none' },
};

/** The worst of the grades for appropriateness, completeness and accuracy (Art. 19 of Regulation 2015/35). */
export function qualityOf(grades: readonly Grade[]): Grade {
  return GRADES[Math.min(...grades.map((grade) => GRADES.indexOf(grade)))];
}

/** `impact` is the relative change in the provisions when the item is shocked. */
export function importanceOf(impact: number, thresholds: { medium: number; high: number }): Grade {
  return Math.abs(impact) >= thresholds.high ? 'high' : Math.abs(impact) >= thresholds.medium ? 'medium' : 'low';
}

export function priorityOf(quality: Grade, importance: Grade): number | 'none' {
  return PRIORITIES[importance][quality];
}
