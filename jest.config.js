// Univer's CommonJS build requires these, which are ES modules.
const ES_MODULES = ['lodash-es', 'kdbush', 'franc-min', 'trigram-utils', 'n-gram', 'collapse-white-space', 'nanoid'];

module.exports = {
  roots: ['test'],
  transform: { '\\.[jt]sx?$': ['@swc/jest', { jsc: { target: 'es2022' } }] },
  transformIgnorePatterns: [`[\\\\/]node_modules[\\\\/](?!(${ES_MODULES.join('|')})[\\\\/])`],
  globalSetup: './test/support/findBrowser.js',
  setupFilesAfterEnv: ['./test/support/setup.js'],
  testTimeout: 180_000,
};
