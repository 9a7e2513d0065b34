import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const FLOOR_PICTURE = readFileSync(join(__dirname, 'floor-picture.svg'));
