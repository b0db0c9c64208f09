import { InputError } from '../../src/errors';
import { describe, dropPadding, isBlankOrZero, transpose, type Cell, type Grid } from './cell';
import { isNamed, keyOf, suggestAmong } from './labels';
import { isWords, parseNumber } from './numbers';

export interface GivenOption {
  cells: Grid;
  /** Whether it was written as option text, rather than taken from a cell. */
  isTyped: boolean;
}

function refuse(problem: string): never {
  throw new InputError(`options: ${problem}`);
}

/** A comma parts two options only where a name and "=" follow it, so that it can also be a decimal mark. */
const BETWEEN_OPTIONS = /[;\n]|,(?=\s*\p{L}[\p{L} ]*=)/u;

function typedValue(text: string): Cell {
  const isDecimalComma = /^[^,.]*,[^,.]*$/.test(text);
  return parseNumber(text, isDecimalComma ? ',' : '.') ?? parseNumber(text, ',') ?? text;
}

/** Splits text such as "last=5; tail=1,05" into names and values. */
export function splitOptionText(text: string): [name: string, value: string][] {
  const parts = text.split(BETWEEN_OPTIONS).filter((part) => part.trim() !== '');
  return parts.map((part) => {
    const [name, ...rest] = part.split('=');
    return [name.trim(), rest.join('=').trim()];
  });
}

/** Reads the repeating last parameter: option text, labelled values, or a name followed by a value or a range. */
export function readOptionItems(items: readonly Grid[], known: readonly string[]): Map<string, GivenOption> {
  const given = new Map<string, GivenOption>();

  function nameOf(label: Cell): string {
    const name = keyOf(label);
    if (!isWords(label)) {
      refuse(
        `${describe(label)} stands where the name of an option is wanted. Write "name=value", or "name" and then its value.`,
      );
    }
    if (!known.includes(name)) refuse(`there is no option "${label}". ${suggestAmong(label, known)}`);
    if (given.has(name)) refuse(`${name} is given twice. Keep one.`);
    return name;
  }

  function addText(text: string): void {
    for (const [label, value] of splitOptionText(text)) {
      const name = nameOf(label);
      if (value === '') refuse(`${name} has no value. Write ${name}=value, or leave it out.`);
      given.set(name, { cells: [[typedValue(value)]], isTyped: true });
    }
  }

  const isOptionText = (cell: Cell): boolean => typeof cell === 'string' && cell.includes('=');

  function addLabelled(item: Grid): void {
    const isAcross =
      item.length === 2 && item[0].filter((cell) => isNamed(cell, known)).length > 1 && !isNamed(item[1][0], known);
    for (const row of isAcross ? transpose(item) : item) {
      const [label, ...values] = row;
      if (row.every((cell) => isOptionText(cell) || isBlankOrZero(cell))) {
        row.filter(isOptionText).forEach((text) => addText(String(text)));
      } else if (!isNamed(label, ['Option', 'Options', 'Name', 'Nom'])) {
        const name = nameOf(label);
        if (values.length === 0) refuse(`${name} has no value. Select the column of values too.`);
        given.set(name, { cells: [values], isTyped: false });
      }
    }
  }

  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    if (dropPadding(item).length === 0) continue;
    const [[first]] = item;
    if (item.length > 1 || item[0].length > 1 || isOptionText(first)) {
      addLabelled(item);
    } else {
      const name = nameOf(first);
      if (++index === items.length) refuse(`${name} has no value. Follow it with one, or write "${name}=value".`);
      given.set(name, { cells: items[index], isTyped: false });
    }
  }
  return given;
}
