import { distance } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import { pointRadius, type SurveyedPoint } from '../../src/present/maps';
import type { SurveyAction } from '../../src/survey';
import { holdCamera } from '../state/changes';
import type { Pointer, State, Store } from '../state/state';
import { shownAnswer } from '../state/views';
import { nearest } from './hit-test';
import { drawingStepM, snapToGrid } from './snap';

const SLACK_PIXELS = 3;

export function amendSurvey(store: Store, action: SurveyAction): void {
  holdCamera(store);
  store.set({ amending: store.state.amending + 1, notice: undefined, surveyed: undefined });
  store.post({ type: 'survey', action });
}

/** The surveyed point under the pointer, while the tool for scans is in hand. */
export function pointAt(state: State, { at, pixelsPerM }: Pointer): SurveyedPoint | undefined {
  const points = (state.tool === 'scan' && shownAnswer(state)?.frame.points) || [];
  const reachM = (pointRadius({ pixelsPerM }) + SLACK_PIXELS) / pixelsPerM;
  return nearest(points, reachM, (point) => distance(point, at));
}

/** Snaps to at most 0.25 m, which is as well as a surveyor knows their place. */
export function scanPlaceOf({ scene }: State, { at, pixelsPerM }: Pointer): Point {
  return scene ? snapToGrid(at, Math.min(0.25, drawingStepM(scene, pixelsPerM))) : at;
}

/** Ends a press: `grabbed` goes to where it was dragged, or else the place is opened for a scan. */
export function releaseScan(store: Store, pointer: Pointer, grabbed?: SurveyedPoint): void {
  const { scene, movedPoint } = store.state;
  if (!scene) return;
  const floor = scene.floorIndex;
  const at = grabbed ? { x: grabbed.x, y: grabbed.y } : scanPlaceOf(store.state, pointer);
  store.set({
    movedPoint: undefined,
    surveyed: undefined,
    scanPoint: movedPoint ? undefined : { floor, at, readings: grabbed?.readings ?? 0 },
  });
  if (movedPoint) amendSurvey(store, { kind: 'movePoint', floor, at, to: movedPoint.to });
}

export function deleteScanPoint(store: Store): void {
  const { scanPoint } = store.state;
  if (scanPoint?.readings)
    amendSurvey(store, { kind: 'deletePoint', floor: scanPoint.floor, at: scanPoint.at });
}
