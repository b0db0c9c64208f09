const js = require('@eslint/js');
const globals = require('globals');
const typescript = require('typescript-eslint');

/** Each layer may import only those before it. */
const LAYERS = ['src', 'functions', 'workbook', 'taskpane', 'host'];

const UNIVER = { group: ['@univerjs/*'], message: 'Only host/engine knows Univer.' };
const NODE = { group: ['node:*'], message: 'Only host/cli runs in Node alone.' };
const OFFICE = ['Excel', 'Office', 'OfficeExtension', 'CustomFunctions'].map((name) => ({
  name,
  message: 'Office.js is touched only in functions/runtime/associate.ts and taskpane/excel*.ts.',
}));
const DOM = ['window', 'document'].map((name) => ({ name, message: 'Only the pane and the workbench know the DOM.' }));
const NETWORK = ['fetch', 'XMLHttpRequest', 'WebSocket'].map((name) => ({
  name,
  message: 'Halley sends nothing anywhere.',
}));

const imports = (...patterns) => ({ 'no-restricted-imports': ['error', { patterns }] });

function layerRules(layer, index) {
  const later = LAYERS.slice(index + 1);
  const upward =
    later.length > 0
      ? [
          {
            regex: `^(\\.\\./)+(${later.join('|')})/`,
            message: `Imports point one way: ${LAYERS.toReversed().join(' > ')}.`,
          },
        ]
      : [];
  const globalsOut = [...OFFICE, ...NETWORK, ...(index < LAYERS.indexOf('taskpane') ? DOM : [])];
  return {
    files: [`${layer}/**`],
    rules: { ...imports(...upward, UNIVER, NODE), 'no-restricted-globals': ['error', ...globalsOut] },
  };
}

module.exports = typescript.config(
  { ignores: ['dist', 'out', 'coverage'] },
  js.configs.recommended,
  { files: ['**/*.js'], languageOptions: { globals: globals.node } },
  { files: ['test/**/*.js'], languageOptions: { globals: { ...globals.jest, ...globals.browser } } },
  {
    files: ['**/*.ts', '**/*.tsx'],
    extends: [typescript.configs.strict],
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      eqeqeq: 'error',
    },
  },
  ...LAYERS.map(layerRules).map((config) => ({ ...config, ignores: ['**/*.html', '**/assets/**'] })),
  { files: ['host/engine/*.ts'], rules: imports(NODE) },
  { files: ['host/cli/*.ts'], rules: imports(UNIVER) },
  {
    files: ['functions/runtime/associate.ts', 'taskpane/excel*.ts'],
    rules: { 'no-restricted-globals': ['error', ...NETWORK] },
  },
);
