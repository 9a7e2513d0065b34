import assert from 'node:assert/strict';
import { requestOf } from '../../../webview/state/request';
import { sortedRadios, statusOf } from '../../../webview/state/state';
import { cameraOf } from '../../../webview/state/views';
import { frameOf, layerOf, radioRow, TWO_ROOMS } from '../maps/fixtures';
import { openPreview } from './preview-double';

const PLAN = `${TWO_ROOMS}ap far at (6, 3) channel 11\nrequire signal -67\n`;

describe('the preview and its host', () => {
  let preview: ReturnType<typeof openPreview>;
  const status = () => statusOf(preview.store.state);
  const layers = () => requestOf(preview.store.state).request.layers;
  const answer = (id: number, version: number, rest = {}) => {
    preview.receiver.receive({
      type: 'frame',
      id,
      version,
      frame: { ...frameOf(layerOf('sinr', () => 20)), ...rest },
    });
    preview.sync.update();
  };
  beforeEach(() => {
    preview = openPreview(PLAN);
    preview.sync.update();
    answer(1, 1);
  });

  it('call a map current only for the latest text, on the full grid', () => {
    const seen = [status()];
    for (const step of [() => preview.edit(2), () => answer(1, 2, { coarse: true }), () => answer(1, 2)]) {
      step();
      seen.push(status());
    }
    assert.deepEqual(seen, ['current', 'working', 'coarse', 'current']);
  });

  it('show a partial map at once, and keep the last whole figures beside it', () => {
    const { figures } = preview.store.state;
    preview.edit(2);
    answer(1, 2, { partial: true });
    assert.deepEqual([status(), preview.store.state.answer?.frame.partial], ['partial', true]);
    assert.ok(figures && preview.store.state.figures === figures);
    answer(1, 2);
    assert.deepEqual([status(), preview.store.state.figures === figures], ['current', false]);
  });

  it('drop the answer to a replaced request, but keep its grid', () => {
    preview.store.choose({ kind: 'signal' });
    preview.sync.update();
    answer(1, 1, { grids: [{ ...frameOf().grids[0], originX: 50 }] });
    assert.equal(status(), 'working');
    answer(2, 1, { grids: undefined });
    assert.deepEqual([status(), preview.store.state.answer?.grids?.[0].originX], ['current', 50]);
  });

  it('keep the last map under a failure, even one that comes before its scene', () => {
    preview.receiver.receive({
      type: 'failure',
      id: 1,
      version: 2,
      problem: { severity: 'error', message: 'No.' },
    });
    preview.edit(2);
    assert.deepEqual([status(), preview.store.state.answer?.version], ['failed', 1]);
  });

  it('follow a drag with one request at a time', () => {
    preview.pen.down(preview.pointer(1, 1));
    for (const x of [2, 2.5, 3]) {
      preview.pen.move(preview.pointer(x, 1));
      preview.sync.update();
    }
    answer(2, 1);
    assert.deepEqual(
      preview.sent('request').map(({ request }) => request.moved?.to.x),
      [undefined, 2, 3],
    );
  });

  it('probe each cell once', () => {
    for (const x of [2.2, 2.4, 3.2]) {
      preview.pen.move(preview.pointer(x, 3));
      preview.sync.update();
      preview.sync.probed();
    }
    assert.deepEqual(
      preview.sent('probe').map(({ request }) => request.at.x),
      [2.2, 3.2],
    );
  });

  it('keep the zoom over an edit', () => {
    const camera = { minX: 1, minY: 1, maxX: 3, maxY: 2 };
    preview.store.choose({ camera });
    preview.edit(2, PLAN.replace('(8, 4)', '(80, 40)'));
    assert.deepEqual(cameraOf(preview.store.state), camera);
  });

  it('return to a channel that vanished in the middle of an edit', () => {
    preview.store.choose({ channel: 11 });
    preview.edit(2, PLAN.replace('channel 11', 'channel 1'));
    assert.deepEqual(layers(), [{ kind: 'sinr' }]);
    preview.edit(3);
    assert.deepEqual(layers(), [{ kind: 'sinr', channel: 11 }]);
  });

  it('ask for a map of each channel, or for before and after', () => {
    preview.store.choose({ layout: 'channels' });
    assert.deepEqual(
      layers().map(({ channel }) => channel),
      [6, 11],
    );
    const before = [{ radio: 'hall', channel: 1 }];
    preview.receiver.receive({ type: 'optimized', before });
    preview.receiver.receive({ type: 'show', beforeAndAfter: true });
    assert.deepEqual(
      layers().map(({ channels }) => channels),
      [before, undefined],
    );
  });

  it('stay with a requirement when its line shifts', () => {
    preview.receiver.receive({ type: 'show', requirement: 4 });
    preview.edit(2, `# A comment\n${PLAN}`);
    assert.equal(requestOf(preview.store.state).request.requirement, 5);
  });

  it('sort radios as people count, with neighbours last', () => {
    const radios = [radioRow('ap10'), radioRow('a', { neighbour: true }), radioRow('AP2')];
    const names = (descending: boolean) =>
      sortedRadios(radios, { column: 'name', descending }).map(({ name }) => name);
    assert.deepEqual(
      [names(false), names(true)],
      [
        ['AP2', 'ap10', 'a'],
        ['ap10', 'AP2', 'a'],
      ],
    );
  });
});
