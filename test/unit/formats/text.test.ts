import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError } from '../../../src/base';
import { decodeText, encodeText } from '../../../src/formats';

const hex = (text: string) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const named = (name: string) => Buffer.concat([Buffer.from('site a\r\nap '), hex(name), Buffer.from(' at')]);

describe('decoding text', () => {
  const text = 'ap "Café 会议室 📶" at (1, 2)\r\n';
  const little = Buffer.from(text, 'utf16le');
  const big = Buffer.from(little).swap16();
  const forms: [string, boolean, Buffer][] = [
    ['utf-8', false, Buffer.from(text)],
    ['utf-8', true, Buffer.concat([hex('efbbbf'), Buffer.from(text)])],
    ['utf-16le', true, Buffer.concat([hex('fffe'), little])],
    ['utf-16be', true, Buffer.concat([hex('feff'), big])],
    ['utf-16le', false, little],
    ['utf-16be', false, big],
  ];
  for (const [name, byteOrderMark, bytes] of forms) {
    it(`reads ${name} ${byteOrderMark ? 'with' : 'without'} a mark, and writes the same bytes`, () => {
      const encoding = { name, byteOrderMark };
      assert.deepEqual(decodeText(bytes), { text, encoding, warnings: [] });
      assert.deepEqual(Buffer.from(encodeText(text, encoding)), bytes);
    });
  }

  for (const [name, bytes, word] of [
    ['windows-1252', '93 43 61 66 e9 94', '“Café”'],
    ['windows-1252', '42 fc 72 6f', 'Büro'],
    ['windows-1252', '43 61 66 e9', 'Café'],
    ['windows-1250', 'a3 f3 64 9f', 'Łódź'],
    ['windows-1250', '50 f8 ed e8 6e e1', 'Příčná'],
    ['windows-1253', 'c3 f1 e1 f6 e5 df ef', 'Γραφείο'],
    ['windows-1251', 'ee f4 e8 f1', 'офис'],
    ['shift_jis', '89ef 8b63 8eba', '会議室'],
    ['gb18030', 'bbe1 d2e9 cad2', '会议室'],
    ['euc-kr', 'c8b8 c0c7 bdc7', '회의실'],
  ]) {
    it(`reads ${word} in ${name}, and says so with the line and a sample`, () => {
      const { text, encoding, warnings } = decodeText(named(bytes));
      assert.equal(text, `site a\r\nap ${word} at`);
      assert.equal(encoding.name, name);
      assert.equal(warnings[0].line, 1);
      assert.ok(warnings[0].message.includes(word));
    });
  }

  it('refuses a name that could be in several code pages', () => {
    // 客厅 in GBK is two syllables of Korean too.
    assert.throws(() => decodeText(named('bfcd ccfc')), {
      message: /more than one code page. Save it as UTF-8/,
      place: { line: 1 },
    });
  });

  it('gives any bytes back unchanged, or refuses them', () => {
    const property = fc.property(fc.uint8Array({ maxLength: 12 }), (bytes) => {
      try {
        const { text, encoding } = decodeText(bytes);
        assert.deepEqual([...encodeText(text, encoding)], [...bytes]);
      } catch (error) {
        if (!(error instanceof InputError) || error.message.includes('cannot be stored')) throw error;
      }
    });
    fc.assert(property, { seed: 9, numRuns: 1000 });
  });

  it('refuses to store a character that the code page lacks', () => {
    assert.throws(
      () => encodeText('ap Ω', { name: 'windows-1252', byteOrderMark: false }),
      /"Ω" cannot be stored/,
    );
  });

  it('names the line where another encoding has strayed into UTF-8', () => {
    const bytes = Buffer.concat([Buffer.from('Büro\nKüche\nCaf'), hex('e9')]);
    assert.throws(() => decodeText(bytes), { place: { line: 2 } });
  });

  it('refuses workbooks, other binary files and cut-off UTF-16', () => {
    assert.throws(() => decodeText(hex('504b0304 1400 0808')), /workbook/);
    assert.throws(() => decodeText(hex('89504e47 0000000d')), /not a text file/);
    assert.throws(() => decodeText(hex('fffe 6100 62')), /cut off/);
  });
});

describe('a stray byte in UTF-8', () => {
  for (const name of ['Büro', 'Αίθουσα']) {
    it(`is named with its line, rather than garbling "${name}"`, () => {
      const bytes = Buffer.concat([
        Buffer.from(`site ${name}\nap a`),
        Buffer.from([0xe9]),
        Buffer.from(' at (1, 1)'),
      ]);
      assert.throws(() => decodeText(bytes), { message: /UTF-8, but this line/, place: { line: 1 } });
    });
  }
});
