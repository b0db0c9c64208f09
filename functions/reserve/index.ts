export * from './bootstrap';
export * from './chainLadder';
export * from './clark';
export * from './diagnostics';
export * from './exposure';
export * from './inflation';
export * from './mack';
export * from './munich';
