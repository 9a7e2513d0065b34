import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { frameOf } from '../../../src/operations/maps/frame';
import { reportOf } from '../../../src/operations/report';
import { areaNumber, formatArea, formatSize } from '../../../src/present/format';
import { bestOffer, mapSvg, sceneOf, valueOfCell, valueText } from '../../../src/present/maps';
import { tiles } from '../../../webview/ui/tiles';
import { sessionOf } from '../operations/plans';
import { layerOf } from './fixtures';

/** 200 by 100 ft. Its one access point is shut in a corner, so another would mend nearly all. */
const HALL = `units ft
resolution 2
outline none (0, 0) (200, 100)
room "Vault" metal (0, 0) (20, 20)
ap a at (10, 10) height 9 channel 1
require signal -75
`;
const METRIC = /\d\s?m\b|m²|step m\b/;
const wordsOf = (markup: string) =>
  markup.replace(/<style>[^]*?<\/style>|<[^>]*>/g, ' ').replace(/\s+/g, ' ');

describe('a plan in feet', () => {
  it('has its areas and sizes worded in them', () => {
    assert.deepEqual(
      [formatArea(12.5, 'm'), formatArea(12.5, 'ft'), areaNumber(1, 'ft'), formatArea(929.03, 'ft', 'whole')],
      ['12.5 m²', '135 ft²', '10.8', '10,000 ft²'],
    );
    assert.equal(formatSize([3.048, 1], 'ft'), '10 × 3.3 ft');
  });

  it('has the best place in ft², even past the largest value that a layer holds', async () => {
    const session = await sessionOf(HALL);
    const layers = [{ kind: 'best-place' as const }];
    const frame = frameOf(session, { request: { floor: 0, band: '2.4GHz', layers } }, UNCONTROLLED);
    const [layer] = frame.layers;
    const bestFt2 = bestOffer(frame)!.gainM2 / 0.3048 ** 2;
    const shownFt2 = Math.max(...Array.from(layer.values, (_, cell) => valueOfCell(layer, cell) || 0));
    assert.ok(bestFt2 > 7000 && bestFt2 < 20_000 && Math.abs(shownFt2 - bestFt2) < 1, `${shownFt2} ft²`);

    const scene = sceneOf(session.plan, 0);
    const words = wordsOf(mapSvg({ scene, frame }));
    assert.ok(words.includes(`Best: +${Math.round(bestFt2)} ft²`), words);
    assert.ok(words.includes(`Area that it would mend (ft²) 0 ${Math.ceil(bestFt2)} `), words);
    assert.doesNotMatch(words, METRIC);
    assert.equal(valueText(layer.request, 135, scene), '135 ft²');
  });

  it("has ft² in the preview's tiles", () => {
    const { figures } = layerOf('sinr', () => 0);
    assert.match(JSON.stringify(tiles('ft', figures)), /The share of 344 ft² that has no service/);
  });

  it('has no metres in its report', async () => {
    const words = wordsOf((await reportOf(await sessionOf(HALL), 'Hall', UNCONTROLLED)).html);
    assert.match(words, /(20,0|19,9)\d\d ft² [^]*step of 2 ft is coarse[^]*Serves ft²[^]*Grid step ft/);
    // The last part only quotes the language's diagnostics.
    assert.doesNotMatch(words.split('Problems in the plan')[0], METRIC);
  });
});
