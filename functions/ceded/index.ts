export * from './counterparty';
export * from './treaties';
