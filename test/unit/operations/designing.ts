import assert from 'node:assert/strict';
import { UNCONTROLLED, type Control } from '../../../src/base';
import { Engine } from '../../../src/runtime/engine';
import { NamedFiles } from '../../../src/runtime/named-files';
import type { DesignOptions } from '../../../src/search';
import { changed, isNotOfStep, lines, planOf } from '../language/support';
import { readerOf, run } from './plans';

/** Two rows of five rooms on a corridor. */
export const WING = lines(
  'outline brick (0, 0) (30, 14)',
  'room "Class" brick (0, 0) (6, 6) repeat 5 by (6, 0)',
  'room "Lab" brick (0, 8) (6, 14) repeat 5 by (6, 0)',
  'door wood (1, 6) (1.9, 6) repeat 5 by (6, 0)',
  'door wood (1, 8) (1.9, 8) repeat 5 by (6, 0)',
);
const MODEL = lines('model ceiling price 180 height 2.7', '  radio 2.4GHz power 11', '  radio 5GHz power 14');
export const SIGNAL = 'require signal -67 over 95% band 5GHz';
export const planWith = (...more: string[]) =>
  lines('region EU', 'receiver phone', 'resolution 0.25', MODEL, '', ...more, '');

/** For the enclosing `describe`. */
export function designer() {
  const engine = new Engine({ threads: 1 });
  after(() => engine.release());
  const open = (text: string, files = {}) => engine.open(text, new NamedFiles(readerOf(files)));
  async function design(text: string, options: DesignOptions = {}, control: Control = UNCONTROLLED) {
    const result = await run(open(text), 'design', options, control);
    const written = result.change ? changed(text, result.change) : text;
    assert.deepEqual((await open(written)).revision.problems.filter(isNotOfStep), []);
    return { ...result, text: written, plan: planOf(written), count: result.placed.length };
  }
  return { open, design };
}
