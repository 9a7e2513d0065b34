import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { decodeText } from '../../src/formats/text';
import { commandLine } from '../unit/cli/wilde';

// Version 1.0 wrote these files, with `optimize --write` and `scan`. Each is named for its encoding.
// Surveys were saved in theirs between two scans, as a spreadsheet would.
const STORED = join(__dirname, 'encodings');
const UNICODE = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((name) => [name, `${name}-bom`]);
const ACCESS_POINTS = {
  ...Object.fromEntries([...UNICODE, 'utf-32le-bom', 'utf-32be-bom'].map((name) => [name, 'Łódź 会议室'])),
  'windows-1252': 'Büro',
  'windows-1250': 'Łódź',
  'windows-1251': 'Офис',
  shift_jis: '会議室',
  'euc-kr': '회의실',
  gbk: '会议室',
};
const NETWORKS = {
  'utf-16le-bom': 'Łódź 会议室',
  'windows-1252': 'Café',
  'windows-1251': 'Офис',
  shift_jis: '会議室',
};

describe('files that version 1.0 stored', () => {
  const { folder, wilde } = commandLine();
  const textOf = (file: string, encoding: string) =>
    iconv.decode(readFileSync(folder.path(file)), encoding.replace('-bom', ''), { stripBOM: false });
  beforeEach(() => cpSync(STORED, folder.path(), { recursive: true }));

  for (const [encoding, name] of Object.entries(ACCESS_POINTS)) {
    it(`keep the name ${name} in a plan in ${encoding}, also when it is written`, async () => {
      const plan = `${encoding}.wlan`;
      const before = textOf(plan, encoding);
      const { out, err, status } = await wilde(`optimize ${plan} --non-overlapping --write`);
      assert.equal(status, 0, err);
      assert.ok(out.includes(name), out);
      assert.equal(/\.wlan:\d:1: warning: The file is not UTF-8/.test(err), !encoding.startsWith('utf'));
      const after = textOf(plan, encoding);
      assert.notEqual(after, before);
      assert.equal(after.replace(/channel \d+/g, ''), before.replace(/channel \d+/g, ''));
    });
  }

  for (const [encoding, ssid] of Object.entries(NETWORKS)) {
    it(`keep the network ${ssid} in a survey in ${encoding}, also after another scan`, async () => {
      const before = textOf(`${encoding}-survey.csv`, encoding);
      const scan = `BSS 02:00:5e:00:00:01(on wlan0)\n\tfreq: 2437\n\tsignal: -70.00 dBm\n\tSSID: ${ssid}\n`;
      writeFileSync(folder.path('scan.txt'), scan);
      const { err, status } = await wilde(`scan ${encoding}.wlan scan.txt --at 8,2`);
      assert.equal(status, 0, err);
      assert.ok(textOf(`${encoding}-survey.csv`, encoding).startsWith(before));
      const { text } = decodeText(readFileSync(folder.path(`${encoding}-survey.csv`)));
      assert.ok(text.includes(`2,2,Ground,02:00:5e:00:00:01,-55,,2.4GHz,6,,${ssid}\n`), text);
    });
  }
});
