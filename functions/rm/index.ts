export * from './margin';
export * from './exact';
export * from './simplified';
export * from './allocation';
