import type { PlanChange } from '../../src/plan/change';
import type { Store } from './state';
import { cameraOf } from './views';

/** Each change needs the version that the one before it leaves, so they go to the host one at a time. */
export function submit(store: Store, change: PlanChange): void {
  const { pending, version } = store.state;
  holdCamera(store);
  store.set({ pending: [...pending, change], dragged: undefined, notice: undefined });
  if (pending.length === 0) store.post({ type: 'change', version, change });
}

export function submitNext(store: Store): void {
  const { pending, version, saving } = store.state;
  if (pending.length > 0) store.post({ type: 'change', version, change: pending[0] });
  else if (saving) save(store);
}

/** For after a floor has been moved or scaled. */
export function noteSurveyStays(store: Store): void {
  if (store.state.scene?.hasSurvey)
    store.set({
      notice: 'The places in the survey file did not move with the floor. Check its readings on the map.',
    });
}

/** After the changes that are on their way. */
export function save(store: Store): void {
  const saving = store.state.pending.length > 0;
  store.set({ saving });
  if (!saving) store.run('save');
}

/** The same change for a text whose lines have moved. Undefined if what it is about has gone. */
export function withLines(
  change: PlanChange,
  follow: (line: number) => number | undefined,
): PlanChange | undefined {
  if ('lines' in change) {
    const lines = change.lines.flatMap((line) => follow(line) ?? []);
    return lines.length === change.lines.length ? { ...change, lines } : undefined;
  }
  if (!('line' in change)) return change;
  const line = follow(change.line);
  return line === undefined ? undefined : { ...change, line };
}

/** From here on the view no longer fits itself to the floor, so that it stays still under the pen. */
export function holdCamera(store: Store): void {
  if (!store.state.settings.camera) store.choose({ camera: cameraOf(store.state) });
}

export function fitFloor(store: Store): void {
  store.set({ fitCount: store.state.fitCount + 1 });
  store.choose({ camera: undefined });
}

export function choosePicture(store: Store): void {
  store.set({ newPicture: 'awaited' });
  store.post({ type: 'choosePicture', floor: store.state.scene?.floorIndex ?? 0 });
}
