import assert from 'node:assert/strict';
import { mapSvg } from '../../../src/present/maps';
import { materialColours } from '../../../src/present/maps/paint/walls';
import { colourOf } from '../../../src/present/maps/scale';
import { frameOf, layerOf, scaleOf, sceneOfText, TWO_ROOMS } from './fixtures';

describe('the pass or fail map', () => {
  const edgesOf = (requirements: string) => {
    const scale = scaleOf('pass-fail', sceneOfText(TWO_ROOMS + requirements), frameOf());
    const levels = Array.from({ length: 80 }, (_, n) => n - 100);
    return levels.filter((level) => colourOf(scale, level) !== colourOf(scale, level - 0.01));
  };

  it('changes colour at the required level, which passes, and 5 dB to either side', () => {
    assert.deepEqual(edgesOf(''), [-72, -67, -62]);
    assert.deepEqual(edgesOf('require signal -70\nrequire signal -60 band 5GHz'), [-75, -70, -65]);
  });
});

describe('a sheet with many access points', () => {
  it('keeps their numbers apart even where they share a place, and lists each in a key', () => {
    const crowd = Array.from({ length: 49 }, (_, n) => `ap "<${n + 2}>" at (${2 + (n % 3)}, 2) channel 1`);
    const svg = mapSvg({
      scene: sceneOfText(TWO_ROOMS + crowd.join('\n')),
      frame: frameOf(layerOf('sinr', () => 20)),
    });
    const texts = [...svg.matchAll(/<text x="([\d.]+)" y="([\d.]+)"[^>]*>([^<]*)</g)];
    const first = texts.findIndex(([, , , text]) => text === '1');
    const markers = texts.slice(first, first + 50);
    markers.forEach(([, x, y, text], n) => {
      assert.equal(text, String(n + 1));
      for (const [, otherX, otherY] of markers.slice(0, n))
        assert.ok(Math.hypot(+x - +otherX, +y - +otherY) >= 17);
    });
    assert.match(svg, />50<\/text>\s*<text[^>]*>(&lt;|&#60;)50(&gt;|&#62;) · ch 1</);
  });
});

describe('walls over a picture', () => {
  it('have a colour for each material, also where two are named alike', () => {
    const names = ['brick', 'old-brick', 'thin-brick', 'constructor', 'glass'];
    const declared = names.slice(1, 4).map((name) => `material ${name} loss 5`);
    const walls = names.map((name, n) => `wall ${name} (${n}, 0) (${n}, 1)`);
    const colours = materialColours(sceneOfText([...declared, ...walls].join('\n')));
    assert.equal(new Set([...colours.values()].map(({ colour }) => colour)).size, names.length);
  });
});
