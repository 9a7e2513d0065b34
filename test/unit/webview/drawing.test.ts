import assert from 'node:assert/strict';
import { boundsIn, columnsFor, toPlan, toScreen, viewportOf } from '../../../src/present/maps';
import { hitTest } from '../../../webview/drawing/hit-test';
import { openingOn, parseLengthM, scaledPicture } from '../../../webview/drawing/sketch';
import { gridStepM, snap } from '../../../webview/drawing/snap';
import { sceneOfText } from '../maps/fixtures';

const scene = sceneOfText(`outline brick (0, 0) (20, 0) (20, 10) (0, 10)
wall drywall (7.13, 0) (7.13, 6.07)
door wood (7.13, 2) (7.13, 3)
wall drywall (12, 0) (16, 8)
ap hall at (7.3, 5)
`);
const at = (x: number, y: number) => ({ x, y });

describe('snapping', () => {
  const snapped = (x: number, y: number, from?: [number, number]) => {
    const result = snap(scene, at(x, y), { pixelsPerM: 20, sketch: from && [at(...from)] });
    return [result.to, Number(result.at.x.toFixed(6)), Number(result.at.y.toFixed(6))];
  };

  it('prefers the end of a wall', () => assert.deepEqual(snapped(7.3, 6.3), ['end', 7.13, 6.07]));
  it('lands on a wall, at a round place along it', () =>
    assert.deepEqual(snapped(7.3, 4.4), ['wall', 7.13, 4.5]));
  it('keeps a line level', () => assert.deepEqual(snapped(10.1, 6.3, [7.13, 6.07]), ['angle', 10, 6.07]));
  it('keeps a line at 45°', () => assert.deepEqual(snapped(4.1, 5.3, [1, 2.1]), ['angle', 4, 5.1]));
  it('meets a slanted wall without tilting', () =>
    assert.deepEqual(snapped(15.1, 6.3, [7.13, 6.07]), ['wall', 15.035, 6.07]));
  it('otherwise takes the grid', () => assert.deepEqual(snapped(3.2, 4.4), ['grid', 3, 4.5]));

  it('ignores the statement that is being changed', () => {
    assert.equal(snap(scene, at(7.2, 6.1), { pixelsPerM: 20, exceptLine: 1 }).to, 'grid');
  });

  it('has a finer grid when zoomed in, and counts in feet where the plan does', () => {
    assert.deepEqual([gridStepM('m', 20), gridStepM('m', 100), gridStepM('ft', 20)], [0.5, 0.1, 0.3048]);
  });
});

describe('hit testing', () => {
  const hit = (x: number, y: number, selectedLine?: number) => {
    const found = hitTest(scene, at(x, y), 20, selectedLine === undefined ? [] : [selectedLine]);
    return found && [found.object.line, found.corner];
  };

  it('finds a device before the wall under it', () => assert.deepEqual(hit(7.13, 5), [4, undefined]));
  it('finds a door before its wall', () => assert.deepEqual(hit(7.2, 2.5), [2, undefined]));
  it('finds the side that closes an outline', () => assert.deepEqual(hit(0.1, 5), [0, undefined]));
  it('finds nothing in the middle of a room', () => assert.equal(hit(3, 5), undefined));

  it('offers the corners of the selected shape only', () => {
    assert.deepEqual(
      [hit(16, 8, 3), hit(16, 8)],
      [
        [3, 1],
        [3, undefined],
      ],
    );
  });
});

describe('sketches', () => {
  it('keep a door within its wall', () => {
    assert.deepEqual(openingOn([at(0, 0), at(4, 0)], at(3.9, 0.1), 1), [at(3, 0), at(4, 0)]);
  });

  it('scale a picture by the ratio of the real distance to the drawn one', () => {
    const picture = { path: 'a.png', at: at(1, 2), widthM: 30 };
    const change = scaledPicture({ ...picture, line: 0 }, 0, [at(0, 0), at(3, 4)], 7.5);
    assert.deepEqual(change, { kind: 'setPicture', floor: 0, ...picture, widthM: 45 });
  });

  it('read lengths as people type them, and refuse what is unclear', () => {
    assert.deepEqual(
      ['12', ' 12,5 M', '250cm', '10\u00a0ft'].map((text) => parseLengthM(text, 'm')),
      [12, 12.5, 2.5, 3.048],
    );
    assert.equal(parseLengthM('10', 'ft'), 3.048);
    for (const text of ['', '0', '-3', '1,200', '3 paces', '3 constructor'])
      assert.equal(parseLengthM(text, 'm'), undefined);
  });
});

describe('the viewport', () => {
  const bounds = { minX: 1000, minY: -20, maxX: 1040, maxY: 0 };
  const box = { x: 10, y: 20, width: 868, height: 800 };
  const viewport = viewportOf(bounds, box);

  it('centres the floor, with y running up', () => {
    assert.deepEqual(
      [toScreen(viewport, at(1020, -10)), toScreen(viewport, at(1000, 0))],
      [at(444, 420), at(44, 220)],
    );
    assert.deepEqual(toPlan(viewport, at(44, 220)), at(1000, 0));
  });

  it('comes back from its own bounds, so that zoom does not drift', () => {
    assert.deepEqual(viewportOf(boundsIn(viewport), box), viewport);
  });

  it('stacks wide floors in a tall place, and lines them up in a wide one', () => {
    assert.deepEqual([columnsFor(2, bounds, 600, 800), columnsFor(2, bounds, 1600, 400)], [1, 2]);
  });
});
