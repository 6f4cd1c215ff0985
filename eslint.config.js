import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const TESTS = ['**/*.test.ts', '**/testing/**', 'e2e/**'];

/** These differ in the last bit between JavaScript engines, which sends a run down another path. */
const UNPORTABLE_MATH = (
  'sin cos tan asin acos atan atan2 sinh cosh tanh asinh acosh atanh ' +
  'exp expm1 log log2 log10 log1p pow cbrt hypot random'
).split(' ');

const layer = (folder, forbidden, packages = []) => ({
  files: [`src/${folder}/**`],
  ignores: TESTS,
  rules: {
    'no-restricted-imports': [
      'error',
      {
        patterns: [
          {
            regex: `^(\\.\\./)+((${forbidden.join('|')})/|index\\.ts$)`,
            message: 'Imports point one way: app → workers → formats → engine, and cli → formats → engine.',
          },
          ...packages.map((name) => ({ regex: `^${name}`, message: `src/${folder} cannot depend on this.` })),
        ],
      },
    ],
  },
});

export default defineConfig(
  { ignores: ['dist', 'scratch', 'test-results', 'playwright-report', '**/*.generated.ts'] },
  js.configs.recommended,
  typescript.configs.strict,
  { rules: { eqeqeq: 'error', 'no-eval': 'error', 'no-implied-eval': 'error', 'no-new-func': 'error' } },
  {
    files: ['.ci/*.js', 'e2e/**/*.js'],
    languageOptions: { globals: { process: 'readonly', console: 'readonly', URL: 'readonly', btoa: 'readonly' } },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  { files: ['src/app/**'], extends: [reactHooks.configs.flat.recommended] },
  layer('engine', ['formats', 'workers', 'app', 'cli'], ['node:', 'react']),
  layer('formats', ['workers', 'app', 'cli'], ['node:', 'react']),
  layer('workers', ['app', 'cli'], ['node:', 'react']),
  layer('app', ['cli'], ['node:']),
  layer('cli', ['workers', 'app'], ['react']),
  {
    files: ['src/engine/**'],
    ignores: [...TESTS, '**/*.as.ts'],
    rules: {
      'no-restricted-globals': ['error', 'window', 'document', 'self', 'navigator', 'process', 'Buffer'],
      'no-restricted-properties': [
        'error',
        ...UNPORTABLE_MATH.map((property) => ({
          object: 'Math',
          property,
          message: 'Use numbers/math.ts or numbers/random.ts, which give the same bits everywhere.',
        })),
      ],
      'no-restricted-syntax': [
        'error',
        { selector: '[operator=/^\\*\\*=?$/]', message: 'Multiply, or use pow from numbers/math.ts.' },
      ],
    },
  },
);
