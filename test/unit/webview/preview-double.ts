import type { PreviewMessage } from '../../../src/present/preview-protocol';
import { Pen } from '../../../webview/drawing/pen';
import { Receiver } from '../../../webview/state/receive';
import { initialState, Store } from '../../../webview/state/state';
import { Sync } from '../../../webview/state/sync';
import { sceneOfText } from '../maps/fixtures';

/** The preview without its page. The test plays the host. */
export function openPreview(text: string) {
  const posted: PreviewMessage[] = [];
  const store = new Store(initialState(), (message) => posted.push(message));
  const [pen, sync] = [new Pen(store), new Sync(store)];
  const receiver = new Receiver(store, sync);
  const pointer = (x: number, y: number) => ({ at: { x, y }, pane: 0, pixelsPerM: 20 });
  const preview = {
    store,
    pen,
    sync,
    receiver,
    pointer,
    sent: <Type extends PreviewMessage['type']>(type: Type) =>
      posted.filter((message): message is Extract<PreviewMessage, { type: Type }> => message.type === type),
    changes: () => preview.sent('change').map(({ change }) => change),
    edit(version: number, newText = text) {
      const sceneJson = new TextEncoder().encode(JSON.stringify(sceneOfText(newText)));
      receiver.receive({ type: 'scene', version, sceneJson, problems: [] });
    },
    click(x: number, y: number) {
      preview.drag(x, y, x, y);
    },
    drag(x: number, y: number, toX: number, toY: number) {
      pen.down(pointer(x, y));
      pen.move(pointer(toX, toY));
      pen.up(pointer(toX, toY), false, 20 * Math.hypot(toX - x, toY - y));
    },
  };
  preview.edit(1);
  return preview;
}
