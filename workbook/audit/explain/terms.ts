// Formulas whose text is settled only once the sheet is laid out, so that a step may refer to one further down.

export class Term {
  constructor(private readonly text: () => string) {}

  toString(): string {
    return this.text();
  }
}

/** A formula, or a part of one, without its =. */
export function f(parts: TemplateStringsArray, ...terms: (Term | number | string)[]): Term {
  return new Term(() => parts.reduce((text, part, index) => `${text}${terms[index - 1]}${part}`));
}

export function joined(terms: readonly (Term | number)[], mark: string): Term {
  return new Term(() => terms.join(mark));
}

/** A figure that has no cell elsewhere, and so becomes an input of the sheet. */
export interface Constant {
  input: number;
}

/** What a cell is given. Text is always text. */
export type Entry = Term | Constant | number | string | null;
