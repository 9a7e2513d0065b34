import assert from 'node:assert/strict';
import type { ImportOptions } from '../../../src/formats/import';
import { statedScales } from '../../../src/formats/import/pdf/stated-scales';
import { door, pdf, text, traced } from './pdf-builder';

const doors = (widthMm: number, y = 80) => [40, 70, 100, 130].map((x) => door(x, y, widthMm)).join('');

/** With its lines as the layer, so that no pixels are searched. */
async function scaleOf(content: string, options: ImportOptions = {}, entries = '') {
  const file = pdf([{ content: `20 20 m 20 190 l S ${content}`, entries }]);
  const { metresPerUnit, facts, warnings } = await traced(file, { layers: [{ name: 'line*' }], ...options });
  return {
    ratio: metresPerUnit && Math.round(1000 * metresPerUnit),
    facts: facts.join('; '),
    warnings: warnings.join(' '),
  };
}

describe('the scale of a PDF', () => {
  const A3 = { minX: 0, minY: 0, maxX: 420, maxY: 297 };
  const CASES: Record<string, number[]> = {
    '1:100': [100],
    'M 1 : 50': [50],
    'Échelle 1/200': [200],
    'Scale 1:1,250': [1250],
    'SCALE: 1/8" = 1\'-0"': [96],
    '1 3/16”=1’ - 0”': [64],
    '¼" = 1\'': [48],
    '1" = 20\'': [240],
    '1 inch = 30 feet': [360],
    '1:100 @ A1': [200],
    '1:50 at A1, 1:100 at A3': [100, 100],
    '1 1/2" = 1\'-0"': [],
    'Ramp 1:20': [],
    '7/6/2021 11:50:47': [],
    'Printed 1:47': [],
    'Sheet 1/20': [],
    '0" = 0\'': [],
  };
  for (const [words, ratios] of Object.entries(CASES)) {
    it(`reads ${words} on A3 as ${ratios.join(' and ') || 'none'}`, () => {
      const scales = statedScales([{ text: words, at: { x: 0, y: 0 }, sizeMm: 3 }], A3);
      assert.deepEqual(
        scales.map(({ ratio }) => ratio),
        ratios,
      );
    });
  }

  it('is checked against the swings of the doors', async () => {
    const { ratio, facts, warnings } = await scaleOf(doors(9) + text('1:100', 40, 150));
    assert.deepEqual([ratio, warnings], [100, '']);
    assert.match(facts, /scale 1:100, as the sheet states.*4 doors of about 0.9 m agree/);
  });

  it('is doubled, with a warning, on a sheet that is printed at half size', async () => {
    const { ratio, warnings } = await scaleOf(doors(4.5) + text('1:100', 40, 150));
    assert.equal(ratio, 200);
    assert.match(warnings, /would then be 0.45 m wide. It seems to be printed at 50%/);
  });

  it('is asked for where no reprint explains the doors', async () => {
    const { ratio, warnings } = await scaleOf(doors(4.35) + text('1:20', 40, 150));
    assert.equal(ratio, undefined);
    assert.match(warnings, /states 1:20, but .* about 1:200/);
  });

  it('is as given, with a warning if the doors disagree', async () => {
    for (const given of [{ scale: 50 }, { widthM: 14.85 }]) {
      const { ratio, warnings } = await scaleOf(doors(9) + text('1:100', 40, 150), given);
      assert.equal(ratio, 50);
      assert.match(warnings, /4 doors of about 0.45 m, which is unusual/);
    }
  });

  it('is hinted at by swings of many rounded steps', async () => {
    const swing = (x: number) =>
      Array.from({ length: 80 }, (_, step) => {
        const [across, up] = [Math.sin, Math.cos].map(
          (part) => Math.round(145 * part((step * Math.PI) / 158)) / 50,
        );
        return `${x + across} ${80 - up} l`;
      }).join(' ');
    const { ratio, warnings } = await scaleOf([40, 50, 60].map((x) => `${x} 80 m ${swing(x)} S `).join(''));
    assert.deepEqual(
      [ratio, warnings],
      [undefined, 'If its doors are 0.87 m wide, the scale is about 1:300.'],
    );
  });

  it('is hinted at, and checked, by a chain of dimensions', async () => {
    // Lengths of 30, 40, 20, 50 and 30 mm from x = 40.
    const chain = ['2.25', '3.00', '1.50', '3.75', '2.25']
      .map((figure, at) => text(figure, [55, 90, 120, 155, 195][at], 30))
      .join('');
    assert.equal((await scaleOf(chain)).warnings, 'By its dimensions, the scale is 1:75.');
    assert.match((await scaleOf(chain, { scale: 75 })).facts, /its dimensions agree/);
    assert.match(
      (await scaleOf(chain + text('1:50', 40, 150))).warnings,
      /the scale is 1:75. Check a known length/,
    );
  });

  it('is that of the floor, or of the cropped view, among several', async () => {
    const view = (title: string, scale: string, x: number) => text(title, x, 150, 5) + text(scale, x, 156);
    const content =
      view('DETAIL A', '1:20', 30) + view('GROUND FLOOR', '1:100', 110) + view('ENLARGED PLAN', '1:50', 210);
    const whole = await scaleOf(content);
    assert.equal(whole.ratio, 100);
    assert.match(whole.warnings, /also states 1:20 and 1:50/);
    assert.equal((await scaleOf(content, { crop: { minX: 200, minY: 40, maxX: 280, maxY: 140 } })).ratio, 50);
    assert.equal(
      (await scaleOf(view('KEY PLAN', '1:500', 30) + view('GROUND FLOOR', 'NTS', 150))).ratio,
      undefined,
    );
  });

  it('is read from the comments in which AutoCAD repeats its lettering', async () => {
    const note = (author: string, words: string) =>
      `<</Subtype/Square/Rect[99 99 150 110]/T(${author})/Contents(${words})>>`;
    const entries = `/Annots[${note('Ann', 'Make it 1:50')}${note('AutoCAD SHX Text', 'SCALE 1:200')}]`;
    const { ratio, warnings } = await scaleOf('', {}, entries);
    assert.deepEqual([ratio, warnings], [200, '']);
  });
});
