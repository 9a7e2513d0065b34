import assert from 'node:assert/strict';
import { pressOnMap, releaseOnMap } from '../../../webview/drawing/keys';
import { shownScene } from '../../../webview/state/views';
import { openPreview } from './preview-double';

const PLAN = `outline brick (0, 0) (20, 0) (20, 10) (0, 10)
room "Store" drywall (0, 0) (5, 4)
ap hall at (10, 5)
  radio 2.4GHz channel 1
`;
const points = (...numbers: number[]) =>
  numbers.flatMap((x, index) => (index % 2 ? [] : { x, y: numbers[index + 1] }));
const structure = (kind: string, material: string, ...numbers: number[]) => [
  { kind: 'addShape', shape: kind, floor: 0, material, points: points(...numbers) },
];

describe('the pen', () => {
  let preview: ReturnType<typeof openPreview>;
  beforeEach(() => (preview = openPreview(PLAN)));
  const key = (name: string, shiftKey = false) => ({
    key: name,
    shiftKey,
    ctrlKey: false,
    metaKey: false,
    altKey: false,
  });
  const press = (name: string, shiftKey = false) =>
    pressOnMap(preview.store, preview.pen, key(name, shiftKey), { pane: 0, pixelsPerM: 20 });

  it('drags a room as a rectangle, in the chosen material', () => {
    preview.pen.take('room');
    preview.store.choose({ materials: { room: 'glass' } });
    preview.drag(12.1, 6.1, 16.1, 9.9);
    assert.deepEqual(preview.changes(), structure('room', 'glass', 12, 6, 16, 10));
  });

  it('closes a polygon on its first corner', () => {
    preview.pen.take('zone');
    for (const { x, y } of points(12, 2, 18, 2, 16, 8, 12.1, 2.1)) preview.click(x, y);
    assert.deepEqual(preview.changes(), [
      { kind: 'addShape', shape: 'zone', floor: 0, points: points(12, 2, 18, 2, 16, 8) },
    ]);
  });

  it('ends a wall on a double click, as one edit', () => {
    preview.pen.take('wall');
    for (const { x, y } of points(12, 0, 12, 4, 15, 4, 15, 4)) preview.click(x, y);
    assert.deepEqual(preview.changes(), structure('wall', 'drywall', 12, 0, 12, 4, 15, 4));
  });

  it('puts a window into a wall with one click', () => {
    preview.pen.take('window');
    preview.click(10, 0.2);
    assert.deepEqual(preview.changes(), structure('window', 'glass', 9.25, 0, 10.75, 0));
  });

  it('makes nothing of a room without area, or of a cancelled drag', () => {
    preview.pen.take('room');
    preview.drag(8, 8, 14, 8);
    preview.pen.take('select');
    preview.pen.down(preview.pointer(10, 5));
    preview.pen.move(preview.pointer(14, 5));
    preview.pen.cancel();
    preview.pen.up(preview.pointer(14, 5), false, 80);
    assert.deepEqual(preview.changes(), []);
  });

  it('reveals what is clicked, and moves a shape only once it is selected', () => {
    preview.drag(5, 2, 7, 2);
    preview.click(5, 2);
    preview.drag(5, 2, 7.1, 2);
    assert.deepEqual(preview.sent('reveal'), [{ type: 'reveal', line: 1 }]);
    assert.deepEqual(preview.changes(), [{ kind: 'move', lines: [1], by: { x: 2, y: 0 } }]);
  });

  it('keeps a rectangle one while its corner is moved', () => {
    preview.click(5, 2);
    preview.drag(5, 4, 7, 6);
    assert.deepEqual(preview.changes(), [
      { kind: 'moveCorner', line: 1, copy: 0, corner: 2, to: { x: 7, y: 6 } },
    ]);
    assert.deepEqual(
      shownScene(preview.store.state)?.floor.structures[1].points,
      points(0, 0, 7, 0, 7, 6, 0, 6),
    );
  });

  it('sends quick clicks one by one, each for the version that the last one left', () => {
    preview.pen.take('ap');
    preview.click(14, 2);
    preview.click(17, 8);
    assert.equal(preview.changes().length, 1);
    preview.edit(2);
    assert.deepEqual(
      preview.sent('change').map(({ version }) => version),
      [1, 2],
    );
  });

  it('puts a device back when its move is refused', () => {
    preview.drag(10, 5, 12, 5);
    preview.receiver.receive({ type: 'refused', reason: 'The text has changed.' });
    assert.deepEqual(shownScene(preview.store.state)?.accessPoints[0].at, { x: 10, y: 5 });
    assert.equal(preview.store.state.notice, 'The text has changed.');
  });

  it('deletes the access point of the radio line under the text cursor', () => {
    preview.receiver.receive({ type: 'cursor', line: 3 });
    press('Delete');
    assert.deepEqual(preview.changes(), [{ kind: 'delete', lines: [2] }]);
  });

  it('makes one edit of a held arrow key', () => {
    press(']');
    for (let repeat = 0; repeat < 3; repeat++) press('ArrowRight');
    releaseOnMap(preview.store, key('ArrowRight'));
    assert.deepEqual(preview.changes(), [{ kind: 'moveDevice', line: 2, to: { x: 11.5, y: 5 } }]);
  });

  it('draws by keyboard alone', () => {
    preview.pen.take('wall');
    for (const name of ['ArrowUp', ' ']) press(name);
    press('ArrowRight', true);
    for (const name of [' ', 'Enter']) press(name);
    assert.deepEqual(preview.changes(), structure('wall', 'drywall', 10, 5.5, 15, 5.5));
  });
});
