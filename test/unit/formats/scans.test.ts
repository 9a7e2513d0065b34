import assert from 'node:assert/strict';
import iconv from 'iconv-lite';
import { InputError } from '../../../src/base';
import { readScan } from '../../../src/formats/scans/read-scan';
import {
  AIRPORT,
  ENGLISH,
  iw,
  LANGUAGES,
  mac,
  netsh,
  NETSH_NETWORKS,
  NMCLI_TABLE,
  PROFILER,
  terseMac,
  upperMac,
} from './scan-samples';

/** Each network as `last octet|name|band channel width bond|dBm`. */
const heard = (input: string | Uint8Array) =>
  readScan(input).networks.map(({ bssid, ssid, band, channel, widthMhz, bond, levelDbm }) =>
    [bssid?.slice(-2), ssid, [band, channel, widthMhz, bond].filter(Boolean).join(' '), levelDbm].join('|'),
  );
const warned = (input: string | Uint8Array) =>
  readScan(input)
    .warnings.map(({ line, message }) => `${line}: ${message}`)
    .join('\n');
const upTo = (text: string, end: string) => text.slice(0, text.lastIndexOf(end) + end.length);

const NETSH = netsh(NETSH_NETWORKS);
const NETSH_HEARD = ['01|Mill: east|2.4GHz 5|-57.5', '02|Mill: east|6GHz 5|-80', '03||5GHz 149|-50'];
const TABLE_HEARD = ['01|Mill  2|2.4GHz 6|-48', '02|水車小屋|5GHz 44|-62', '03||2.4GHz 11|-70'];
const TERSE = ` :${terseMac(1)}:a\\:b\\\\:Infra:6:130 Mbit/s:87:▂▄▆█:WPA2\n :${terseMac(2)}::Infra:44:540 Mbit/s:64:▂▄▆_:\n`;

describe('scans of netsh', () => {
  it('gives the address, the per cent and the level', () => {
    const { tool, networks, warnings } = readScan(NETSH);
    assert.deepEqual([tool, warnings], ['netsh', []]);
    assert.deepEqual(networks[2], {
      bssid: mac(3),
      ssid: '',
      band: '5GHz',
      channel: 149,
      levelDbm: -50,
      percent: 100,
    });
  });

  for (const [codePage, words] of Object.entries(LANGUAGES)) {
    it(`reads the language of ${codePage}, pasted or saved`, () => {
      const text = netsh(NETSH_NETWORKS, words);
      for (const input of [text, Buffer.from(`\ufeff${text}`, 'utf16le'), iconv.encode(text, codePage)]) {
        assert.deepEqual(heard(input), NETSH_HEARD);
      }
      if (codePage !== 'cp437') assert.match(warned(iconv.encode(text, codePage)), /not UTF-8/);
    });
  }

  it('loses no network where names are UTF-8 and labels are not', () => {
    const bytes = Buffer.from(
      NETSH.replace('Signal', 'Se\xa4al').replace('Mill', 'M\xc3\xbchl\xc3\xa9'),
      'latin1',
    );
    assert.equal(heard(bytes)[0], '01|Mühlé: east|2.4GHz 5|-57.5');
    assert.match(warned(bytes), /^5: .*garbled/);
  });

  it('takes no name for another line', () => {
    for (const name of [
      mac(9),
      `BSSID 1 : ${mac(9)}`,
      '50%',
      '11',
      'BSS 02:ab',
      'ms-settings:privacy-location',
    ]) {
      assert.deepEqual(heard(netsh([[name, [[1, 60, '5', 36]]]])), [`01|${name}|5GHz 36|-70`]);
    }
  });

  it('skips colocated radios, and prefers dBm', () => {
    const extra = `Colocated APs: : 1\n BSSID: ${mac(7)},  Band: 6 GHz,  Channel: 69\n Rssi : -43\n Band`;
    const { networks } = readScan(netsh([['a', [[1, 100, '5', 36]]]]).replace('Band', extra));
    assert.deepEqual(networks, [{ bssid: mac(1), ssid: 'a', band: '5GHz', channel: 36, levelDbm: -43 }]);
  });

  it('doubts a band only where 6 GHz is plausible', () => {
    const scan = (security: string, standard: string) =>
      netsh([['a', [[1, 60, '', 5, standard]]]], ENGLISH, security);
    assert.equal(warned(scan('WPA2-Personal', 'ax')), '');
    assert.equal(warned(scan('WPA3-Personal', 'n')), '');
    assert.match(warned(scan('WPA3-Personal', 'ax')), /^4: .*put at 2.4GHz/);
    assert.deepEqual(heard(netsh([['a', [[1, 60, '', 37]]]])), ['01|a|6GHz 37|-70']);
  });

  it('takes no count of stations for the channel, and doubts a number that may be cut', () => {
    const text = NETSH.replace('Channel : 149', '');
    assert.deepEqual(heard(text), NETSH_HEARD.slice(0, 2));
    assert.match(warned(text), /^25: .*:03 .*left out\.$/);
    assert.match(warned(upTo(NETSH, 'Channel : 1')), /^25: .*:03 .*(check its channel|left out)\.$/);
  });

  it("refuses the output of two tools, as one tool's networks would be lost", () => {
    assert.throws(
      () => readScan(`${NETSH}\nBSS 0a:0b:0c:0d:0e:0f(on wlan0)\nfreq: 2412\nsignal: -50.00 dBm\n`),
      /iw and netsh/,
    );
  });
});

