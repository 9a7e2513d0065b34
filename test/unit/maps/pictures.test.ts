import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { rgb } from 'd3-color';
import { decode, encode } from 'fast-png';
import {
  formatNumber,
  formatShare,
  JAMMED,
  mapSvg,
  scatterSvg,
  spectrumSvg,
  surveyErrorOfCells,
} from '../../../src/present/maps';
import { svgToPng } from '../../../src/present/maps/png';
import { colourOf } from '../../../src/present/maps/scale';
import { frameOf, layerOf, radioRow, scaleOf, sceneOfText, TWO_ROOMS } from './fixtures';

const scene = sceneOfText(TWO_ROOMS);
const frame = frameOf(
  layerOf(
    'sinr',
    (column, row) => (column < 4 && row >= 2 ? 45 : 15),
    (column, row) => (column === 7 && row === 3 ? JAMMED : 0),
  ),
);
const textsOf = (svg: string) => [...svg.matchAll(/<text[^>]*>([^<]*)</g)].map(([, text]) => text);

function readAsset(name: string) {
  return readFileSync(
    require.resolve(name === 'resvg.wasm' ? '@resvg/resvg-wasm/index_bg.wasm' : `inter-ui/web/${name}`),
  );
}

/** The colour at fractions of the picture's width and height. */
async function rendered(svg: string) {
  const { width, height, data } = decode(await svgToPng(svg, readAsset));
  return (across: number, down: number) => {
    const start = 4 * (Math.round(down * height) * width + Math.round(across * width));
    return [...data.subarray(start, start + 3)];
  };
}

describe('a whole picture', () => {
  it('has a title, figures, names, channels, a scale bar and a legend with units', () => {
    const texts = textsOf(mapSvg({ scene: sceneOfText(`site "Town hall"\n${TWO_ROOMS}`), frame }));
    for (const expected of ['Town hall: SINR', 'hall', '6', '0.5 m', 'SINR (dB)', '10', 'Jammed'])
      assert.ok(texts.includes(expected), expected);
    assert.ok(texts.some((text) => text.includes('Jammed 25%')));
  });

  it('shows each place in the colour of its value, the right way up', async () => {
    const colourAt = await rendered(mapSvg({ scene, frame, width: 600 }));
    const scale = scaleOf('sinr', scene, frame);
    for (const [across, down, value] of [
      [0.3, 0.32, 45],
      [0.35, 0.72, 15],
      [0.7, 0.32, 15],
    ]) {
      const { r, g, b } = rgb(colourOf(scale, value));
      const onWhite = [r, g, b].map((level) => 0.9 * level + 25.5);
      assert.ok(
        colourAt(across, down).every((level, index) => Math.abs(level - onWhite[index]) < 6),
        `${across}, ${down}`,
      );
    }
  });

  it('lets the floor picture show through the colours', async () => {
    const png = encode({ width: 2, height: 1, data: Uint8Array.of(255, 0), channels: 1 });
    const pictured = sceneOfText(`picture "a.png" at (0, 0) width 8\n${TWO_ROOMS}`);
    const pictureUrl = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
    const colourAt = await rendered(mapSvg({ scene: pictured, frame, pictureUrl, width: 600 }));
    assert.ok(colourAt(0.85, 0.72)[2] < 0.7 * colourAt(0.25, 0.72)[2]);
  });

  it('is the same with a white picture far larger than the floor as with a small one', async () => {
    const png = encode({ width: 1, height: 1, data: Uint8Array.of(255), channels: 1 });
    const pictureUrl = `data:image/png;base64,${Buffer.from(png).toString('base64')}`;
    const colours = [];
    for (const place of ['(0, 0) width 8', '(-7, 0) width 18', '(-50, -50) width 100']) {
      const pictured = sceneOfText(`picture "a.png" at ${place}\n${TWO_ROOMS}`);
      const colourAt = await rendered(mapSvg({ scene: pictured, frame, pictureUrl, width: 600 }));
      colours.push([colourAt(0.3, 0.32), colourAt(0.8, 0.72)]);
    }
    assert.deepEqual(colours.slice(1), [colours[0], colours[0]]);
  });

  it('keeps markup in names as text', async () => {
    const text = 'site "<script>&"\n' + TWO_ROOMS.replace('hall', '"</text><a>"');
    const svg = mapSvg({ scene: { ...sceneOfText(text), floorNames: ['\u0001'] }, frame, width: 300 });
    assert.doesNotMatch(svg, /<script|<a>/);
    assert.deepEqual((await rendered(svg))(0, 0), [255, 255, 255]);
  });

  it('can be drawn of an empty plan, and with a damaged picture', () => {
    const empty = { ...frameOf(), grid: undefined, radios: [] };
    assert.doesNotMatch(
      mapSvg({ scene: sceneOfText(''), frame: empty, pictureUrl: 'data:,%' }),
      /NaN|Infinity/,
    );
  });

  it('titles each of several maps', () => {
    const layers = [1, 6].map((channel) => ({
      ...frame.layers[0],
      request: { kind: 'sinr' as const, channel },
    }));
    const texts = textsOf(mapSvg({ scene, frame: frameOf(...layers) }));
    assert.ok(texts.includes('SINR on channel 1') && texts.includes('SINR on channel 6'));
  });
});

describe('charts and figures', () => {
  const reading = (x: number, errorDb: number, heard = true) => ({
    x,
    y: 0,
    radio: 'a',
    measuredDbm: -60,
    predictedDbm: errorDb - 60,
    heard,
  });

  it('count radios of one bonded block together, and neighbours apart', () => {
    const radios = [36, 40, 44].map((channel) =>
      radioRow('a', { channel, widthMhz: 80, neighbour: channel === 44 }),
    );
    assert.ok(textsOf(spectrumSvg(radios, '5GHz')).includes('2+1'));
  });

  it('plot only the readings that were heard', () => {
    assert.equal(
      scatterSvg([reading(0, 1), reading(1, 2), reading(2, 9, false)]).match(/<circle/g)?.length,
      2,
    );
  });

  it('spread survey errors to nearby cells only, and take nothing from a bound that holds', () => {
    const x = Float64Array.of(99, 1, 30);
    const cells = { count: 3, x, y: new Float64Array(3), floor: new Uint8Array(3), areaM2: x };
    const errors = surveyErrorOfCells(cells, 1, 2, [reading(0, 2), reading(2, 6), reading(1, -30, false)]);
    assert.deepEqual([...errors], [4, NaN]);
  });

  it('never round a share to nothing or everything', () => {
    assert.deepEqual([0, 0.0001, 0.0123, 0.9999, 1].map(formatShare), [
      '0%',
      '<0.1%',
      '1.2%',
      '>99.9%',
      '100%',
    ]);
    assert.deepEqual([formatNumber(-0.01), formatNumber(-67.25, 2)], ['0', '−67.25']);
  });
});
