import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ROOT } from '../../../scripts/programs';
import { launchChromium } from '../../../scripts/vscode/chromium';
import { startServer } from '../../../scripts/vscode/server';
import { PATIENCE_MS } from '../../eventually';
import { packagedVsix } from './packaged';
import { Workbench } from './workbench';

const THEMES = {
  light: 'Default Light Modern',
  dark: 'Default Dark Modern',
  contrast: 'Default High Contrast',
  contrastLight: 'Default High Contrast Light',
};

/** Turns off whatever would change the text, or cover the window, without being asked to. */
export const QUIET_SETTINGS = {
  'workbench.startupEditor': 'none',
  'workbench.tips.enabled': false,
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
  'workbench.secondarySideBar.defaultVisibility': 'hidden',
  'chat.disableAIFeatures': true,
  'chat.commandCenter.enabled': false,
  'editor.minimap.enabled': false,
  'files.autoSave': 'off',
  'git.enabled': false,
  'extensions.ignoreRecommendations': true,
  'extensions.autoCheckUpdates': false,
  'security.workspace.trust.startupPrompt': 'never',
};

export interface LaunchOptions {
  /** The workspace's files, by relative path. */
  files?: Record<string, string | Uint8Array>;
  /** A folder to copy into the workspace. */
  copy?: string;
  /** The file to show at the start. */
  open?: string;
  /** A package to install. Without one, the extension runs from the checkout's `dist`. */
  vsix?: string;
  theme?: keyof typeof THEMES;
  size?: { width: number; height: number };
  /** Device pixels to a CSS pixel. */
  scale?: number;
  /** Leaves the workspace untrusted. */
  restricted?: boolean;
  settings?: Record<string, unknown>;
  env?: Record<string, string>;
}

/** Opens a real VS Code with the extension, on a new temporary workspace. `close` it afterwards. */
export async function launch(options: LaunchOptions = {}): Promise<Workbench> {
  // A current VS Code runs a checkout only under the test driver, which hides notifications.
  const vsix = options.vsix ?? (process.env.WILDE_CODE_SERVER && (await packagedVsix()));
  const workbench = await prepare({ ...options, vsix });
  try {
    await workbench.visit(vsix ? {} : { extensionDevelopmentPath: ROOT });
    if (options.open) await workbench.open(options.open);
    return workbench;
  } catch (error) {
    await workbench.close();
    throw error;
  }
}

/** Starts the server and a browser with an empty page. */
export async function prepare(options: LaunchOptions, flags: string[] = []): Promise<Workbench> {
  const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'wilde-')));
  const folder = join(temporary, 'plans');
  mkdirSync(folder);
  if (options.copy) cpSync(options.copy, folder, { recursive: true });
  for (const [path, content] of Object.entries(options.files ?? {})) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const server = await startServer({
    home: join(temporary, 'vscode'),
    vsix: options.vsix,
    env: options.env,
    settings: {
      ...QUIET_SETTINGS,
      'workbench.colorTheme': THEMES[options.theme ?? 'dark'],
      ...options.settings,
    },
    flags: [...flags, ...(options.restricted ? [] : ['--disable-workspace-trust'])],
  });
  const browser = await launchChromium().catch(async (error: unknown) => {
    await server.stop();
    throw error;
  });
  const page = await browser.newPage({
    viewport: options.size ?? { width: 1440, height: 900 },
    deviceScaleFactor: options.scale,
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  page.setDefaultTimeout(PATIENCE_MS);
  page.on('dialog', (leaving) => void leaving.accept());
  return new Workbench(page, folder, server, async () => {
    await browser.close();
    await server.stop();
    rmSync(temporary, { recursive: true, force: true, maxRetries: 5 });
  });
}
