import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { isAccessPointList } from '../../../src/formats/ap-list';

describe('a list of access points', () => {
  it('is told from other files', () => {
    const is = (text: string) => isAccessPointList(Buffer.from(text));
    const lists = [
      'name,x,y\na,1,2',
      'AP Name\na',
      'Site report\n\nHostname;5G Power\na;3',
      'Name,Address\na,02:00:00:00:00:01',
      'AP Name,Serial\na,1',
      'name,x,y\n"a,1,2',
    ];
    for (const text of lists) assert.ok(is(text), text);
    const others = [
      ...['', 'x,y,ap,rssi\n1,2,a,-60', 'name,x,y,level\na,1,2,-60', 'name,x,y,hall (dBm)\na,1,2,-60'],
      ...[
        '{\n"name",\n"x"}',
        '0\nSECTION\n2\nNAME\n',
        '%PDF-1.4\nname',
        '<svg>\nname\n</svg>',
        'PK\x03\x04\0\0\0',
      ],
      ...['name,age\nAda,36', readFileSync('test/compatibility/json/office.wlan', 'utf8')],
    ];
    for (const text of others) assert.ok(!is(text), text);
    const long = `\ufeffname,x,y\r\n${'Büro,1,2\r\n'.repeat(20_000)}`;
    const utf16 = Buffer.from(long, 'utf16le');
    for (const bytes of [Buffer.from(long), utf16, Buffer.from(utf16).swap16()])
      assert.ok(isAccessPointList(bytes));
  });
});
