// `npm test` runs every stage; `npm test -- unit host` runs those named.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { build, main, ROOT } from './programs';
import { installBrowserBuild } from './vscode/browser-build';
import { installChromium } from './vscode/chromium';

interface Stage {
  /** Arguments for Node, one list for each run. */
  runs: string[][];
  /** Whether it must end with mocha's count of at least one passing test. */
  counted?: boolean;
  /** Installs Chromium and the browser build first, since that may take longer than a test is given. */
  needsBrowser?: boolean;
}

const tool = (path: string): string => join(ROOT, 'node_modules', path);
const mocha = (folder: string, ...options: string[]): string[] => [
  tool('mocha/bin/mocha.js'),
  ...['--forbid-only', '--exit', ...options, `test/${folder}/**/*.test.ts`],
];
const SLOW = ['--reporter', 'spec', '--timeout', '600000'];
const TSC = tool('typescript/bin/tsc');

const STAGES: Record<string, Stage> = {
  lint: { runs: [[tool('eslint/bin/eslint.js'), '.']] },
  unused: { runs: [[tool('knip/bin/knip.js'), '--no-progress']] },
  types: { runs: ['.', 'webview', 'scripts/story'].map((project) => [TSC, '-p', project]) },
  unit: { runs: [mocha('unit'), mocha('compatibility')], counted: true },
  install: { runs: [mocha('install', ...SLOW)], counted: true },
  host: { runs: [[tool('tsx/dist/cli.mjs'), 'test/host/launch.ts']], counted: true },
  browser: { runs: [mocha('browser', ...SLOW)], counted: true, needsBrowser: true },
};

const total = { passed: 0, failed: 0, skipped: 0 };

function runNode(args: string[]): Promise<{ succeeded: boolean; output: string }> {
  const child = spawn(process.execPath, args, { cwd: ROOT, stdio: ['ignore', 'pipe', 'inherit'] });
  let output = '';
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    output += text;
    process.stdout.write(text);
  });
  return new Promise((resolve) =>
    child.on('close', (status) => resolve({ succeeded: status === 0, output })),
  );
}

async function runStage(name: string, { runs, counted, needsBrowser }: Stage): Promise<void> {
  console.log(`\n== ${name}`);
  if (needsBrowser) {
    installChromium();
    installBrowserBuild();
  }
  for (const args of runs) {
    const { succeeded, output } = await runNode(args);
    const count = (word: string): number =>
      Number(new RegExp(`^\\s*(\\d+) ${word}\\b`, 'm').exec(stripVTControlCharacters(output))?.[1] ?? 0);
    total.passed += count('passing');
    total.skipped += count('pending');
    total.failed += count('failing');
    if (count('failing') === 0 && (!succeeded || (counted && count('passing') === 0)))
      fail(`The ${name} stage failed.`);
  }
}

function fail(cause: unknown): void {
  console.log(cause instanceof Error ? cause.message : cause);
  total.failed += 1;
}

main(async () => {
  const named = process.argv.slice(2);
  const unknown = named.find((name) => !(name in STAGES));
  if (unknown)
    throw new Error(`There is no stage "${unknown}". Choose from ${Object.keys(STAGES).join(', ')}.`);
  try {
    build();
    for (const name of named.length > 0 ? named : Object.keys(STAGES))
      await runStage(name, STAGES[name]).catch(fail);
  } catch (error) {
    fail(error);
  }
  const { passed, failed, skipped } = total;
  console.log(`\n${passed} passed, ${failed} failed${skipped > 0 ? `, ${skipped} skipped` : ''}`);
  process.exitCode = failed > 0 ? 1 : 0;
});
