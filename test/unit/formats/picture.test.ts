import assert from 'node:assert/strict';
import { crc32, deflateSync } from 'node:zlib';
import { encode as encodePng } from 'fast-png';
import { encode as encodeJpeg } from 'jpeg-js';
import { UNCONTROLLED } from '../../../src/base';
import { withoutMetadata } from '../../../src/formats/export/metadata';
import type { ImportOptions } from '../../../src/formats/import';
import { decodePng, quickJpegDecoder } from '../../../src/formats/import/picture/decode';
import { openPicture } from '../../../src/formats/import/picture/reader';
import type { Raster } from '../../../src/tracing/pixels';
import { floorPicture, SHEET_M } from '../tracing/drawn-floor';
import { assertWalls, drawnRooms, readAsset, ROOMS, type Line } from './pdf-builder';

/** 16 x 8 pixels, written by Pillow: the left half is red, or black if grey, and the right half white. */
const JPEGS = {
  grey: '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAj/wAALCAAIABABAREA/8QAFAABAAAAAAAAAAAAAAAAAAAACP/EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAIAQEAAD8AP5/v/9k=',
  CMYK: '/9j/7gAOQWRvYmUAZAAAAAAA/9sAQwAICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgI/8AAFAgACAAQBEMRAE0RAFkRAEsRAP/EABYAAQEBAAAAAAAAAAAAAAAAAAgAB//EABQQAQAAAAAAAAAAAAAAAAAAAAD/2gAOBEMATQBZAEsAAD8A38fx/b+j/P8AT//Z',
  progressive:
    '/9j/4AAQSkZJRgABAQAAAQABAAD/2wBDAAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAj/wgARCAAIABADAREAAhEAAxEA/8QAFQABAQAAAAAAAAAAAAAAAAAABQf/xAAVAQEBAAAAAAAAAAAAAAAAAAAFBv/aAAwDAQACEAMQAAABFJv6ytAf/8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQABBQI//8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAwEBPwE//8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAgEBPwE//8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQAGPwI//8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQABPyE//9oADAMBAAIAAwAAABBz/8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAwEBPxA//8QAFBEBAAAAAAAAAAAAAAAAAAAAEP/aAAgBAgEBPxA//8QAFBABAAAAAAAAAAAAAAAAAAAAEP/aAAgBAQABPxA//9k=',
};
/** The pass of each pixel in a tile, from the PNG standard. */
const ADAM7 = [
  '16462646',
  '77777777',
  '56565656',
  '77777777',
  '36463646',
  '77777777',
  '56565656',
  '77777777',
];

const range = (length: number) => [...Array(length).keys()];
/** On white paper. */
function pixelAt({ width, rgba }: Raster, x: number, y: number) {
  const [red, green, blue, alpha] = rgba.subarray(4 * (y * width + x));
  return [red, green, blue].map((value) => 255 - ((255 - value) * alpha) / 255);
}

function chunk(type: string, data: Iterable<number>) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from([...data])]);
  return Buffer.concat([word(body.length - 4), body, word(crc32(body))]);
}

function word(value: number) {
  return Buffer.from(value.toString(16).padStart(8, '0'), 'hex');
}

/** `pixels` are rows of samples. The rows use each filter in turn. */
function png(pixels: number[][][], depth: number, type: number, interlaced: number, chunks: Buffer[] = []) {
  const back = Math.ceil((pixels[0][0].length * depth) / 8);
  const passes = interlaced
    ? range(7).map((pass) =>
        pixels.map((row, y) => row.filter((_, x) => Number(ADAM7[y % 8][x % 8]) === pass + 1)),
      )
    : [pixels];
  const data = passes.flatMap((pass) =>
    pass
      .filter(({ length }) => length > 0)
      .map((row) =>
        row
          .flat()
          .map((sample) => sample.toString(2).padStart(depth, '0'))
          .join(''),
      )
      .map((bits) => bits.match(/.{1,8}/g)!.map((byte) => parseInt(byte.padEnd(8, '0'), 2)))
      .flatMap((row, y, rows) => [
        y % 5,
        ...row.map((byte, x) => {
          const [a, b, c] = [row[x - back] ?? 0, rows[y - 1]?.[x] ?? 0, rows[y - 1]?.[x - back] ?? 0];
          const [paeth] = [a, b, c].sort((p, q) => Math.abs(a + b - c - p) - Math.abs(a + b - c - q));
          return byte - [0, a, b, (a + b) >> 1, paeth][y % 5];
        }),
      ]),
  );
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', [...word(pixels[0].length), ...word(pixels.length), depth, type, 0, 0, interlaced]),
    ...chunks,
    chunk('IDAT', deflateSync(Buffer.from(data))),
    chunk('IEND', []),
  ]);
}