describe('scans of nmcli', () => {
  it('reads the table with any header, or none', () => {
    const rows = NMCLI_TABLE.slice(NMCLI_TABLE.indexOf('\n'));
    for (const text of [
      NMCLI_TABLE,
      rows,
      `EN USO  BSSID  SSID  MODO  CANAL  TASA  SEÑAL  BARRAS  SEGURIDAD${rows}`,
    ]) {
      assert.deepEqual(heard(text), TABLE_HEARD);
      assert.equal(warned(text), '');
    }
  });

  it('reads old and new columns', () => {
    const old =
      '*  SSID  MODE   CHAN  RATE       SIGNAL  BARS  SECURITY\n   42    Infra  1     54 Mbit/s  4             WEP';
    assert.deepEqual(heard(old), ['|42|2.4GHz 1|-98']);
    assert.deepEqual(heard('SSID  BAND   CHAN  BANDWIDTH  SIGNAL\nMill  6 GHz  5     80 MHz     70'), [
      '|Mill|6GHz 5 80|-58',
    ]);
  });

  it('reads terse output in any order', () => {
    assert.deepEqual(heard(TERSE), ['01|a:b\\|2.4GHz 6|-48', '02||5GHz 44|-62']);
    const address = terseMac(1);
    for (const row of [
      `Mill:${address}:5975 MHz:80 MHz:70`,
      `no:70:5:80 MHz:5975 МГц:${address}:Mill`,
      `${upperMac(1)}:Mill:5975 MHz:80 MHz:70`,
      `AP[1]:Mill:4D696C6C:${address}:Infra:0:5975 MHz:540 Mbit/s:80 MHz:70:▂▄▆_:WPA3:(none):sae:wlan0:no: :/org/1`,
    ]) {
      assert.deepEqual(heard(row), ['01|Mill|6GHz 5 80|-58'], row);
    }
    assert.deepEqual(heard('Mill:70:6\nBarn:40:11'), ['|Mill|2.4GHz 6|-58', '|Barn|2.4GHz 11|-76']);
    assert.match(warned('Mill:36:40'), /channel before the signal/);
  });

  it('reads multiline output', () => {
    const record = (name: string, signal: number) =>
      `IN-USE:   \nBSSID:    ${upperMac(signal)}\nSSID:     ${name}\nCHAN:     6\nSIGNAL:   ${signal}\nBARS:     __\n`;
    assert.deepEqual(heard(record('a: b', 20) + record('--', 5)), [
      '14|a: b|2.4GHz 6|-88',
      '05||2.4GHz 6|-97',
    ]);
  });

  it('pairs no level with another address where multiline output starts late', () => {
    const text = `SIGNAL: 90\nIN-USE:\nBSSID: ${upperMac(2)}\nCHAN: 6\nSIGNAL: 20\n`;
    assert.deepEqual(heard(text), ['02||2.4GHz 6|-88']);
    assert.match(warned(text), /^0: .*cut off/);
  });

  it('gives back every level that NetworkManager can show', () => {
    for (let dbm = -100; dbm <= -40; dbm++) {
      const percent = 100 - Math.trunc((100 * Math.abs(dbm + 40)) / 60);
      assert.equal(readScan(`SSID  CHAN  SIGNAL\nMill  1     ${percent}`).networks[0].levelDbm, dbm);
    }
  });

  it('knows the second scale of the connected network', () => {
    assert.deepEqual(heard('*:Mill:2412 MHz:68'), ['|Mill|2.4GHz 1|-52']);
    assert.match(warned('*:Mill:2412 MHz:70'), /read as -58 dBm, but may be -50 dBm/);
  });

  it('leaves out a row that ends within its signal', () => {
    assert.deepEqual(heard(upTo(NMCLI_TABLE, 's   5')), TABLE_HEARD.slice(0, 2));
    assert.match(warned(upTo(NMCLI_TABLE, 's   5')), /^3: .*cut off/);
    assert.match(warned(upTo(TERSE, 's:6')), /^1: .*cut off/);
  });
});

