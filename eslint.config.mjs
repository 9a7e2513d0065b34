import js from '@eslint/js';
import globals from 'globals';
import tseslint from 'typescript-eslint';

/** Which folders of `src` each layer may import. See docs/architecture.md. */
const LAYERS = {
  base: [],
  plan: ['base'],
  wifi: ['base', 'plan'],
  language: ['base', 'plan', 'wifi'],
  propagation: ['base', 'plan', 'wifi'],
  evaluation: ['base', 'plan', 'wifi'],
  search: ['base', 'plan', 'wifi', 'evaluation'],
  diff: ['base', 'plan', 'language', 'present'],
  tracing: ['base', 'plan'],
  formats: ['base', 'plan', 'wifi', 'language', 'tracing'],
  survey: ['base', 'plan', 'wifi', 'propagation', 'formats'],
  present: ['base', 'plan', 'wifi', 'evaluation', 'search', 'survey'],
};
LAYERS.operations = LAYERS.runtime = [...Object.keys(LAYERS), 'operations', 'runtime'];
const FOLDERS = [...Object.keys(LAYERS), 'hosts'];

const NO_EDITOR = { regex: '^vscode$', message: 'Only src/hosts/vscode knows the editor.' };
const NO_FILES = {
  regex: '^(node:)?(fs|readline|tty)(/|$)',
  message: 'Only hosts touch files or the terminal.',
};
const NO_OUTSIDE = {
  regex: '^(node:)?(child_process|net|https?|dgram)$',
  message: 'The product uses no network and no outside process.',
};
const NO_ENGINE = {
  regex: '/(operations/|runtime/(?!threads$))',
  allowTypeImports: true,
  message: 'The engine runs in a worker. Reach it through src/runtime/threads.',
};
const NO_NODE = { regex: '^node:', message: 'The webview runs in a browser.' };
const NO_BUILDINGS = { regex: '/plan/(?!radio-terms$)', message: 'src/wifi knows no buildings.' };

function without(folders) {
  return {
    regex: `^(\\.\\./)+(src/)?(hosts/)?(${folders.join('|')})(/|$)`,
    message: 'This import runs against the layers in docs/architecture.md.',
  };
}

function restrict(folder, ...patterns) {
  return { files: [`${folder}/**/*.ts`], rules: { 'no-restricted-imports': ['error', { patterns }] } };
}

export default tseslint.config(
  { ignores: ['dist', 'out', '.vscode-test', 'src/**/binaries.ts'] },
  js.configs.recommended,
  tseslint.configs.strict,
  { languageOptions: { globals: globals.node }, rules: { eqeqeq: 'error', 'max-lines': ['error', 350] } },
  {
    files: ['src/**/*.ts', 'webview/**/*.ts', 'bench/**/*.ts'],
    rules: { '@typescript-eslint/explicit-function-return-type': ['error', { allowExpressions: true }] },
  },
  {
    files: ['test/**'],
    languageOptions: { globals: { ...globals.mocha, ...globals.browser } },
    rules: { '@typescript-eslint/no-non-null-assertion': 'off' },
  },
  Object.entries(LAYERS).map(([layer, allowed]) =>
    restrict(
      `src/${layer}`,
      {
        ...without(FOLDERS.filter((folder) => folder !== layer && !allowed.includes(folder))),
        // It puts the results of the layers above it into words.
        allowTypeImports: layer === 'present',
      },
      NO_EDITOR,
      NO_FILES,
      NO_OUTSIDE,
      ...(layer === 'wifi' ? [NO_BUILDINGS] : []),
    ),
  ),
  // It reads the build's own files.
  {
    files: ['src/runtime/assets.ts'],
    rules: { 'no-restricted-imports': ['error', { patterns: [NO_EDITOR, NO_OUTSIDE] }] },
  },
  restrict('src/hosts/files', without(['vscode', 'cli', 'library']), NO_EDITOR, NO_OUTSIDE),
  restrict('src/hosts/cli', without(['vscode', 'library']), NO_EDITOR, NO_OUTSIDE),
  restrict('src/hosts/library', without(['vscode', 'cli']), NO_EDITOR, NO_OUTSIDE),
  restrict('src/hosts/vscode', without(['cli', 'library']), NO_ENGINE, NO_OUTSIDE),
  restrict('webview', without(['cli', 'files', 'propagation']), NO_EDITOR, NO_NODE),
);
