export * from './berquistSherman';
export * from './reshape';