describe('scans of iw', () => {
  const ht = (offset: string, width = 'any') => [
    `\t * secondary channel offset: ${offset}`,
    `\t * STA channel width: ${width}`,
  ];
  const vht = (code: number, first: number, second: number) => [
    ...ht('above'),
    `\t * channel width: ${code} (some MHz)`,
    `\t * center freq segment 1: ${first}`,
    `\t * center freq segment 2: ${second}`,
  ];
  const he = [
    '\t\tChannel Width: 80+80 or 160 MHz',
    '\t\tCenter Frequency Segment 0: 39',
    '\t\tCenter Frequency Segment 1: 47',
  ];
  const eht = (centre: number) => [
    ...he,
    '\t\tChannel Width: 320 MHz',
    '\t\tCenter Frequency Segment 0: 47',
    `\t\tCenter Frequency Segment 1: ${centre}`,
  ];

  it('takes the width from the operation elements', () => {
    const cases: [string, string[], string][] = [
      ['2412.0', ['\tSupported Channel Width: 160 MHz'], '2.4GHz 1'],
      ['2437', ht('no secondary'), '2.4GHz 6 20'],
      ['2437', ht('below', '20 MHz'), '2.4GHz 6 20'],
      ['2437', ht('below'), '2.4GHz 6 40 down'],
      ['5180', vht(0, 0, 0), '5GHz 36 40'],
      ['5180', vht(1, 42, 0), '5GHz 36 80'],
      ['5180', vht(1, 42, 50), '5GHz 36 160'],
      ['5180', vht(2, 50, 0), '5GHz 36 160'],
      ['6135', he, '6GHz 37 160'],
      ['6135', eht(31), '6GHz 37 320 down'],
      ['6135', eht(63), '6GHz 37 320 up'],
    ];
    for (const [frequency, lines, block] of cases) {
      assert.deepEqual(heard(iw(1, frequency, ...lines)), [`01|Mill|${block}|-61`]);
    }
  });

  it('drops a width that the channel cannot have', () => {
    assert.deepEqual(heard(iw(1, '2462', ...ht('above'))), ['01|Mill|2.4GHz 11|-61']);
    assert.match(warned(iw(1, '2462', ...ht('above'))), /cannot be 40 MHz wide/);
  });

  it('decodes names', () => {
    const named = (name: string) => readScan(iw(1, '2412').replace('Mill', name)).networks[0].ssid;
    assert.deepEqual(['\\x20M\\xc3\\xbchle\\x5c', '\\x00\\x00', ''].map(named), [' Mühle\\', '', '']);
  });

  it('warns of a level without a unit, and of an unknown frequency', () => {
    const text = iw(1, '2412').replace('-61.00 dBm', '60/100') + iw(2, '58320');
    assert.deepEqual(heard(text), ['01|Mill|2.4GHz 1|-64']);
    assert.match(warned(text), /^0: .*own scale.*\n5: .*58320 MHz/);
  });
});

