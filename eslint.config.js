import js from '@eslint/js';
import ts from 'typescript-eslint';
import noImportCircle from './lint/no-import-circle.js';

// Top to bottom: a folder may import only from those after it.
const LAYERS = [
  'launcher',
  'federation',
  'monitor',
  'wrappers',
  'cdpp-adapter',
  'devs',
  'federates',
  'rti',
  'hla',
  'fom',
  'base',
];
const HLA = ['federates', 'rti', 'hla', 'fom'];
const KNOWS_NO_HLA = ['cdpp-adapter', 'devs'];

const forbid = (files, regex, message) => ({
  files,
  rules: {
    'no-restricted-imports': ['error', { patterns: [{ regex, message }] }],
    'no-restricted-syntax': [
      'error',
      { selector: `ImportExpression[source.value=/${regex.replaceAll('/', '\\u002F')}/]`, message },
    ],
  },
});

const layerRules = LAYERS.map((layer, index) => {
  const barred = ['examples', 'test', 'bench', ...LAYERS.slice(0, index)];
  if (KNOWS_NO_HLA.includes(layer)) barred.push(...HLA);
  if (layer === 'wrappers') barred.push('rti');
  const regex = `^(\\.\\./)+(${barred.join('|')})/|^devsfed`;
  return forbid(
    [`${layer}/**/*.{ts,tsx}`],
    regex,
    `${layer}/ may not import this: see docs/internals/architecture.md.`,
  );
});

export default ts.config(
  { ignores: ['dist'] },
  js.configs.recommended,
  ...ts.configs.recommended,
  { rules: { 'no-undef': 'off' } },
  {
    files: ['**/*.{ts,tsx}'],
    ignores: ['test/**'],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }],
      '@typescript-eslint/no-floating-promises': 'error',
      '@typescript-eslint/no-unsafe-argument': 'error',
      '@typescript-eslint/no-unsafe-assignment': 'error',
      '@typescript-eslint/no-unsafe-call': 'error',
      '@typescript-eslint/no-unsafe-member-access': 'error',
      '@typescript-eslint/no-unsafe-return': 'error',
    },
  },
  { files: ['test/**'], rules: { '@typescript-eslint/no-explicit-any': 'off' } },
  ...layerRules,
  {
    files: ['launcher/**/*.ts', 'federation/**/*.ts', 'rti/time/**/*.ts'],
    plugins: { devsfed: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'devsfed/no-import-circle': 'error' },
  },
  forbid(
    ['rti/time/*.ts'],
    '^\\.\\./(?!\\.\\./(base|hla)/)|^devsfed',
    'rti/time/ imports only itself, hla/ and base/: see docs/internals/architecture.md.',
  ),
  forbid(['examples/**'], `^(\\.\\./)+(${LAYERS.join('|')}|dist|index)`, 'Examples use the public API only.'),
);
