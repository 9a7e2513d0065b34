import assert from 'node:assert/strict';
import { parsePlan } from '../../src/language';
import { eventually } from '../eventually';
import { session } from './harness/session';
import { FLOOR_PICTURE } from './preview/floor-picture';

const PICTURE = 'picture "floor.svg" at (0, 0) width 24\n';
const TRACED = `${PICTURE}outline brick (2, 2) (22, 14)\nwall concrete (14, 14) (14, 2)\n`;
/** So large that the usual grid would be of whole metres. */
const HOSPITAL = PICTURE.replace('24', '96');
const CORRIDOR = `resolution 0.25
require signal -55 over 95%
outline none (0, 0) (40, 10)
wall metal (30, -5) (30, 15)
ap a at (2, 5) channel 1
`;

describe('tracing and showing a floor', () => {
  const user = session({
    files: {
      'traced.wlan': TRACED,
      'hospital.wlan': HOSPITAL,
      'corridor.wlan': CORRIDOR,
      'floor.svg': FLOOR_PICTURE,
    },
  });

  it('colours walls by material, with a legend, over a faded picture', async () => {
    const { preview } = user;
    await user.openWithPreview('traced.wlan', 'empty');
    await preview.shows('.legend', /brick\s+concrete/);
    const [brick, concrete] = [await preview.colourAt([10, 2]), await preview.colourAt([14, 11])];
    assert.ok(brick[0] > brick[2] + 80, `${brick}`);
    assert.ok(concrete[2] > concrete[1] + 80, `${concrete}`);

    const untraced = async () => (await preview.colourAt([8, 4]))[0];
    await eventually(async () => assert.ok((await untraced()) < 230));
    const faded = await untraced();
    await preview.button('Layers').click();
    await preview.frame.getByRole('checkbox', { name: 'Walls by material' }).click();
    await eventually(async () => assert.ok((await untraced()) < faded - 40));
  });

  it('snaps finely enough to follow a large picture at the opening zoom', async () => {
    const { preview } = user;
    await user.openWithPreview('hospital.wlan', 'empty');
    await preview.button(/^Wall/).click();
    await preview.drag([20.4, 30.6], [50.6, 45.4]);
    const [from, to] = parsePlan(await user.textBecomes(/^wall /m)).plan.floors[0].structures[0].points;
    const misses = [from.x - 20.4, from.y - 30.6, to.x - 50.6, to.y - 45.4];
    assert.ok(Math.max(...misses.map(Math.abs)) < 0.3, `${misses}`);
  });

  it('colours the signal as passing or failing about the required level', async () => {
    const { preview } = user;
    await user.openWithPreview('corridor.wlan');
    await preview.pick('Map', 'Signal: pass or fail');
    await preview.shows('.legend', /Passes: −50 or more[^]*Just fails: −60 to −55[^]*Fails: below −60/);
    await preview.settled();
    const [near, behindMetal] = [await preview.colourAt([5, 3]), await preview.colourAt([36, 5])];
    assert.ok(near[1] > near[0] + 30, `${near}`);
    assert.ok(behindMetal[0] > behindMetal[1] + 50, `${behindMetal}`);
  });
});
