export * from './adjustments';
export * from './probabilities';
export * from './values';
