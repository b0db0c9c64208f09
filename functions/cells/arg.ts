// The kinds of argument, gathered so that a declaration reads arg.curve(...).
export { charges } from './charges';
export { curve } from './curve';
export { groupFlows } from './groupFlows';
export { mortalityTable } from './mortality/table';
export { numberGrid } from './numberGrid';
export { openingBalance } from './openingBalance';
export { rules } from './rules';
export { cells, number, optional, range, word } from './scalar';
export { series } from './series';
export { flows, timing } from './timing';
export { triangle } from './triangle';
export { volumes } from './volumes';
