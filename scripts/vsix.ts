import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { createVSIX, listFiles, PackageManager } from '@vscode/vsce';
import manifest from '../package.json';
import { ROOT } from './programs';

/** Where vsce knows the addresses of a repository's files. */
const KNOWN_HOSTS = /^https:\/\/(github|gitlab)\.com\//;

/** Packages what the last build left in `dist`. `repository` is the address of the project's web page. */
export async function writeVsix(path: string, repository?: string): Promise<string> {
  // In a copy, so that the manifest and the README of the checkout stay as they are.
  const copy = mkdtempSync(join(tmpdir(), 'wilde-package-'));
  try {
    const files = await listFiles({ cwd: ROOT, packageManager: PackageManager.None });
    for (const file of [...files, '.vscodeignore']) cpSync(join(ROOT, file), join(copy, file));
    const stated = { ...manifest, repository: repository && { type: 'git', url: repository } };
    writeFileSync(join(copy, 'package.json'), JSON.stringify(stated, null, 2));
    const page = readFileSync(join(ROOT, 'README.md'), 'utf8');
    if (!hasFileAddresses(repository)) writeFileSync(join(copy, 'README.md'), withoutRelativeLinks(page));
    mkdirSync(dirname(path), { recursive: true });
    await createVSIX({
      cwd: copy,
      packagePath: path,
      dependencies: false,
      allowMissingRepository: !repository,
    });
    return path;
  } finally {
    rmSync(copy, { recursive: true, force: true });
  }
}

export function hasFileAddresses(repository?: string): boolean {
  return KNOWN_HOSTS.test(repository ?? '');
}

/** An extension's page can show no file of its own package. Pictures and bare pointers go, and other links become text. */
function withoutRelativeLinks(page: string): string {
  return page
    .replace(/^!\[[^\]]*\]\((?!https:)[^)]*\)\n+/gm, '')
    .replace(/ \[(Method|More)\]\((?!https:)[^)]*\)\.?$/gm, '')
    .replace(/\[([^\]]*)\]\((?!https:)[^)]*\)/g, '$1');
}
