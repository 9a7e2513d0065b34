// Runs the suites of this folder inside the extension host of a real VS Code.
import { mkdirSync, mkdtempSync, readdirSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runTests } from '@vscode/test-electron';
import { build } from 'esbuild';
import { main, ROOT } from '../../scripts/programs';
import { findDesktop } from '../../scripts/vscode/desktop';
import { prepare, QUIET_SETTINGS } from '../browser/harness/launch';

const LIMIT_MS = 20 * 60_000;
const OUT = join(ROOT, 'out', 'host');
const paths = { extensionDevelopmentPath: ROOT, extensionTestsPath: join(OUT, 'run.js') };

/** On Windows, @vscode/test-electron hands its arguments to the shell as they are. */
const quoted = (path: string) => (process.platform === 'win32' ? `"${path}"` : path);

async function runOnDesktop(vscodeExecutablePath: string) {
  // File watchers report real paths. The names are short, as macOS allows VS Code's socket a path of 103 characters.
  const temporary = realpathSync.native(mkdtempSync(join(tmpdir(), 'wilde-')));
  const [folder, profile] = ['plans', 'data'].map((name) => join(temporary, name));
  mkdirSync(folder);
  mkdirSync(join(profile, 'User'), { recursive: true });
  writeFileSync(join(profile, 'User', 'settings.json'), JSON.stringify(QUIET_SETTINGS));
  try {
    await runTests({
      vscodeExecutablePath,
      extensionDevelopmentPath: quoted(paths.extensionDevelopmentPath),
      extensionTestsPath: quoted(paths.extensionTestsPath),
      launchArgs: [
        quoted(folder),
        '--disable-extensions',
        `--user-data-dir=${quoted(profile)}`,
        `--extensions-dir=${quoted(join(temporary, 'extensions'))}`,
      ],
    });
  } finally {
    rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
  }
}

async function runInBrowser() {
  const workbench = await prepare({}, ['--enable-smoke-test-driver']);
  const { page, server, folder } = workbench;
  const log: string[] = [];
  let started = false;
  try {
    let finish!: (status: number | string) => void;
    const finished = new Promise((resolve) => (finish = resolve));
    setTimeout(finish, LIMIT_MS, 'out of time').unref();
    page.on('crash', () => finish('the browser crashed'));
    await page.exposeFunction('codeAutomationExit', finish);
    await page.exposeFunction('codeAutomationLog', (_type: string, args: unknown[]) => {
      const line = args.join(' ');
      log.push(line);
      started ||= line.startsWith('In VS Code');
      if (started) console.log(line);
    });
    await page.goto(server.address(folder, paths));
    const status = await finished;
    if (!started) console.log(log.join('\n'));
    const reported = log.some((line) => /\d+ passing/.test(line));
    // A crashed extension host reports status 0 as well.
    if (status !== 0 || !reported) throw new Error(`The suite in VS Code did not pass (status: ${status}).`);
  } finally {
    await workbench.close();
  }
}

main(async () => {
  const suites = readdirSync(__dirname).filter((name) => name.endsWith('.test.ts'));
  rmSync(OUT, { recursive: true, force: true });
  await build({
    entryPoints: ['run.ts', ...suites].map((name) => join(__dirname, name)),
    outdir: OUT,
    bundle: true,
    platform: 'node',
    external: ['vscode', 'mocha'],
  });
  const desktop = await findDesktop();
  await (desktop ? runOnDesktop(desktop) : runInBrowser());
});
