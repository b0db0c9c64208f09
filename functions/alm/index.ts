export * from './blocks';
export * from './model';
