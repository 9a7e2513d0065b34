import assert from 'node:assert/strict';
import { LIMITS } from '../../../src/base';
import { NumberReader, readPointList, readTable, writeCsv, writePointList } from '../../../src/formats';
import { parsePlan } from '../../../src/language';

const planOf = (...lines: string[]) => parsePlan(lines.join('\n')).plan;
const PLAN = planOf(
  'ap lobby at (1, 1) bssid 00:11:22:aa:bb:cc',
  'ap "Café Nord" at (5, 1)',
  'ap duo at (9, 1)',
  'radio 2.4GHz',
  'radio 5GHz',
);
const places = (text: string, plan = PLAN) =>
  readPointList(text, plan).points.map(({ x, y, radio }) => [
    Number(x.toFixed(6)),
    Number(y.toFixed(6)),
    radio,
  ]);

describe('point lists as people save them', () => {
  const expected = [
    [1.524, -2.5, 'lobby'],
    [12, 0.25, 'Café Nord'],
  ];
  const forms = {
    clean: 'x,y,ap\n1.524,-2.5,lobby\n12,0.25,Café Nord\n',
    'semicolons and decimal commas': 'x;y;ap\r\n1,524;-2,5;lobby\r\n12;0,25;Café Nord',
    'quoted decimal commas': 'x,y,ap\n"1,524","-2,5",lobby\n12,"0,25","Café Nord"',
    'commas in titles, between semicolons':
      'x;y;ap;"a, b, c, d";e (f, g, h, i, j);k, l\n1,524;-2,5;lobby\n12;0,25;Café Nord',
    'rows shorter than the header': 'x;y;ap;a;b;c;d;e\n1,524;-2,5;lobby\n12,0;0,25;Café Nord',
    'more commas in a title than separators': 'x;y;ap;a, b, c, d, e\n1,524;-2,5;lobby\n12;0,25;Café Nord',
    'a sep line': 'sep=|\nx|y|ap\n1.524|-2.5|lobby\n12|.25|Café Nord',
    'tabs and old line ends': 'x\ty\tap\r1.524\t-2.5\tlobby\r12\t0.25\tCafé Nord\r',
    'aligned columns': 'x      y     ap\n1.524  -2.5  lobby\n12     0.25  "Café Nord"',
    'a title, empty rows and a repeated header':
      'Points at x and y,,\n\nx,y,ap,\n1.524,-2.5,lobby,\n,,\nx,y,ap\n# more\n12,0.25,Café Nord',
    'other order and spellings':
      'Access Point,Note,Pos Y,X-Coordinate\nLOBBY,a,-2.5,1.524\ncafe\u0301  nord,,0.25,12',
    'units in the header': 'X (mm),y_cm,AP\n1524,-250,lobby\n12 000,25,Café Nord',
    'a row of units': 'x,y,ap\n[mm],cm,\n1524,-250,lobby\n12000,25,Café Nord',
    'units in the cells': 'x,y,ap\n5 ft,-2.5m,lobby\n1.2e1,250 mm,Café Nord',
    typography: 'x, y, ap\n１.５２４,\u00a0\u22122.5, “lobby”\n+12, 0.25, "Café\u00a0Nord"',
    'an address': 'x,y,BSSID\n1.524,-2.5,00-11-22-AA-BB-CC\n12,0.25,Café Nord',
  };
  for (const [name, text] of Object.entries(forms))
    it(`reads ${name}`, () => assert.deepEqual(places(text), expected));

  const faults: [string, string, RegExp, number][] = [
    [
      'decimal commas between commas',
      'x,y,ap\n1,5,2,5,lobby',
      /5 cells, and the header has 3.*with a point/,
      1,
    ],
    ['a point among decimal commas', 'x;y;ap\n2,5;1.234;lobby', /could mean 1.234 or 1234/, 1],
    ['a comma before three digits', 'x,y,ap\n"1,234",2,lobby', /could mean 1.234 or 1234/, 1],
    [
      'what may be thousands of millimetres',
      'x (mm);y (mm);ap\n12.500;800;lobby',
      /could mean 12.500 or 12500/,
      1,
    ],
    ['pixels', 'x [px],y [px],ap\n1,2,lobby', /in pixels of floor "Ground", but it has no picture/, 1],
    ['an empty cell', 'x,y,ap\n\n1,,lobby', /under "y" is empty/, 2],
    ['a date that was a number', 'x,y,ap\n1.5.2024,2,lobby', /"1.5.2024" under "x" is not a number/, 1],
    ['two columns for x', 'x,X (m),y,ap\n1,2,3,lobby', /both look like x/, 0],
    ['no header', '\n1,2,lobby', /No header names the columns x and y/, 1],
    ['an open quote', 'x,y,ap\n1,2,lobby\n1,2,"lobby\n3,4,lobby', /not closed/, 2],
    [
      'an unknown radio after a cell of two lines',
      'x,y,ap,note\n1,2,lobby,"a\nb"\n1,2,loby',
      /nearest name is "lobby"/,
      3,
    ],
    ['an access point with two radios', 'x,y,ap\n1,2,duo', /"duo\/2.4GHz" or "duo\/5GHz"/, 1],
    ['an unknown floor', 'x,y,ap,floor\n1,2,lobby,Roof', /no floor "Roof". Write "Ground"/, 1],
  ];
  for (const [name, text, message, line] of faults) {
    it(`names the line and the cause for ${name}`, () =>
      assert.throws(() => places(text), { message, place: { line } }));
  }

  it('finds floors by name, and says what it assumes without them', () => {
    const plan = planOf('floor A', 'floor B', 'ap up at (1, 1)');
    assert.equal(readPointList('x,y,ap,Storey\n1,1,up,a', plan).points[0].floor, 0);
    const { points, warnings } = readPointList('x,y,ap\n1,1,up', plan);
    assert.equal(points[0].floor, 1);
    assert.match(warnings[0].message, /floor of its access point/);
  });

  it('warns that bare coordinates are metres where the plan is in feet', () => {
    const plan = planOf('units ft', 'ap a at (1, 1)');
    assert.match(readPointList('x,y,ap\n1,1,a', plan).warnings[0].message, /read as metres/);
    assert.deepEqual(readPointList('x (ft),y (ft),ap\n1,1,a', plan).warnings, []);
    assert.deepEqual(readPointList('x（ft）,y（ft）,ap\n1,1,a', plan).warnings, []);
  });

  it('writes the list back as clean CSV, replacing an earlier prediction', () => {
    const list = readPointList(
      'Walk\nx;predicted_dbm;y (cm);ap;note\n1,5;-1;2 m;lobby;=1+1\n3;-1;40;lobby;a, b',
      PLAN,
    );
    assert.equal(
      writePointList(list, [-61.237, NaN]),
      `x,y (cm),ap,note,predicted_dbm\n1.5,200,lobby,"'=1+1",-61.24\n3,40,lobby,"a, b",\n`,
    );
  });

  it('writes metres where a row of units is dropped', () => {
    assert.equal(
      writePointList(readPointList('x,y,ap\ncm,cm\n150,20,lobby', PLAN), [-50]),
      'x,y,ap,predicted_dbm\n1.5,0.2,lobby,-50\n',
    );
  });
});

