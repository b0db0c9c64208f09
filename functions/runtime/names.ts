// The add-in's build replaces this module by its values (scripts/valuesLoader.js), so that the script which registers
// the functions knows their names without holding their code.
import { FUNCTIONS } from '../registry';

export const NAMES: readonly string[] = FUNCTIONS.map(({ name }) => name);
