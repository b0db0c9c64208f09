import * as arg from '../cells/arg';
import { notNegative } from '../cells/numbers';
import * as option from '../cells/option';

export const GUIDANCE = "The order of 24 December 2019, and the ACPR's note of January 2020";

export const eligibleArgument = arg.number('The eligible part of the opening PPB', notNegative);
export const ineligible = option.number('The rest of the opening PPB, which is released first', notNegative, 0);
