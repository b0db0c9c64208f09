export * from './inputs';
export * from './measurement';