describe('a PNG', () => {
  const TYPES = [
    { type: 0, channels: 1, depths: [1, 2, 4, 8, 16] },
    { type: 2, channels: 3, depths: [8, 16] },
    { type: 3, channels: 1, depths: [1, 2, 4, 8] },
    { type: 4, channels: 2, depths: [8, 16] },
    { type: 6, channels: 4, depths: [8, 16] },
  ];
  for (const { type, channels, depths } of TYPES) {
    it(`of colour type ${type} is read at every depth, interlaced or not, on white`, () => {
      for (const [depth, interlaced] of depths.flatMap((one) => [
        [one, 0],
        [one, 1],
      ])) {
        const levels = 2 ** depth;
        const pixels = range(13).map((y) =>
          range(11).map((x) =>
            range(channels).map((at) => ((x * x + 7 * y + 3 * at + (y >> 1)) * 7919) % levels),
          ),
        );
        const entry = (index: number) => [index, 255 - index, 40, index === 1 ? 100 : 255];
        const clear = pixels[2][3];
        const chunks =
          type === 3
            ? [
                chunk(
                  'PLTE',
                  range(levels).flatMap((index) => entry(index).slice(0, 3)),
                ),
                chunk('tRNS', [255, 100]),
              ]
            : type < 3
              ? [
                  chunk(
                    'tRNS',
                    clear.flatMap((sample) => [sample >> 8, sample]),
                  ),
                ]
              : [];
        const raster = decodePng(png(pixels, depth, type, interlaced, chunks));
        pixels.forEach((row, y) =>
          row.forEach((samples, x) => {
            const values =
              type === 3 ? entry(samples[0]) : samples.map((sample) => (255 * sample) / (levels - 1));
            const alpha = type >= 3 ? values.at(-1)! / 255 : Number(samples.join() !== clear.join());
            pixelAt(raster, x, y).forEach((got, at) => {
              const wanted = 255 - alpha * (255 - values[values.length > 2 ? at : 0]);
              assert.ok(
                Math.abs(got - wanted) < 2.5,
                `depth ${depth}, interlace ${interlaced}, at ${x}, ${y}`,
              );
            });
          }),
        );
      }
    });
  }

  it('is refused if it unpacks to more or to less than its size', () => {
    const sized = (side: number, interlaced: number, stated: number) => {
      const bytes = png(
        range(side).map(() => range(side).map(() => [0])),
        8,
        0,
        interlaced,
      );
      bytes.set([...word(stated), ...word(stated)], 16);
      return bytes;
    };
    for (const interlaced of [0, 1]) {
      assert.throws(() => decodePng(sized(300, interlaced, 8)));
      assert.throws(() => decodePng(sized(8, interlaced, 300)));
    }
  });
});

const decodeJpeg = async (bytes: Uint8Array) => (await quickJpegDecoder(readAsset))(bytes);

