import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A file that the build puts beside the bundles. */
export function readAsset(name: string): Uint8Array {
  return readFileSync(join(__dirname, name));
}
