export * from './grouping';
export * from './riskAdjustment';
