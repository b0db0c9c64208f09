export * from './claims';
export * from './patterns';
export * from './premiums';
export * from './quarterly';
export * from './reporting';
export * from './review';
export * from './special';
