import assert from 'node:assert/strict';
import * as vscode from 'vscode';
import { eventually } from '../eventually';
import { closeAll, lens, openPlan, replace, run, TWO_ROOMS } from './helpers';

const THREE_ROOMS = `${TWO_ROOMS.replace(' locked', '')}ap middle at (7, 7) channel 1\n`;

const channelsOf = (text: string) =>
  [...text.matchAll(/channel (\d+)/g)].map(([, channel]) => Number(channel));
const previews = () =>
  vscode.window.tabGroups.all
    .flatMap(({ tabs }) => tabs)
    .filter(({ input }) => input instanceof vscode.TabInputWebview);

describe('Optimize Channels', () => {
  afterEach(closeAll);

  it('changes only the channel numbers, in one edit that Undo takes back', async () => {
    const text = THREE_ROOMS.replaceAll('\n', '\r\n');
    const document = await openPlan(text);
    const { version } = document;
    await run('wilde.optimizeChannels');
    assert.deepEqual(
      channelsOf(document.getText()).sort((a, b) => a - b),
      [1, 6, 11],
    );
    assert.equal(document.getText().replace(/channel \d+/g, 'channel 1'), text);
    assert.equal(document.version, version + 1);
    await run('undo');
    await eventually(() => assert.equal(document.getText(), text));
  });

  it('keeps a locked channel, and then leaves the best plan alone', async () => {
    const document = await openPlan(TWO_ROOMS);
    await run('wilde.optimizeChannels');
    assert.equal(channelsOf(document.getText())[0], 1);
    await lens(document, 'channels', /jammed 0%/);
    const { version } = document;
    await run('wilde.optimizeChannels');
    assert.equal(document.version, version);
  });

  it('retunes no more radios than it may', async () => {
    const document = await openPlan(THREE_ROOMS);
    await run('wilde.optimizeChannels', document.uri, { maxChanges: 1 });
    assert.equal(channelsOf(document.getText()).filter((channel) => channel !== 1).length, 1);
  });
});

describe('a change to a plan and its survey', () => {
  afterEach(closeAll);
  const PLAN = `survey "walk.csv" anchored\nresolution 0.25\n${TWO_ROOMS}`;
  const WALK = 'x,y,ap,rssi_dbm\n10,2,east,-45\n';
  const NOTE = /^# mounted radio=east .* x_m=12 y_m=4 /m;

  async function surveyed() {
    const document = await openPlan(PLAN, { 'walk.csv': WALK });
    const uri = vscode.Uri.joinPath(document.uri, '../walk.csv');
    const walk = async () => Buffer.from(await vscode.workspace.fs.readFile(uri)).toString();
    const startOver = () => run('wilde.designNetwork', document.uri, { replace: true });
    return { document, uri, walk, startOver };
  }

  it('is undone and redone in one step, from the text', async () => {
    const { document, walk, startOver } = await surveyed();
    await startOver();
    const [designed, noted] = [document.getText(), await walk()];
    assert.doesNotMatch(designed, /^ap east/m);
    assert.match(noted, NOTE);
    await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
    const thereAndBack = [
      ['undo', PLAN, WALK],
      ['redo', designed, noted],
    ];
    for (const [command, ...expected] of Array(5).fill(thereAndBack).flat()) {
      await run(command);
      await eventually(async () => assert.deepEqual([document.getText(), await walk()], expected));
    }
  });

  it('leaves the plan alone where the survey cannot be written', async () => {
    const { document, uri, walk, startOver } = await surveyed();
    await replace(await vscode.workspace.openTextDocument(uri), '-45', '-46');
    await startOver();
    assert.deepEqual([document.getText(), await walk()], [PLAN, WALK]);
  });

  it('notes how a radio hung once its line is changed by hand', async () => {
    const { document, walk } = await surveyed();
    await lens(document, 'ap east', /^anchored/);
    await replace(document, '(12, 4)', '(14, 6)');
    await eventually(async () => assert.match(await walk(), NOTE));
  });
});

describe('Open Preview', () => {
  afterEach(closeAll);

  it('opens one preview for each plan, beside it, and leaves the focus in the text', async () => {
    const first = await openPlan(TWO_ROOMS);
    await run('wilde.openPreview');
    await run('wilde.openPreview');
    await eventually(() =>
      assert.deepEqual(
        previews().map(({ label, group }) => [label, group.viewColumn]),
        [['Preview plan.wlan', 2]],
      ),
    );
    assert.equal(vscode.window.activeTextEditor?.document, first);

    await openPlan(THREE_ROOMS);
    await run('wilde.openPreview');
    await eventually(() => assert.equal(previews().length, 2));
  });

  it('follows a plan to its new name', async () => {
    const { uri } = await openPlan(`# to be renamed\n${TWO_ROOMS}`);
    await run('wilde.openPreview');
    const rename = new vscode.WorkspaceEdit();
    rename.renameFile(uri, vscode.Uri.joinPath(uri, '../renamed.wlan'));
    await vscode.workspace.applyEdit(rename);
    await eventually(() =>
      assert.deepEqual(
        previews().map(({ label }) => label),
        ['Preview renamed.wlan'],
      ),
    );
  });
});
