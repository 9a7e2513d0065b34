import assert from 'node:assert/strict';
import { duplicateSelection, selectedLines } from '../../../webview/drawing/selection';
import { save, submit } from '../../../webview/state/changes';
import { openPreview } from './preview-double';

const PLAN = `outline brick (0, 0) (20, 10)
wall drywall (2, 2) (2, 4) repeat 3 by (4, 0)
ap hall at (4, 7)
ap shop at (14, 7)
`;

describe('selecting many', () => {
  let preview: ReturnType<typeof openPreview>;
  beforeEach(() => (preview = openPreview(PLAN)));
  const selected = () => selectedLines(preview.store.state).sort();
  const box = (right: number) => {
    preview.pen.take('box');
    preview.drag(1, 1, right, 9);
  };

  it('takes a repeat only when the box holds all its copies', () => {
    box(7);
    assert.deepEqual(selected(), [2]);
    box(11);
    assert.deepEqual(selected(), [1, 2]);
  });

  it('moves them in one change', () => {
    box(15);
    preview.drag(4, 7, 5, 8);
    assert.deepEqual(preview.changes(), [{ kind: 'move', lines: [2, 3, 1], by: { x: 1, y: 1 } }]);
  });

  it('goes on meaning the same objects when an edit shifts their lines', () => {
    preview.click(14, 7);
    submit(preview.store, { kind: 'setRadio', lines: [2], band: '5GHz', nth: 0, values: { on: true } });
    submit(preview.store, { kind: 'delete', lines: [3] });
    preview.edit(2, PLAN.replace('(4, 7)', '(4, 7)\n  radio 2.4GHz\n  radio 5GHz'));
    assert.deepEqual([selected(), preview.changes()[1]], [[5], { kind: 'delete', lines: [5] }]);
  });

  it('passes to the duplicate, and a save waits for that', () => {
    preview.click(4, 7);
    duplicateSelection(preview.store, 20);
    save(preview.store);
    assert.deepEqual(preview.sent('command'), []);
    preview.edit(2, `${PLAN}ap hall-2 at (5, 6)\n`);
    assert.deepEqual([selected(), preview.sent('command')], [[4], [{ type: 'command', command: 'save' }]]);
  });
});
