import type { Injector, Nullable } from '@univerjs/core';
import { LexerTreeBuilder, type IDefinedNamesServiceParam } from '@univerjs/engine-formula';
import { operatorsAsCalls, tokenize } from '../../workbook/formula';
import { arrayConstantsAsCalls } from './arrayConstants';

interface NameLookup {
  getValueByName(...args: unknown[]): Nullable<IDefinedNamesServiceParam>;
}

/** The private members that the repairs rely on. This is why every Univer package is pinned to one version. */
interface LexerInternals {
  treeBuilder(formula: string, transformSuffix?: boolean, names?: NameLookup): unknown;
}

const rewritten = (formula: string): string => arrayConstantsAsCalls(operatorsAsCalls(formula));

/** Univer pastes a name's text into the formula, so with X defined as 1+2, X*3 would give 7. */
function bracketed(definition: Nullable<IDefinedNamesServiceParam>): Nullable<IDefinedNamesServiceParam> {
  if (!definition) return definition;
  const text = definition.formulaOrRefString.replace(/^=/, '');
  const tokens = tokenize(rewritten(text));
  const isWhole = tokens.length === 1 || tokens[0]?.text.toUpperCase() === 'LAMBDA';
  return { ...definition, formulaOrRefString: isWhole ? `=${rewritten(text)}` : `=(${rewritten(text)})` };
}

/**
 * Has #, @ and braces read as calls, and names as single terms, whenever a formula is parsed for calculation. The formula in
 * the cell, and the editor's view of it, stay as the user typed them.
 */
export function repairParsing(injector: Injector): void {
  const lexer = injector.get(LexerTreeBuilder) as unknown as LexerInternals;
  const treeBuilder = lexer.treeBuilder.bind(lexer);
  lexer.treeBuilder = (formula, transformSuffix, names) =>
    treeBuilder(
      rewritten(formula),
      transformSuffix,
      names && { ...names, getValueByName: (...args) => bracketed(names.getValueByName(...args)) },
    );
}
