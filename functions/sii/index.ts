export * from './minimum';
export * from './ownFunds';
