import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { formatEdits, parsePlan } from '../../../src/language';

const filesIn = (folder: string) =>
  readdirSync(join('media', folder)).map((name) => [name, readFileSync(join('media', folder, name), 'utf8')]);
const faultsOf = (text: string) => parsePlan(text).diagnostics.filter(({ severity }) => severity !== 'hint');

describe('what the extension ships to start from', () => {
  for (const [name, text] of filesIn('templates')) {
    it(`has the template ${name} faultless, tidy, dual-band, and on channels 1, 6 and 11`, () => {
      assert.deepEqual(faultsOf(text), []);
      assert.equal(parsePlan(text).plan.receiver?.kind, 'phone');
      assert.deepEqual(formatEdits(text), []);
      assert.deepEqual(parsePlan(text).plan.allowedChannels['2.4GHz'], [1, 6, 11]);
      assert.deepEqual(
        parsePlan(text).plan.models[0].radios.map(({ band }) => band),
        ['2.4GHz', '5GHz'],
      );
    });
  }

  for (const [name, page] of filesIn('walkthrough')) {
    it(`has a faultless plan in the walkthrough's ${name}`, () => {
      assert.deepEqual(faultsOf(/```wlan\n([^]*?)```/.exec(page)![1]), []);
    });
  }
});