describe('scans of macOS', () => {
  it('reads system_profiler, and the connected network once', () => {
    assert.deepEqual(heard(PROFILER), ['|Mill: east|6GHz 5 160|-55', '||2.4GHz 11 20|-77']);
    assert.match(warned(PROFILER), /^17: .*"Quiet" has no signal level.*\n20: .*connected one again/);
  });

  it('reads its JSON, also cut off', () => {
    const network = (_name: string, channel: string | number, level: number) => ({
      _name,
      spairport_network_channel: channel,
      spairport_signal_noise: `${level} dBm / -90 dBm`,
    });
    const adapter = {
      _name: 'en0',
      spairport_airport_other_local_wireless_networks: [network('"Mill"', 6, -70)],
      spairport_current_network_information: network('<redacted>', '44 (5GHz, 80MHz)', -52),
    };
    const json = { SPAirPortDataType: [{ spairport_airport_interfaces: [adapter] }] };
    assert.deepEqual(heard(JSON.stringify(json)), ['|"Mill"|2.4GHz 6|-70', '||5GHz 44 80|-52']);
    assert.match(warned(upTo(JSON.stringify(json, null, 2), '"-5')), /^14: A network has no signal level/);
  });

  it('reads airport', () => {
    assert.deepEqual(heard(AIRPORT), [
      '01|Mill -20 1 Y x|5GHz 36 40|-48',
      '|Forge|5GHz 149 80|-71',
      '03|Barn|2.4GHz 6 40 down|-80',
    ]);
    assert.match(warned(upTo(AIRPORT, '-80  6')), /^3: .*cut off/);
  });
});

describe('pasted scans', () => {
  const SAMPLES = [NETSH, NMCLI_TABLE, TERSE, iw(1, '2412') + iw(2, '5180'), PROFILER, AIRPORT];

  it('read the same twice over, with prompts, indents, colours and CRLF', () => {
    const prompt = 'ann@pc1:~$ nmcli -f SSID,CHAN dev wifi\n';
    for (const text of SAMPLES) {
      for (const pasted of [
        `${prompt}${text}${prompt}${text}PS C:\\Users\\ann> `,
        text.replace(/^/gm, '    '),
        text.replace(/.+/g, '\x1b[32m$&\x1b[0m'),
        `\ufeff${text.replaceAll('\n', '\r\n')}`,
        text.trim(),
        text.replaceAll(' ', '\u00a0'),
      ]) {
        assert.deepEqual(heard(pasted), heard(text), pasted);
      }
    }
  });

  it('give no wrong address, channel or level without a word, wherever they are cut', () => {
    for (const text of SAMPLES) {
      const values = (input: string) =>
        readScan(input).networks.map((one) => [one.bssid, one.band, one.channel, one.levelDbm].join());
      // Terse output needs one whole row to show its columns.
      for (let end = text.indexOf('\n'); end < text.length; end++) {
        try {
          const cut = text.slice(0, end);
          const isLastDoubted = readScan(cut).warnings.some(({ message }) =>
            /check its channel/.test(message),
          );
          for (const one of values(cut).slice(0, isLastDoubted ? -1 : undefined))
            assert.ok(values(text).includes(one), cut);
        } catch (error) {
          if (!(error instanceof InputError)) throw error;
        }
      }
    }
  });

  it('keep the later values of an address, and say so', () => {
    const text = iw(1, '2412') + iw(1, '2437');
    assert.deepEqual(heard(text), ['01|Mill|2.4GHz 6|-61']);
    assert.match(warned(text), /^5: .*comes again/);
  });

  it('are refused with the cause and the fix', () => {
    const cases: [string, RegExp][] = [
      [' \n', /empty.*netsh/],
      ['x,y,level\n1,2,-60\nAt 12:30:45 we left', /not a Wi-Fi scan/],
      [netsh([['a', []]], LANGUAGES.cp850), /Add mode=bssid/],
      ['Zugriff verweigert\nstart ms-settings:privacy-location', /Location services/],
      [
        `GUID    : 01234567-89ab\nSSID    : a\nBSSID   : ${mac(1)}\nChannel : 6\nSignal  : 80%`,
        /only of the connected.*netsh/,
      ],
      ['command failed: Operation not permitted (-1)', /sudo/],
      ['SSID  CHAN\nMill  6', /no column SIGNAL/],
      [`Mill:${terseMac(1)}:70`, /no column CHAN or FREQ/],
      ['WARNING: The airport command line tool is deprecated and will be removed.', /system_profiler/],
      [
        'WIFI\n    SSID    : <redacted>\n    RSSI    : -60 dBm\n    PHY Mode    : 11ax',
        /only of the connected.*system_profiler/,
      ],
      [NMCLI_TABLE.split('\n')[0], /lists no network/],
      [iw(1, '58320'), /No network .* 58320 MHz/],
    ];
    for (const [text, message] of cases)
      assert.throws(() => readScan(text), { name: 'InputError', message }, text);
  });
});
