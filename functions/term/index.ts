export * from './pricing';
export * from './projection';
export * from './stresses';