describe('a JPEG', () => {
  for (const [kind, data] of Object.entries(JPEGS)) {
    it(`is read if it is ${kind}`, async () => {
      const raster = await decodeJpeg(Buffer.from(data, 'base64'));
      const lit = (x: number) => pixelAt(raster, x, 4).map((value) => Math.round(value / 255));
      assert.deepEqual(
        [lit(3), lit(12)],
        [
          [kind === 'grey' ? 0 : 1, 0, 0],
          [1, 1, 1],
        ],
      );
    });
  }

  it('is turned as its EXIF orientation says', async () => {
    const data = Buffer.from(
      range(32 * 16).flatMap((at) => Array(4).fill(at % 32 < 8 && at < 32 * 8 ? 0 : 255)),
    );
    const stored = encodeJpeg({ width: 32, height: 16, data }, 90).data;
    // Where the first stored pixel is shown.
    const corners = [
      [0, 0],
      [31, 0],
      [31, 15],
      [0, 15],
      [0, 0],
      [15, 0],
      [15, 31],
      [0, 31],
    ];
    for (const [at, [x, y]] of corners.entries()) {
      const exif = `ffe10022457869660000 4d4d002a00000008 0001 0112000300000001000${at + 1}0000 00000000`;
      const raster = await decodeJpeg(
        Buffer.concat([
          stored.subarray(0, 2),
          Buffer.from(exif.replaceAll(' ', ''), 'hex'),
          stored.subarray(2),
        ]),
      );
      assert.equal(raster.width, at < 4 ? 32 : 16);
      assert.ok(pixelAt(raster, x, y)[0] < 30, `orientation ${at + 1}`);
    }
  });
});

describe('a picture as a sheet', () => {
  const traced = async (bytes: Uint8Array, options: ImportOptions = { widthM: 26 }) =>
    (await openPicture(bytes, readAsset)).trace(1, options, UNCONTROLLED);
  const times = (factor: number) => ROOMS.map((line) => line.map((value) => value * factor) as Line);
  const { width, height, data } = drawnRooms();
  const drawing = encodePng({ width, height, data });
  const svg = (root: string, factor: number, more = '') =>
    Buffer.from(
      `<svg xmlns="http://www.w3.org/2000/svg" ${root}>${more}<path stroke="black" stroke-linecap="square" stroke-width="${2 * factor}" d="${times(
        factor,
      )
        .map((line) => `M${line.join(' ')}`)
        .join('')}"/></svg>`,
    );

  it('gives its walls in metres, and is its own backdrop', async () => {
    for (const bytes of [drawing, encodeJpeg({ width, height, data }, 85).data]) {
      const sheet = await traced(bytes);
      assert.equal(sheet.metresPerUnit, 0.025);
      assertWalls(times(4), sheet);
      assert.equal(sheet.backdrop().bytes, bytes);
    }
  });

  it('is not traced without a width', async () => {
    const { metresPerUnit, structures, frame } = await traced(drawing, {});
    assert.deepEqual(
      [metresPerUnit, structures, frame],
      [undefined, [], { minX: 0, minY: 0, maxX: width, maxY: height }],
    );
  });

  it('has its scale checked against its doors', async () => {
    const { rgba, ...size } = await floorPicture({ walls: 'solid' });
    const picture = encodePng({ ...size, data: rgba });
    const right = await traced(picture, { widthM: SHEET_M });
    const [, widthM] = /3 doors of about ([\d.]+) m agree/.exec(right.facts.join())!;
    assert.ok(Math.abs(Number(widthM) - 0.9) <= 2 / 16, 'within a cell at each jamb');
    assert.deepEqual(right.warnings, []);
    const large = await traced(picture, { widthM: 1.6 * SHEET_M });
    assert.match(large.warnings.join(), /doors of about 1\.[3-5]\d* m, which is unusual/);
  });

  it('is looked at once for each width', async () => {
    const source = await openPicture(drawing, readAsset);
    const reports = (options: ImportOptions) => {
      const messages: string[] = [];
      source.trace(1, options, { cancelled: () => false, progress: (_, message) => messages.push(message) });
      return messages.includes('Reading the picture');
    };
    assert.deepEqual([{ widthM: 26 }, { widthM: 26, sensitivity: 0.8 }, { widthM: 20 }].map(reports), [
      true,
      false,
      true,
    ]);
  });

  it('may be an SVG, also one drawn in metres, whose links are not followed', async () => {
    const linked = await traced(
      svg('width="260" height="160"', 1, '<image href="scan.png" width="9" height="9"/>'),
    );
    assertWalls(ROOMS, linked);
    assert.ok(linked.leftOut.phrases().includes('1 picture in other files that the SVG links to'));
    const small = await traced(svg('viewBox="0 0 26 15.4"', 0.1));
    assert.ok(Math.abs(small.frame.maxY - 15.4) < 0.01);
    assertWalls(times(0.1), small);
  });

  it('is refused if it is damaged or too large, and the next is still read', async () => {
    const huge = Buffer.from(drawing);
    huge.set([...word(20_000), ...word(20_000)], 16);
    const jpeg = encodeJpeg({ width, height, data }).data;
    const cases: [Uint8Array, RegExp][] = [
      [huge, /20000 x 20000 pixels, and the limit is 100 million/],
      [drawing.subarray(0, drawing.length >> 1), /damaged or cut off/],
      [drawing.subarray(0, 12), /damaged or cut off/],
      [jpeg.subarray(0, jpeg.length >> 1), /damaged or cut off/],
      [svg('width="260" height="160"', 1, '<g>'), /The SVG is damaged/],
      [svg('width="10" height="9000"', 1), /would cover 26 x 23400 m/],
      [svg('', 1), /The SVG states no size/],
    ];
    for (const [bytes, message] of cases)
      await assert.rejects(traced(bytes), { name: 'InputError', message });
    assertWalls(ROOMS, await traced(svg('viewBox="0 0 260 160"', 1)));
  });
});

