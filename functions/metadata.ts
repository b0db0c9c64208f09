import type { WorksheetFunction } from './define';
import { FUNCTIONS } from './registry';

export interface Parameter {
  name: string;
  description: string;
  optional?: true;
  repeating?: true;
}

/** Excel cuts a longer description off. */
const LONGEST_DESCRIPTION = 255;

function describeOptions(names: readonly string[], ending = '.'): string {
  const text = `Text such as "name=value; name=value", or a name followed by a value or range: ${names.join(', ')}${ending}`;
  return text.length > LONGEST_DESCRIPTION ? describeOptions(names.slice(0, -1), ' and others.') : text;
}

/** What a formula editor shows for each parameter. */
export function parametersOf({ args, options }: WorksheetFunction): Parameter[] {
  const parameters = Object.entries(args).map(([name, { help, optional }]): Parameter => ({
    name,
    description: `${help}.`,
    ...(optional && { optional }),
  }));
  if (!options) return parameters;
  const description = describeOptions(Object.keys(options));
  return [...parameters, { name: 'options', description, optional: true, repeating: true }];
}

/** The contents of functions.json. Everything is a matrix of any type, so that Excel converts nothing before we do. */
export function functionsMetadata(): object {
  const asRange = { type: 'any', dimensionality: 'matrix' };
  return {
    allowErrorForDataTypeAny: true,
    functions: FUNCTIONS.map((each) => ({
      id: each.name,
      name: each.name,
      description: each.summary,
      parameters: parametersOf(each).map((parameter) => ({ ...parameter, ...asRange })),
      result: asRange,
      ...(each.plan && { options: { cancelable: true } }),
    })),
  };
}
