export * from './building';
export * from './derived';
export * from './flows';
export * from './rates';
