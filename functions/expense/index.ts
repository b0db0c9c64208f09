export * from './base';
export * from './inflation';
export * from './projection';
export * from './commission';
export * from './impact';
