import assert from 'node:assert/strict';
import { parseMacAddress } from '../../../src/base';

describe('a MAC address', () => {
  it('is read in the notations of IEEE, Cisco, HP and macOS, and as word processors leave it', () => {
    const notations = ['02-00-5E-10-0A-01', '0200.5e10.0a01', '02005e-100a01', '2:0:5e:10:a:1'];
    for (const typed of [...notations, ' 02005E100A01 ', '02 00 5e 10 0a 01', '02–00–5e–10–0a–01'])
      assert.equal(parseMacAddress(typed), '02:00:5e:10:0a:01', typed);
  });

  it('is not made of other text', () => {
    for (const typed of [
      '',
      '<redacted>',
      '02:00:5e:10:0a',
      '02:00:5e:10:0a:0g',
      '2::5e:10:a:1',
      '1-2-3-4-5-6',
    ])
      assert.equal(parseMacAddress(typed), undefined, typed);
  });
});
