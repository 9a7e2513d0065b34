import assert from 'node:assert/strict';
import { parsePlan } from '../../src/language';
import { eventually } from '../eventually';
import { session } from './harness/session';

const HEAD = `region US
resolution 0.25
model ceiling
  radio 2.4GHz power 11
  radio 5GHz power 14

`;
const FLOOR = `floor "Ground"
outline brick (0, 0) (20, 12)
wall drywall (8, 1) (8, 6) # by the till
wall drywall (11, 1) (11, 6)
zone hall (13, 1) (19, 5)
ap a at (4, 9) channel 6 # over the door
ap b at (15, 9) antenna patch channel 1
`;
const PLAN = HEAD + FLOOR;

describe('changing a plan without typing a statement', () => {
  const names = ['radios', 'shapes', 'antenna', 'many', 'copies', 'floors'];
  const user = session({ files: Object.fromEntries(names.map((name) => [`${name}.wlan`, PLAN])) });
  const band = (name: string) => user.preview.frame.getByRole('group', { name, exact: true });
  const choose = (label: string) => user.preview.frame.getByRole('menuitem', { name: label }).click();
  async function fill(field: ReturnType<typeof band>, text: string) {
    await field.fill(text);
    await field.press('Enter');
  }

  it('sets each property of an access point, and touches no other line', async () => {
    const { preview } = user;
    await user.openWithPreview('radios.wlan');
    await preview.click([4, 9]);
    await fill(preview.frame.getByRole('textbox', { name: 'Name' }), 'front door');
    await fill(preview.frame.getByLabel('Height (m)'), '2.2');
    await preview.pick('Model', 'ceiling');
    const high = band('5 GHz');
    await fill(high.getByLabel('Power (dBm)'), '9');
    await high.getByRole('combobox', { name: 'Width' }).selectOption('40');
    await high.getByRole('combobox', { name: 'Channel' }).selectOption('44');
    await high.getByRole('checkbox', { name: 'Locked' }).click();
    await high.getByRole('combobox', { name: 'Antenna' }).selectOption('patch');
    await fill(high.getByLabel('Tilt'), '15');
    await band('2.4 GHz').getByRole('checkbox', { name: '2.4 GHz' }).click();
    await user.textBecomes(
      PLAN.replace(
        /^ap a .*/m,
        `ap "front door" at (4, 9) height 2.2 model ceiling # over the door
  radio 5GHz power 9 width 40 channel 44 locked antenna patch tilt 15
  radio 2.4GHz channel 6 off`,
      ),
    );

    await fill(high.getByLabel('Power (dBm)'), 'loud');
    await preview.shows('.refusal', /Type a number/);
  });

  it('sets a wall’s material and a zone’s options', async () => {
    const { preview } = user;
    await user.openWithPreview('shapes.wlan');
    await preview.click([8, 3]);
    await preview.pick('Material', 'concrete · 12 dB');
    await preview.click([16, 5]);
    await fill(preview.frame.getByLabel('Weight'), '3');
    await preview.frame.getByRole('checkbox', { name: 'No access point here' }).click();
    await user.textBecomes(PLAN.replace('drywall', 'concrete').replace('(19, 5)', '(19, 5) weight 3 no-ap'));
  });

  it('turns an antenna by its handle', async () => {
    const { preview } = user;
    await user.openWithPreview('antenna.wlan');
    await preview.click([15, 9]);
    const [, , pixelsPerM] = await preview.view();
    await preview.drag([15, 9 + 44 / pixelsPerM], [11, 9.1]);
    await user.textBecomes(PLAN.replace('patch channel 1', 'patch channel 1 direction 270'));
  });

  it('selects many by a box and with Shift, then moves, changes and deletes them together', async () => {
    const { preview } = user;
    await user.openWithPreview('many.wlan');
    await preview.button(/^Select many/).click();
    await preview.drag([7, 0.6], [12, 7]);
    await preview.shows('.context', /2 selected/);
    await preview.pick('Material', 'glass · 2 dB');
    await preview.withShift(() => preview.click([4, 9]));
    await preview.shows('.context', /3 selected/);
    await preview.drag([8, 3], [7, 4]);
    await user.textBecomes(
      PLAN.replace('drywall (8, 1) (8, 6)', 'glass (7, 2) (7, 7)')
        .replace('drywall (11, 1) (11, 6)', 'glass (10, 2) (10, 7)')
        .replace('(4, 9)', '(3, 10)'),
    );
    await preview.rightClick([7, 4]);
    await choose('Delete');
    await user.textBecomes(PLAN.replace(/^(wall|ap a) [^#\n]*\n?/gm, ''));
  });

  it('copies from the context menu, under a new name and without the channel', async () => {
    const { preview } = user;
    await user.openWithPreview('copies.wlan');
    await preview.rightClick([15, 9]);
    await choose('Copy');
    await preview.rightClick([4, 3]);
    await choose('Paste Here');
    await user.textBecomes(`${PLAN}ap b-2 at (4, 3) antenna patch\n`);
    await preview.rightClick([10, 9]);
    await choose('Select All Access Points');
    await preview.shows('.properties h2', /^3 access points$/);
    await fill(band('2.4 GHz').getByLabel('Power (dBm)'), '8');
    await user.textBecomes(/^ap a .* power 8 # over the door\nap b .* power 8\nap b-2 .* power 8\n$/m);
  });

  it('copies a floor, adds one over the faint walls below, and aligns it', async () => {
    const { preview } = user;
    await user.openWithPreview('floors.wlan');
    await preview.button('More').click();
    await preview.button('Copy This Floor').click();
    await preview.shows('select[aria-label=Floor] :checked', /^Floor 2$/);
    const { floors, accessPoints } = parsePlan(await user.textBecomes(/^floor "Floor 2"/m)).plan;
    const [lower, upper] = floors.map(({ structures }) => structures.map(({ points }) => points));
    assert.deepEqual(upper, lower);
    assert.deepEqual(
      accessPoints.map(({ name, floor }) => `${name} ${floor}`),
      ['a 0', 'b 0', 'a-2 1', 'b-2 1'],
    );

    await preview.rightClick([10, 9]);
    await choose('Add a Floor Above');
    await preview.shows('.context', /Floor 3 is empty/);
    const along = Array.from({ length: 12 }, (_, step): [number, number] => [8, 2 + step / 10]);
    const strongest = async (shift: number) =>
      Math.max(
        ...(await Promise.all(along.map(async ([x, y]) => (await preview.colourAt([x + shift, y]))[3]))),
      );
    await eventually(async () => assert.ok((await strongest(0)) > (await strongest(1)) + 20));

    await preview.button('Draw the Outline').click();
    await preview.drag([2, 2], [14, 10]);
    await user.press('Escape');
    await preview.rightClick([6, 6]);
    await choose('Align with the Floor Below');
    await preview.click([2, 2], [0.1, 0.1]);
    await user.textBecomes(/^floor "Floor 3"\noutline brick \(0, 0\) \(12, 8\)\n$/m);
  });

  it('starts a new plan with a dual-band model, which a placed access point takes', async () => {
    const { workbench, preview } = user;
    await workbench.command('WILDE: New Plan');
    await workbench.pick('Empty floor');
    await preview.button('draw the outline').click();
    await preview.drag([2, 2], [12, 8]);
    await user.press('a');
    await preview.click([6, 5]);
    await preview.shows('select[aria-label=Band] option', /^2\.4 GHz\n5 GHz$/);
  });
});
