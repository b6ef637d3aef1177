import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import globals from 'globals';
import typescript from 'typescript-eslint';

const INPUT_EVENT = /^(key|pointer|touch|focus|click|dblclick|wheel)/;

/** Ways to pack several values into a line, which keep the formatter from laying them out. */
const PACKED_VALUES = [
  {
    selector: 'VariableDeclarator[id.type="ArrayPattern"][init.type="ArrayExpression"]',
    message: 'Give each value a declaration of its own.',
  },
  {
    selector: 'AssignmentExpression[left.type="ArrayPattern"][right.type="ArrayExpression"]',
    message: 'Give each value an assignment of its own.',
  },
  {
    selector:
      ':matches(SpreadElement, JSXSpreadAttribute) > :matches(ObjectExpression, ArrayExpression)',
    message: 'Write these values in place, without a spread.',
  },
];

export default defineConfig(
  globalIgnores(['target', 'www/dist', 'www/wasm', 'package/dist', 'test-results']),
  js.configs.recommended,
  { languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  { rules: { 'no-restricted-syntax': ['error', ...PACKED_VALUES] } },
  { files: ['**/*.{ts,tsx}'], extends: [typescript.configs.recommended] },
  {
    files: ['www/src/**/*.{ts,tsx}', 'package/**/*.ts'],
    ignores: ['**/*.test.*'],
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/no-confusing-void-expression': ['error', { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ['www/src/**/*.{ts,tsx}'],
    rules: {
      'no-restricted-syntax': [
        'error',
        ...PACKED_VALUES,
        {
          selector: `CallExpression[callee.name='useEffect'] Literal[value=${INPUT_EVENT}]`,
          message: 'useEffect runs a frame late, and misses quick input. Use useLayoutEffect.',
        },
      ],
    },
  },
);
