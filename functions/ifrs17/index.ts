export * from './inputs';
export * from './margin';
export * from './measurement';
export * from './statements';
