import assert from 'node:assert/strict';
import fc from 'fast-check';
import { InputError, LIMITS } from '../../../src/base';
import { openIntentJson } from '../../../src/formats/export';
import { openFile } from '../../../src/formats/import/open-file';
import { arc, block, box, dxf, entity, imported, line } from './dxf-builder';
import { esx, TABLES, zipOf } from './esx-builder';

const RUNS = Number(process.env.WILDE_FUZZ_RUNS ?? 40);
const PROJECT = Buffer.from(esx(TABLES));
const DRAWING = dxf(
  box(0, 0, 9, 6) +
    arc([4, 3], 2, 0, 200) +
    entity('LWPOLYLINE', 'Walls', 10, 0, 20, 0.2, 42, 0.3, 10, 9, 20, 0.2) +
    entity('SPLINE', 'Glass', 71, 1, 40, 0, 40, 0, 40, 1, 40, 1, 10, 1, 20, 6, 41, 1, 10, 4, 20, 6, 41, 1) +
    entity('HATCH', 'Walls', 92, 1, 72, 1, 10, 1, 20, 1, 11, 1, 21, 5) +
    entity('INSERT', 'Doors', 2, 'door', 10, 2, 20, 0, 41, 1, 50, 0, 70, 2, 44, 3, 230, 1),
  { blocks: block('door', arc([0, 0], 0.9, 0, 90, '0') + line([0, 0], [0, 0.9], '0')) },
);

/** The project with a field of its first directory entry overwritten. */
function patched(offset: number, value: number) {
  const bytes = Buffer.from(PROJECT);
  bytes.writeUInt32LE(value, bytes.indexOf('PK\x01\x02') + offset);
  return bytes;
}

describe('files that cannot be imported', () => {
  const nested = (depth: number) => block(`b${depth}`, entity('INSERT', '0', 2, `b${depth + 1}`, 70, 100));
  const cases: [string, () => string | Uint8Array, RegExp][] = [
    ['an empty file', () => '', /file is empty/],
    ['an oversized file', () => new Uint8Array(LIMITS.fileBytes + 1), /257 MiB, and the limit is 256 MiB/],
    ['DWG', () => 'AC1032\0\0\0', /DWG.*Save it as DXF/],
    ['binary DXF', () => 'AutoCAD Binary DXF\r\n\x1a\0', /ASCII DXF/],
    ['other text', () => 'hello', /does not start as a .dxf file does/],
    ['other JSON', () => '{"a": 1}', /not OpenIntent/],
    ['cut-off JSON', () => '{"floorplans": [{"name": "a', /JSON is cut off/],
    ['another archive', () => zipOf({ 'plan.dxf': 1 }), /Unpack "plan.dxf"/],
    ['a cut-off archive', () => PROJECT.subarray(0, -30), /archive is cut off/],
    ['a wrong checksum', () => patched(16, 1).fill(1, 14, 18), /"project.json" in the archive is damaged/],
    [
      'an archive that unpacks to too much',
      () => patched(24, 2 ** 31),
      /unpacks to 2049 MiB, and the limit is 512 MiB/,
    ],
    ['a member larger than it says', () => patched(24, 5), /size or checksum is wrong/],
    ['a password', () => patched(8, 0x80001), /password/],
    [
      'a damaged table',
      () => zipOf({ 'floorPlans.json': Buffer.from('{"floorPlans": [,]}') }),
      /"floorPlans.json" in the archive is damaged/,
    ],
    ['a cut-off drawing', () => DRAWING.slice(0, -40), /drawing is cut off/],
    [
      'a drawing that lost a line',
      () => DRAWING.replace('0\nSPLINE', 'SPLINE'),
      /"SPLINE" stands where a group code should/,
    ],
    [
      'a coordinate that is no number',
      () => dxf(entity('LINE', 'Walls', 10, '1.#QNAN')),
      /"1.#QNAN" in this LINE is not a number/,
    ],
    ['a drawing without lines', () => dxf(entity('3DSOLID', 'Walls')), /no lines in model space.*3DSOLID/],
    [
      'a block within itself',
      () => dxf(entity('INSERT', '0', 2, 'a'), { blocks: block('a', entity('INSERT', '0', 2, 'a')) }),
      /contains itself/,
    ],
    [
      'blocks that multiply',
      () =>
        dxf(entity('INSERT', '0', 2, 'b0'), {
          blocks: [0, 1, 2, 3, 4, 5].map(nested).join('') + block('b6', ''),
        }),
      /more than 2,000,000 objects/,
    ],
  ];
  for (const [name, content, message] of cases) {
    it(`names the cause for ${name}`, () =>
      assert.throws(() => imported(content()), { name: 'InputError', message }));
  }

  it('says how a plan takes a survey', () => {
    const bytes = Buffer.from('x,y,ap,rssi\n1,2,hall,-60\n');
    assert.throws(() => openFile({ name: 'walk.csv', bytes }), /add the line survey "FILE.csv"/);
  });
});

describe('mutated files', () => {
  const odd = [
    0,
    -1,
    1e-9,
    0.5,
    7,
    1e5,
    1e8,
    1e300,
    '',
    'NaN',
    'none',
    '__proto__',
    'a"\n#',
    null,
    [],
    {},
    [null],
    true,
  ];
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat()), fc.constantFrom<unknown>(...odd)), {
    minLength: 1,
    maxLength: 4,
  });

  function holds(mutate: (changes: [number, unknown][]) => string | Uint8Array) {
    const property = fc.property(edits, (changes) => {
      try {
        assert.deepEqual(imported(mutate(changes)).errors, []);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        assert.doesNotMatch(error.message, /undefined|Infinity/);
      }
    });
    fc.assert(property, { seed: 8, numRuns: RUNS });
  }

  function withValues(original: object, changes: [number, unknown][]) {
    let count = 0;
    const total = JSON.stringify(original, (_, value) => (count++, value)) && count;
    const byPlace = new Map(changes.map(([place, value]) => [1 + (place % (total - 1)), value]));
    count = 0;
    return JSON.parse(
      JSON.stringify(original, (_, value) => (byPlace.has(count++) ? byPlace.get(count - 1) : value)),
    );
  }

  const intent = () => JSON.parse(openIntentJson({ ...imported(PROJECT).plan }).text);
  const mutations: Record<string, () => (changes: [number, unknown][]) => string | Uint8Array> = {
    'values of a drawing': () => (changes) => {
      const lines = DRAWING.split('\n');
      for (const [place, value] of changes) lines[(place % (lines.length - 1)) | 1] = String(value);
      return lines.join('\n');
    },
    'values of a project': () => (changes) => esx(withValues(TABLES, changes)),
    'values of an OpenIntent document': () => {
      const document = intent();
      return (changes) => JSON.stringify(withValues(document, changes));
    },
    'bytes of an archive': () => (changes) => {
      const bytes = Buffer.from(PROJECT);
      for (const [place] of changes) bytes[place % bytes.length] ^= 1 + (place % 251);
      return bytes;
    },
  };
  for (const [name, mutation] of Object.entries(mutations)) {
    it(`give a valid plan or a message, whatever the ${name}`, () => holds(mutation())).timeout(RUNS * 3000);
  }
});
