import type { WorksheetFunction } from './define';
import type { Wording } from './french/common';
import { FUNCTIONS } from './registry';
import { helpPathOf } from './site';

export interface Parameter {
  name: string;
  description: string;
  optional?: true;
  repeating?: true;
}

/** The words of functions.json. */
export interface Language {
  describe(declared: WorksheetFunction): Wording;
  /** What comes before the names of the options, and after them when they do not all fit. */
  options: string;
  andOthers: string;
}

export const ENGLISH: Language = {
  describe: ({ summary, args }) => ({
    summary,
    args: Object.fromEntries(Object.entries(args).map(([name, { help }]) => [name, help])),
  }),
  options: 'Text such as "name=value; name=value", or a name followed by a value or range:',
  andOthers: ' and others.',
};

/** Excel cuts a longer description off. */
const LONGEST_DESCRIPTION = 255;

function describeOptions(names: readonly string[], language: Language, ending = '.'): string {
  const text = `${language.options} ${names.join(', ')}${ending}`;
  return text.length > LONGEST_DESCRIPTION ? describeOptions(names.slice(0, -1), language, language.andOthers) : text;
}

/** What a formula editor shows for each parameter. */
export function parametersOf(declared: WorksheetFunction, language = ENGLISH): Parameter[] {
  const help = language.describe(declared).args;
  const parameters = Object.entries(declared.args).map(([name, { optional }]): Parameter => ({
    name,
    description: `${help[name]}.`,
    ...(optional && { optional }),
  }));
  if (!declared.options) return parameters;
  const description = describeOptions(Object.keys(declared.options), language);
  return [...parameters, { name: 'options', description, optional: true, repeating: true }];
}

/**
 * The contents of functions.json, for the site at `address`. Everything is a matrix of any type, so that Excel converts
 * nothing before we do.
 */
export function functionsMetadata(language = ENGLISH, address?: string): object {
  const asRange = { type: 'any', dimensionality: 'matrix' };
  return {
    allowErrorForDataTypeAny: true,
    functions: FUNCTIONS.map((each) => ({
      id: each.name,
      name: each.name,
      description: language.describe(each).summary,
      ...(address && { helpUrl: `${address}${helpPathOf(each)}` }),
      parameters: parametersOf(each, language).map((parameter) => ({ ...parameter, ...asRange })),
      result: asRange,
      // Large enough ranges make any call a long one.
      options: { cancelable: true },
    })),
  };
}
