import assert from 'node:assert/strict';
import fc from 'fast-check';
import { isAccessPointList, readAccessPointList } from '../../../src/formats/ap-list';
import { writeCsv } from '../../../src/formats/csv/write';
import { channelPlanCsv } from '../../../src/formats/export/channel-plan';
import { changed, errorsOf, lines, planOf } from '../language/support';

const SIZES = new Map([['g.png', { widthPixels: 200, heightPixels: 100 }]]);
const mac = (last: number) => `02:00:00:00:00:0${last}`;

function imported(csv: string, plan: string) {
  const { change, summary } = readAccessPointList(Buffer.from(csv), plan, SIZES);
  return { text: change ? changed(plan, change) : plan, change, ...summary };
}

/** Asserts the new text, each warning, and that a second import changes nothing. */
function assertImport(csv: string[], before: string[], after: string[], ...warnings: RegExp[]) {
  const result = imported(lines(...csv), lines('region US', ...before, ''));
  assert.equal(result.text.replace(/\n+/g, '\n'), lines('region US', ...after, ''));
  assert.equal(result.warnings.length, warnings.length, result.warnings.join('\n'));
  warnings.forEach((warning, index) => assert.match(result.warnings[index], warning));
  assert.equal(imported(lines(...csv), result.text).change, undefined);
  return result;
}

