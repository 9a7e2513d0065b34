import assert from 'node:assert/strict';
import type { Review } from '../../../src/formats/import/types';
import type { FromReview, Task } from '../../../src/present/review-protocol';
import {
  chooseLayers,
  choosePages,
  chooseParts,
  chosenLayers,
  click,
  setScale,
} from '../../../webview/review/answers';
import { strokesOf } from '../../../webview/review/paint';
import { ReviewStore } from '../../../webview/review/store';
import { Table } from '../../../webview/review/table';
import { points } from '../language/support';

/** A picture of 1000 by 500 pixels and 20 m, with one wall. */
const PICTURE: Review = {
  format: 'picture',
  pages: [{ number: 1, description: '', showsPlan: true }],
  page: 1,
  frame: { minX: 0, minY: 0, maxX: 1000, maxY: 500 },
  yDown: true,
  backdropKey: 'first',
  metresPerUnit: 0.02,
  fromPixels: true,
  structures: [
    { kind: 'wall', material: 'brick', points: points([100, 100], [900, 100]), copy: 0, line: -1 },
  ],
  courtyards: [],
  doubtful: [],
  layers: [],
  parts: [],
  summary: { taken: [], leftOut: [], warnings: [] },
};

/** The review without its page. The test plays the host. */
function openReview(first: Partial<Review> = {}, task: Partial<Task> = {}) {
  const posted: FromReview[] = [];
  const store = new ReviewStore((message) => posted.push(message));
  const request = () => posted.findLast((message) => message.type === 'request')!;
  const reply = (patch: Partial<Review> = {}, id = request().id) =>
    store.receive({ type: 'review', id, review: { ...PICTURE, ...first, ...patch } });
  const outcomes: Task['outcomes'] = [{ outcome: 'newPlan', label: '' }];
  store.receive({ type: 'task', task: { outcomes, answers: {}, units: 'm', ...task } });
  reply();
  const accepted = () => posted.filter((message) => message.type === 'accept');
  return { store, request, reply, accepted, clickAt: (x: number, y: number) => click(store, { x, y }, 1) };
}

describe('the review of found walls', () => {
  it('accepts only the answers whose walls are on the screen, and only once', () => {
    const { store, request, reply, accepted } = openReview();
    store.answer({ sensitivity: 0.6 });
    const stale = request().id;
    store.answer({ sensitivity: 0.9 });
    reply({ structures: [] }, stale);
    store.accept();
    assert.deepEqual([store.state.status, store.state.review?.structures.length], ['working', 1]);
    reply({ problem: 'No walls were found.' });
    store.accept();
    assert.deepEqual(accepted(), []);

    store.undo();
    reply();
    store.accept();
    store.accept();
    assert.deepEqual(accepted(), [{ type: 'accept', answers: { sensitivity: 0.6 }, outcome: 'newPlan' }]);
  });

  it('keeps its answers when nothing was written', () => {
    const { store, reply, accepted } = openReview();
    store.answer({ sensitivity: 0.2 });
    reply();
    store.accept();
    store.receive({ type: 'unwritten', reason: 'The disk is full.' });
    assert.equal(store.state.notice, 'The disk is full.');
    store.accept();
    assert.deepEqual(accepted()[1].answers, { sensitivity: 0.2 });
  });

  it('drops a wall at its own line, takes it back by another click, and undoes each', () => {
    const { store, request, reply, clickAt } = openReview();
    clickAt(300, 104);
    assert.deepEqual(request().answers, { take: [], drop: [{ x: 300, y: 100, page: 1 }] });
    reply({ structures: [] });
    clickAt(302, 101);
    assert.deepEqual(request().answers, { take: [{ x: 302, y: 101, page: 1 }], drop: [] });
    store.undo();
    assert.equal(request().answers.drop?.length, 1);
    store.undo();
    assert.deepEqual(request().answers, {});
  });

  it('says so when a click changes nothing', () => {
    const { store, reply, clickAt } = openReview();
    clickAt(300, 300);
    reply();
    assert.match(store.state.notice!, /^No wall was found there/);
    clickAt(300, 100);
    reply({ structures: [] });
    assert.equal(store.state.notice, undefined);
  });

  it('begins by measuring where there is no scale, and gives a picture a width and a PDF a ratio', () => {
    const { store, request, reply } = openReview({ metresPerUnit: undefined });
    assert.equal(store.state.tool, 'measure');
    setScale(store, PICTURE, 0.05);
    reply({ metresPerUnit: 0.05 });
    assert.deepEqual([request().answers, store.state.tool], [{ widthM: 50 }, 'mend']);
    store.undo();
    setScale(store, { ...PICTURE, format: 'pdf' }, 0.1);
    assert.deepEqual(request().answers, { scale: 100 });
  });

  it('crops between two corners, takes one part as a crop, and several as floors', () => {
    const { store, request, clickAt } = openReview();
    const sent = () => [request().answers.crop, request().answers.floors];
    chooseParts(store, [2]);
    assert.deepEqual(sent(), [2, undefined]);
    chooseParts(store, [2, 1]);
    assert.deepEqual(sent(), [undefined, [2, 1]]);
    store.take('crop');
    clickAt(600, 50);
    clickAt(200, 400);
    assert.deepEqual(sent(), [{ minX: 200, minY: 50, maxX: 600, maxY: 400 }, undefined]);
  });

  it('keeps the scale for a further page, and forgets it for another', () => {
    const { store, request } = openReview({ format: 'pdf' });
    store.answer({ scale: 50 });
    choosePages(store, [1, 2], 2);
    assert.deepEqual([request().page, request().answers.pages, request().answers.scale], [2, [1, 2], 50]);
    choosePages(store, [3], 3);
    assert.equal(request().answers.scale, undefined);
  });

  it('lets a tick overrule the click that took a layer, and shows no layer that was cleared', () => {
    const layer = { name: 'Screens', segments: 4, suggested: true, kind: 'wall', material: 'glass' } as const;
    const { store, request, reply, clickAt } = openReview({ format: 'dxf', fromPixels: false });
    clickAt(300, 300);
    reply({ layers: [layer] });
    assert.deepEqual(chosenLayers(store.state), [{ name: 'Screens', kind: 'wall', material: 'glass' }]);
    chooseLayers(store, []);
    assert.equal(request().answers.take, undefined);
    reply({ layers: [layer], problem: 'No layer is chosen.' });
    assert.deepEqual(chosenLayers(store.state), []);
  });

  it('lays the walls that the floor has already on its picture', () => {
    const { store } = openReview({}, { present: [points([2, 8], [18, 8])] });
    assert.deepEqual(
      strokesOf(store.state, PICTURE).map(({ label, lines }) => [label, lines]),
      ['1 brick wall', 'In the plan already'].map((label) => [label, [PICTURE.structures[0].points]]),
    );
  });

  it('shows a picture with y downward, and a drawing with y upward', () => {
    const box = { x: 0, y: 0, width: 1068, height: 568 };
    for (const [yDown, y] of [
      [true, 134],
      [false, 434],
    ] as const) {
      const table = new Table({ ...PICTURE, yDown }, box);
      assert.deepEqual(table.toScreen({ x: 200, y: 100 }), { x: 234, y });
      assert.deepEqual(table.toSheet({ x: 234, y }), { x: 200, y: 100 });
      assert.deepEqual(table.boxOf(PICTURE.frame), { x: 34, y: 34, width: 1000, height: 500 });
    }
  });
});
