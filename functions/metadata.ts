import type { WorksheetFunction } from './define';
import { FUNCTIONS } from './registry';

export interface Parameter {
  name: string;
  description: string;
  optional?: true;
  repeating?: true;
}

/** What a formula editor shows for each parameter. */
export function parametersOf({ args, options }: WorksheetFunction): Parameter[] {
  const parameters = Object.entries(args).map(([name, { help, optional }]): Parameter => ({
    name,
    description: `${help}.`,
    ...(optional && { optional }),
  }));
  if (!options) return parameters;
  const description = `Text such as "name=value; name=value", or a name followed by a value or range: ${Object.keys(options).join(', ')}.`;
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
    })),
  };
}
