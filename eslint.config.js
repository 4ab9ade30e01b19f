import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import { createNodeResolver, importX } from 'eslint-plugin-import-x';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import { noImportCircle } from './scripts/import-circles.js';

// The layers of packages/core/src, from the lowest up. docs/architecture.md describes them.
const LAYERS = [
  ['support/**'],
  ['order/**'],
  ['tree/*.ts', 'tree/nodes/**'],
  ['tree/edit/**'],
  ['tree/keyed/**'],
  ['tree/walk/**'],
  ['tree/bulk/**'],
  ['collection/*.ts', 'collection/views/**'],
  ['collection/reading/**'],
  ['collection/algebra/**', 'collection/changing/**', 'collection/cursors/**'],
  ['collection/classes/**'],
  ['ordered-set.*'],
  ['lazy/**'],
  ['{index,internal}.ts'],
].map((layer) => layer.map((pattern) => `${import.meta.dirname}/packages/core/src/${pattern}`));

const zones = LAYERS.slice(0, -1).map((target, level) => ({
  target,
  from: LAYERS.slice(level + 1).flat(),
  message: 'That is a higher layer. Move what both need down.',
}));

export default defineConfig(
  { ignores: ['**/dist/', 'site/', 'reports/', '**/.stryker-tmp/'] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ['**/*.{js,cjs}'], languageOptions: { globals: globals.node } },
  { files: ['**/*.cjs'], rules: { '@typescript-eslint/no-require-imports': 'off' } },
  {
    files: ['src/**/*.ts', 'packages/*/src/**/*.ts'],
    extends: [tseslint.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true, tsconfigRootDir: import.meta.dirname } },
    plugins: { 'import-x': importX, local: { rules: { 'no-import-circle': noImportCircle } } },
    settings: {
      'import-x/extensions': ['.ts'],
      'import-x/resolver-next': [createNodeResolver({ extensionAlias: { '.js': ['.ts'] } })],
    },
    rules: {
      'local/no-import-circle': 'error',
      'import-x/no-restricted-paths': ['error', { zones }],
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/unbound-method': 'off',
      'no-eval': 'error',
      'no-restricted-syntax': [
        'error',
        {
          selector: 'MethodDefinition > PrivateIdentifier.key',
          message: "React Native's compiler breaks #methods and #accessors. Use `private`, or a function.",
        },
        {
          selector: 'NewExpression[callee.name=/Error$/]',
          message: "Use newError, so that the stack reaches the user's call.",
        },
        {
          selector: 'Literal[regex]',
          message: "Running a regular expression overwrites the caller's RegExp.$1. Use string methods.",
        },
      ],
    },
  },
);
