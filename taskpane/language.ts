// Each of the pane's texts is written where it is used, in both languages, so that neither can be forgotten.

export type Phrase = readonly [english: string, french: string];

let current: 'en' | 'fr' = 'en';

/** Office's language changes only with a restart, so this is called once, before anything is drawn. */
export function setLanguage(tag: string | undefined): void {
  current = /^fr\b/i.test(tag ?? '') ? 'fr' : 'en';
}

export const language = (): 'en' | 'fr' => current;

export function say(english: string, french: string): string {
  // French puts a space before these marks, and a line must not break there.
  return current === 'fr' ? french.replace(/ (?=[:;?!»])|(?<=«) /g, '\u00A0') : english;
}

export function counted(count: number, one: Phrase, several: Phrase): string {
  return `${count.toLocaleString(current)} ${say(...(new Intl.PluralRules(current).select(count) === 'one' ? one : several))}`;
}

export function inWords(items: readonly string[]): string {
  return new Intl.ListFormat(current === 'en' ? 'en-GB' : current).format(items);
}

/** Four digits at least, and every whole unit. */
export function figure(value: number, isSigned = false): string {
  const digits = Math.abs(value) >= 1000 ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: 4 };
  return value.toLocaleString(current, { ...digits, signDisplay: isSigned ? 'exceptZero' : 'negative' });
}

export function percent(value: number): string {
  return value.toLocaleString(current, { style: 'percent', maximumSignificantDigits: 4 });
}

export function compact(value: number): string {
  return value.toLocaleString(current, { notation: 'compact', maximumSignificantDigits: 4 });
}