describe('tables', () => {
  it('reads levels in dBm and milliwatts, and refuses per cent', () => {
    const table = readTable('x,y,Signal strength\n0,0,-61 dBm\n0,0,0.001 mW\n0,0,80%');
    const level = (row: number) => new NumberReader(table).powerDbm(table.rows[row], table.known.rssi!);
    assert.deepEqual([level(0), level(1)], [-61, -30]);
    assert.throws(() => level(2), /Give it in dBm/);
  });

  it('stops at the limit of rows', () => {
    const text = `x,y\n${'1,2\n'.repeat(LIMITS.surveyRows + 5)}`;
    assert.throws(() => readTable(text), {
      message: /more than 500,000 rows/,
      place: { line: LIMITS.surveyRows + 1 },
    });
  });

  it('writes formulas as text and negative numbers as numbers, and reads both back', () => {
    const text = writeCsv([
      ['x', 'y', 'a', 'b', 'c', 'd'],
      [-1.5, '-2', '=SUM(A1)', '-x', '@me', 'say "hi"'],
    ]);
    assert.equal(text.split('\n')[1], `-1.5,-2,"'=SUM(A1)","'-x","'@me","say ""hi"""`);
    assert.deepEqual(readTable(text).rows[0].cells, ['-1.5', '-2', '=SUM(A1)', '-x', '@me', 'say "hi"']);
  });
});
