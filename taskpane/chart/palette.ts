import type { Bar } from '../../workbook/charts/chart';

export interface Palette {
  text: string;
  quiet: string;
  grid: string;
  tones: Readonly<Record<Bar['tone'], string>>;
  /** For lines that have no order. */
  distinct: readonly string[];
  /** From faint at 0 to strong at 1. */
  shade(strength: number, opacity?: number): string;
}

// Blue and orange stay apart for colour-blind readers, where green and red do not.

export const LIGHT: Palette = {
  text: '#242424',
  quiet: '#616161',
  grid: '#E6E9ED',
  tones: { total: '#1F3A5F', part: '#88A4CD', up: '#2B7FC4', down: '#D9772B' },
  distinct: ['#2A5690', '#D9772B', '#2E9C8F', '#9A5FB5', '#7A7A7A', '#B8A019'],
  shade: (strength, opacity = 1) => `hsla(214, 58%, ${76 - 48 * strength}%, ${opacity})`,
};

export const DARK: Palette = {
  text: '#F0F0F0',
  quiet: '#BDBDBD',
  grid: '#424242',
  tones: { total: '#BCCDE6', part: '#567CB2', up: '#5AAAF0', down: '#F0A060' },
  distinct: ['#A2B9DA', '#F0A060', '#5CC9BC', '#C79BDB', '#ADADAD', '#DCC850'],
  shade: (strength, opacity = 1) => `hsla(214, 58%, ${42 + 38 * strength}%, ${opacity})`,
};

export const FONT = "'Segoe UI', system-ui, sans-serif";
