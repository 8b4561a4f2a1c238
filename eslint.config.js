import js from '@eslint/js';
import globals from 'globals';
import typescript from 'typescript-eslint';

export default [
  { ignores: ['target', 'dist', 'console/public/vendor', 'console/schema.d.ts', 'examples/generated'] },
  js.configs.recommended,
  { rules: { eqeqeq: 'error', 'prefer-const': ['error', { destructuring: 'all' }] } },
  { files: ['console/**'], languageOptions: { globals: globals.browser } },
  // The console's tests run some functions in the page.
  { files: ['tests/**'], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  ...typescript.configs.recommended.map((config) => ({ ...config, files: ['examples/*.ts'] })),
];
