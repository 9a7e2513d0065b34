import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { findProgram, hasDisplay, isFile } from '../programs';

/** The application, seen from the `code` command, on Linux, Windows and macOS. */
const FROM_THE_COMMAND = [
  '../../code',
  '../../Code.exe',
  '../../../../MacOS/Code',
  '../../../../MacOS/Electron',
];

/** Desktop VS Code: the version that WILDE_DESKTOP asks to download, or the installed one, if a window can open. */
export async function findDesktop(): Promise<string | undefined> {
  const version = process.env.WILDE_DESKTOP;
  if (version === 'none') return undefined;
  if (version) {
    const path = await downloadAndUnzipVSCode(version);
    // On macOS, VS Code 1.110 renamed Electron to Code. @vscode/test-electron knows that from 3.1, which needs Node 22.
    return isFile(path) ? path : resolve(path, '../Code');
  }
  const command = findProgram('code');
  if (!command || !hasDisplay()) return undefined;
  return FROM_THE_COMMAND.map((path) => resolve(realpathSync(command), path)).find(isFile);
}
