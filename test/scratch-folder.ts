import { mkdtempSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A fresh folder for each test of the suite that calls this, with a space and an accent in its path. */
export function scratchFolder() {
  let root = '';
  beforeEach(() => {
    root = mkdtempSync(join(tmpdir(), 'wilde é '));
  });
  // Windows holds a folder for a moment after a process that ran in it has ended.
  afterEach(() => rm(root, { recursive: true, force: true, maxRetries: 10 }));
  const path = (name = '') => join(root, name);
  return {
    path,
    list: () => readdirSync(root).sort(),
    read: (name: string) => readFileSync(path(name), 'utf8'),
    write(name: string, content: string | Uint8Array) {
      writeFileSync(path(name), content);
      return path(name);
    },
  };
}
