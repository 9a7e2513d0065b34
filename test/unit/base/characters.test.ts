import assert from 'node:assert/strict';
import { plainCharacters } from '../../../src/base';

describe('plainCharacters', () => {
  it('turns word-processor characters into ASCII and keeps other scripts', () => {
    assert.equal(plainCharacters('\u201c会議室\u201d\u00a0\u221267'), '"会議室" -67');
  });
});