describe('a picture that leaves', () => {
  const SECRET = 'GPS 51.5N';
  const segment = (marker: number, body: Buffer) =>
    Buffer.concat([Buffer.of(0xff, marker, 0, body.length + 2), body]);
  const exif = (orientation: number) =>
    Buffer.concat([
      Buffer.from(`4578696600004d4d002a0000000800010112000300000001000${orientation}000000000000`, 'hex'),
      Buffer.from(SECRET),
    ]);
  const photo = (kind: keyof typeof JPEGS, orientation: number) => {
    const bytes = Buffer.from(JPEGS[kind], 'base64');
    const remarks = [segment(0xe1, exif(orientation)), segment(0xfe, Buffer.from(SECRET))];
    return Buffer.concat([bytes.subarray(0, 2), ...remarks, bytes.subarray(2), Buffer.from(SECRET)]);
  };

  it('is a JPEG of three colours or one, without metadata, and looks the same', async () => {
    for (const kind of ['grey', 'CMYK', 'progressive'] as const)
      for (const orientation of [1, 3, 6]) {
        const bare = Buffer.from(withoutMetadata(photo(kind, orientation)));
        assert.ok(!bare.includes(SECRET) && !bare.includes('Exif') && !bare.includes('Adobe'));
        const [was, is] = [await decodeJpeg(photo(kind, orientation)), await decodeJpeg(bare)];
        assert.deepEqual([is.width, is.height], orientation === 6 ? [8, 16] : [16, 8]);
        assert.ok(
          was.rgba.every((value, at) => at % 4 === 3 || Math.abs(value - is.rgba[at]) < 12),
          kind,
        );
      }
  });

  it('is a PNG of its pixels alone', () => {
    const pixels = [[[1, 2, 3]]];
    const told = png(pixels, 8, 2, 0, [chunk('tEXt', Buffer.from(SECRET)), chunk('eXIf', exif(1))]);
    assert.deepEqual(withoutMetadata(told), png(pixels, 8, 2, 0));
  });

  it('is an SVG without what its editor noted, in the pictures that it holds too', () => {
    const image = (bytes: Uint8Array) =>
      `<image href="data:image/jpeg;base64,${Buffer.from(bytes).toString('base64')}"/>`;
    const svg = `<svg sodipodi:docname="${SECRET}" width="9"><!-- ${SECRET} --><title>${SECRET}</title><metadata><dc:creator>${SECRET}</dc:creator></metadata><sodipodi:namedview id="${SECRET}"/><image xlink:href="/home/${SECRET}.png"/><text>Büro</text>${image(photo('grey', 1))}</svg>`;
    assert.equal(
      Buffer.from(withoutMetadata(Buffer.from(svg))).toString(),
      `<svg width="9"><image/><text>Büro</text>${image(withoutMetadata(photo('grey', 1)))}</svg>`,
    );
  });
});