describe('a list of access points', () => {
  it('adds those that are new, and changes only what differs in the others', () => {
    const { taken, leftOut } = assertImport(
      [
        'AP Name,Serial,X,Y,Channel,Tx Power',
        'LOBBY,1,1.0,5,11,17',
        'hall,2,,,6,',
        'new,3,3,4,6,12',
        'later,4,,,,',
      ],
      ['ap lobby at (100cm, 2) channel 6 locked # by the door', 'ap hall at (9, 9) channel 6'],
      [
        'ap lobby at (100cm, 5) channel 11 locked # by the door',
        'ap hall at (9, 9) channel 6',
        'ap new at (3, 4) power 12 channel 6',
        'ap later unplaced',
      ],
    );
    assert.deepEqual(taken, ['2 access points added, 1 of them without a place', '1 updated', '1 unchanged']);
    assert.deepEqual(leftOut, ['the column "Serial"']);
  });

  it('takes a row for each radio or BSSID, and adds bands and addresses', () => {
    assertImport(
      [
        'name,radio,channel,bssid',
        'a,ng,11,0200.0000.0002',
        ',na,36 (80 MHz),020000000003',
        `,,,${mac(4)}`,
        `a,6e,5,"${mac(5)}; ${mac(6)}"`,
      ],
      ['ap a at (1, 1) channel 6 power 12 bssid 02-00-00-00-00-01'],
      [
        'ap a at (1, 1) power 12',
        `  radio 2.4GHz channel 11 bssid 02-00-00-00-00-01, ${mac(2)}`,
        `  radio 5GHz width 80 channel 36 bssid ${mac(3)}, ${mac(4)}`,
        `  radio 6GHz channel 5 bssid ${mac(5)}, ${mac(6)}`,
      ],
    );
  });

  for (const header of [
    '2.4 GHz channel,Channel (5GHz),5G Power',
    'Radio 0 channel,Radio 1 channel,Radio 1 Tx Power (dBm)',
    'band_24_channel,band_5_channel,band_5_power',
    'Channel (2.4G),Radio 5GHz Current Channel,"Power (5 GHz, dBm)"',
  ]) {
    it(`takes the columns ${header}, and leaves the model alone`, () => {
      const model = ['model m', '  radio 2.4GHz', '  radio 5GHz width 40', 'ap a at (1, 1) model m'];
      assertImport([`Device Name,${header}`, 'a,6,44,14'], model, [
        ...model,
        '  radio 2.4GHz channel 6',
        '  radio 5GHz power 14 channel 44',
      ]);
    });
  }

  it('reads the usual ways to write a value', () => {
    const cases = [
      ['5G;36/80;;', '5GHz width 80 channel 36'],
      [';36+;;25 mW', '5GHz power 13.98 width 40 channel 36'],
      [';52E;;1/8 (14 dBm)', '5GHz power 14 width 80 channel 52'],
      ['5180 MHz;;VHT80;12,5', '5GHz power 12.5 width 80 channel 36'],
      ['802.11a/n/ac;(40,36)*;;', '5GHz width 40 channel 40'],
      ['5,0 GHz;Auto (100);HE160;', '5GHz width 160 channel 100'],
      ['6;37;80 MHz;N/A', '6GHz width 80 channel 37'],
      ['2,4 GHz;6;HT40-;', 'width 40 channel 6 bond down'],
    ];
    for (const [cells, options] of cases) {
      const after = /^\d/.test(options)
        ? ['ap a unplaced', `  radio ${options}`]
        : [`ap a unplaced ${options}`];
      assertImport(['name;band;channel;width;power', `a;${cells}`], [], after);
    }
  });

  it('says what it guesses', () => {
    assertImport(
      ['name,channel,width,MAC', `a,1,,${mac(1)}`, `a,36,80,${mac(1)}`, `b,auto,,${mac(2)}`],
      [],
      [
        'ap a unplaced',
        '  radio 2.4GHz channel 1',
        '  radio 5GHz width 80 channel 36',
        `ap b unplaced bssid ${mac(2)}`,
      ],
      /^Line 2: The band was guessed to be 2.4GHz/,
      /^Lines 2, 3: The address is left out/,
      /^Line 4: "auto" under "channel" is no channel. Write the one in use/,
      /^Line 4: The MAC address was taken/,
    );
  });

  it('reports a value that it does not understand, with the line and the fix', () => {
    assertImport(
      ['name,band,channel,width,power,disabled', 'a,,42,80,,', 'b,2.4/5,,,9,', 'c,,,,0.1 W,perhaps'],
      [],
      ['ap a unplaced', 'ap b unplaced', 'ap c unplaced'],
      /^Line 2: No band has a channel 42. Give the primary/,
      /^Line 3: "2.4\/5" under "band" is no band. Write 2.4, 5 or 6/,
      /^Line 4: "0.1 W" under "power" is no power.*25 mW/,
      /^Line 4: "perhaps" under "disabled" is neither yes nor no/,
    );
  });

  it('gives the further rows of a misplaced namesake to no other access point', () => {
    assertImport(
      ['name,x,y,band,channel', 'a,1,1,2.4,6', 'a,9,9,2.4,11', ',,,5,36'],
      [],
      ['ap a at (1, 1) channel 6'],
      /^Line 3: "a" is elsewhere on line 2/,
    );
  });

  it('tells a new error from one that the plan had', () => {
    const plan = ['outline brick (0, 0) (20, 10)', 'ap a at (1, 1) channel 13', 'ap b at (2, 2) channel 13'];
    assertImport(
      ['name,x,y,band,channel', 'a,900,1,2.4,6', 'b,3,3,,'],
      plan,
      [plan[0], 'ap a at (1, 1) channel 6', 'ap b at (3, 3) channel 13'],
      /^Line 2: The place is left out/,
    );
  });

  it('loses only the value that cannot be used', () => {
    assertImport(
      [
        'name,x,y,band,channel,width,power level,bssid',
        'a,1,1,2.4,13,20,3,',
        `b,900,1,5,165,80,high,${mac(1)}`,
        'c,1e7,1,2.4,6,80,50%,12:34',
        'd,here,1,,,,,',
        'cafe,1,1,,,,,',
      ],
      ['outline brick (0, 0) (20, 10)', `neighbour cafe at (0, 0) channel 1 bssid ${mac(1)}`],
      [
        'outline brick (0, 0) (20, 10)',
        `neighbour cafe at (0, 0) channel 1 bssid ${mac(1)}`,
        ...[
          'ap a at (1, 1)',
          'ap b unplaced',
          '  radio 5GHz channel 165',
          'ap c unplaced channel 6',
          'ap d unplaced',
        ],
      ],
      /^Line 2: "3" under "power level" is a step/,
      /^Line 2: Channel 13 is not legal in US. Use 1..11. The channel is left out/,
      /^Line 3: "high" under "power level" is no power in dBm/,
      /^Line 3: .*165.*The width is left out/,
      /^Line 3: The address .* belongs to "cafe"/,
      /^Line 3: The place is left out.*"b" is 880 m outside the floor/,
      /^Line 4: "50%"/,
      /^Line 4: "12:34" under "bssid" is no MAC address/,
      /^Line 4: 802.11ax at 2.4GHz has no 80 MHz/,
      /^Line 4: The place is left out.*This makes the plan .* across/,
      /^Line 5: "here" under "x" is not a number/,
      /^Line 6: "cafe" is a neighbour/,
    );
  });

  it('moves an access point to another floor, and places one that waits', () => {
    assertImport(
      [
        'name,floor,location,5GHz channel',
        'a,2,"(3, 4)",36',
        'b,Floor 2,"5,5; 6",40',
        'c,Roof,"(1, 1)",',
        'd,HQ > Floor 2,Kitchen,',
        'e,,"51.50741, -0.12782",',
      ],
      ['floor Ground', '# Old', 'ap a at (1, 1) channel 6', 'floor "Floor 2"', 'ap b unplaced band 5GHz'],
      [
        ...[
          'floor Ground',
          'ap c unplaced',
          'ap e unplaced',
          'floor "Floor 2"',
          'ap b at (5.5, 6) band 5GHz channel 40',
        ],
        ...[
          '# Old',
          'ap a at (3, 4)',
          '  radio 2.4GHz channel 6',
          '  radio 5GHz channel 36',
          'ap d unplaced',
        ],
      ],
      /^Line 4: The plan has no floor "Roof"/,
      /^Line 5: What stands under "location" is no place/,
      /^Line 6: Latitude and longitude/,
    );
  });

  it("reads places in their units, in pixels, or else in the plan's", () => {
    const picture = 'picture "g.png" width 20';
    assertImport(['name,x (px),y (px)', 'a,50,10'], [picture], [picture, 'ap a at (5, 9)']);
    assertImport(['name,x,y,height', ',cm,cm,ft', 'a,50,10,10'], [], ['ap a at (0.5, 0.1) height 3.048']);
    assertImport(['name,x,y,x_m,y_m', 'a,500,100,5,1'], [], ['ap a at (5, 1)']);
    assertImport(
      ['name,x,y', 'a,10,3.048 m'],
      ['units ft'],
      ['units ft', 'ap a at (10, 10)'],
      /read as feet/,
    );
  });

  it('takes no IP or street address for that of a radio', () => {
    const csv = ['name,floor,IP address,Address', 'a,,192.168.100.200,192.168.100.200', 'b,,,1 High St'];
    const { leftOut } = assertImport(csv, [], ['ap a unplaced', 'ap b unplaced']);
    assert.deepEqual(leftOut, ['the columns "IP address", "Address"']);
  });

  it('heeds a row of units, and passes over a total', () => {
    const csv = ['name,x,y,power', ',m,m,mW', 'a,1,2,100', 'Total,1,2,10'];
    assertImport(csv, [], ['ap a at (1, 2) power 20'], /^Line 4: "Total" was taken for the foot/);
  });

  it('keeps any name as text', () => {
    const names = ['a "b" \\', '#1', 'x\nwall metal (0, 0) (1, 1)', '=1+1', 'unplaced', '会议 室', '//'];
    const plan = planOf(
      imported(writeCsv([['name', 'channel'], ...names.map((name) => [name, 6])]), '').text,
    );
    assert.deepEqual(
      [plan.unplaced.map(({ name }) => name), plan.floors[0].structures],
      [names.map((name) => name.replace('\n', ' ')), []],
    );
  });

  it('reads cells with line breaks as the same table without them', () => {
    const rows = [
      ['AP Name', 'Some notes', 'Cable run', 'X', 'Y', 'Channel (2.4 GHz)'],
      ['main hall', 'on shelf', 'run 1', 3, 3, 6],
      ['c', 'ok', 'ok', 6, 3, 11],
    ];
    const plain = imported(writeCsv(rows), '');
    for (const lineEnd of ['\n', '\r\n']) {
      const wrapped = rows.map((row) => row.map((cell) => String(cell).replace(' ', '\n')));
      const csv = `Site list\n${writeCsv(wrapped)}`.replaceAll('\n', lineEnd);
      assert.ok(isAccessPointList(Buffer.from(csv)));
      assert.equal(imported(csv, '').text, plain.text);
    }
    assert.match(plain.text, /^ap "main hall" at \(3, 3\) channel 6$/m);
  });

  it("reads WILDE's own export, of a plan in feet too", () => {
    const head = 'units ft\nregion US\nfloor a\nfloor b\n';
    const plan = `${head}ap x at (10, 20) height 10\nradio 2.4GHz width 40 channel 6 bond down\nradio 5GHz power 25mW\nradio 5GHz off\n`;
    const csv = channelPlanCsv(planOf(plan));
    assert.equal(channelPlanCsv(planOf(imported(csv, head).text)), csv);
    const { change, leftOut, warnings } = imported(csv, plan);
    assert.deepEqual([change, leftOut, warnings], [undefined, [], []]);
  });

  it('stops at the limit of radios', () => {
    const rows = Array.from({ length: 1100 }, (_, index) => `ap${index},${index % 40},${index / 40},6,36`);
    const { text, taken, leftOut } = imported(lines('name,x,y,2.4G channel,5G channel', ...rows), '');
    assert.deepEqual([taken, leftOut], [['1,000 access points added'], ['100 access points']]);
    assert.deepEqual(errorsOf(text), []);
  });

  it('never adds an error, and changes nothing the second time', () => {
    const oneOf = (...cells: string[]) => fc.constantFrom('', ...cells);
    const row = fc.tuple(
      oneOf('a', 'A', 'b', 'c', 'd', 'n', 'new', 'other'),
      oneOf('one', 'two', 'three'),
      oneOf('', '(1, 2)', '(500, 2)', '(9000, 0)', 'Hall'),
      oneOf('2.4', '5', '6', 'x'),
      oneOf('1', '6', '6-', '13', '36', '42', '149', '165', '999', 'auto', 'off'),
      oneOf('20', '40', '80', '320'),
      oneOf('10', '30 mW', '99', 'high'),
      oneOf(mac(1), mac(2), mac(3)),
    );
    const plan = (region: string) =>
      lines(
        ...[region, 'model m width 40', 'radio 2.4GHz off', 'radio 5GHz channel 36', 'floor one'],
        ...['outline brick (0, 0) (20, 10)', `ap a at (1, 1) width 40 channel 6 bond up bssid ${mac(1)}`],
        ...['ap b at (2, 2) model m channel 44', 'neighbour n at (0, 0) channel 1', 'floor two'],
        ...[
          'ap c unplaced standard 802.11g locked channel 1',
          'ap d at (3, 3) power 9',
          'radio 5GHz',
          'radio 5GHz channel 40',
        ],
      );
    const property = fc.property(
      fc.array(row, { maxLength: 6 }),
      oneOf('region US', 'region DE'),
      (rows, region) => {
        const csv = writeCsv(['name,floor,position,band,channel,width,power,bssid'.split(','), ...rows]);
        const { text } = imported(csv, plan(region));
        assert.deepEqual(errorsOf(text), []);
        assert.equal(imported(csv, text).text, text);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
