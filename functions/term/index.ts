export * from './pricing';
export * from './projection';
