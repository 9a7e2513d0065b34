import type { PlanChange } from '../../src/plan/change';
import type { Offer } from '../../src/plan/coverage';
import { boundsOf, rectangle, type Bounds } from '../../src/plan/geometry';
import type { Point } from '../../src/plan/plan';
import {
  cellAt,
  colourLayers,
  EMPTY_FLOOR,
  offerFinder,
  pictureBounds,
  sceneBounds,
  thinnedGrid,
  valueOfCell,
  type ColouredLayer,
  type LoadedPicture,
  type MapFrame,
  type MapView,
  type Scene,
  type Theme,
} from '../../src/present/maps';
import { sceneAfter } from '../drawing/expected-scene';
import { choiceOf } from './request';
import type { Answer, State } from './state';

/** How much of its opacity a map keeps once it is out of date. */
const FADED = 0.5;

/** Remembers the result for the last arguments, so that what has not changed is not painted again. */
function remembered<A extends unknown[], R>(compute: (...args: A) => R): (...args: A) => R {
  let last: { args: A; result: R } | undefined;
  return (...args) => {
    const known = last?.args;
    if (!last || args.some((arg, index) => arg !== known?.[index])) last = { args, result: compute(...args) };
    return last.result;
  };
}

const draftScene = remembered((scene: Scene, pending: PlanChange[], dragged?: PlanChange) =>
  [...pending, ...(dragged ? [dragged] : [])].reduce(sceneAfter, scene),
);

/** The scene with the changes that are on their way to the text. */
export function shownScene({ scene, pending, dragged }: State): Scene | undefined {
  return scene && draftScene(scene, pending, dragged);
}

/** The last answer, if it is of the floor in sight. */
export function shownAnswer({ answer, scene }: State): Answer | undefined {
  return answer?.frame.floor === scene?.floorIndex ? answer : undefined;
}

const colouredOfFrames = new WeakMap<MapFrame, { smooth: boolean; layers: ColouredLayer[] }>();

/** Rasters are the costly part, so each frame is coloured once, however the scene changes under it. */
function colouredOf(scene: Scene, { frame, grids, isFleeting }: Answer, smooth: boolean): ColouredLayer[] {
  if (!grids) return [];
  const known = colouredOfFrames.get(frame);
  if (known?.smooth === smooth) return known.layers;
  const served = frame.radios.some(({ neighbour }) => !neighbour);
  const drawn = isFleeting && smooth ? grids.map(thinnedGrid) : grids;
  const layers = served || frame.offers ? colourLayers(scene, frame, drawn, smooth) : [];
  colouredOfFrames.set(frame, { smooth, layers });
  return layers;
}

const views = remembered(
  (
    scene: Scene,
    band: MapView['band'],
    answer: Answer | undefined,
    picture: LoadedPicture | undefined,
    overlays: MapView['overlays'],
    smooth: boolean,
    readings: boolean,
    faded: boolean,
    theme: Theme,
  ): MapView[] => {
    const view: MapView = {
      scene,
      band,
      picture,
      theme,
      frame: answer && (readings ? answer.frame : { ...answer.frame, readings: undefined }),
      overlays: faded ? { ...overlays, opacity: FADED * overlays.opacity } : overlays,
    };
    const layers = answer ? colouredOf(scene, answer, smooth) : [];
    return layers.length > 0 ? layers.map((coloured) => ({ ...view, coloured })) : [view];
  },
);

/** One for each map on the screen. */
export function viewsOf(state: State, theme: Theme): MapView[] {
  const scene = shownScene(state);
  if (!scene) return [];
  const { overlays, detail, readings } = state.settings;
  const answer = shownAnswer(state);
  const band = answer?.frame.band ?? choiceOf(state).band;
  const faded = state.overdue || state.failure !== undefined || state.designing !== undefined;
  const smooth = detail === 'smooth';
  return views(scene, band, answer, shownPicture(state), overlays, smooth, readings, faded, theme);
}

const finderOf = remembered(offerFinder);

/** On the map of the best place: the one that a click here would take. */
export function offerAt(state: State, at: Point): Offer | undefined {
  const answer = shownAnswer(state);
  if (!answer?.grids || !answer.frame.offers || answer.version !== state.version || state.tool !== 'select')
    return undefined;
  const isBlank = Number.isNaN(valueOfCell(answer.frame.layers[0], cellAt(answer.grids, at)));
  return isBlank ? undefined : finderOf(answer.frame)(at);
}

function shownPicture({ scene, pictures }: State): LoadedPicture | undefined {
  return scene?.floor.picture && pictures.get(scene.floor.picture.path)?.loaded;
}

const wholeFloor = remembered((scene?: Scene, picture?: LoadedPicture): Bounds => {
  if (!scene) return EMPTY_FLOOR;
  // Once the building has an outline, the margins of its picture are of no interest.
  const outlined = scene.floor.structures.some(({ kind }) => kind === 'outline');
  const parts = [sceneBounds(scene), outlined ? undefined : pictureBounds({ scene, picture })];
  const corners = parts.flatMap((bounds) => (bounds ? rectangle(bounds) : []));
  return boundsOf(corners) ?? boundsOf(scene.below?.flat() ?? []) ?? EMPTY_FLOOR;
});

export function wholeFloorOf(state: State): Bounds {
  return wholeFloor(state.scene, shownPicture(state));
}

export function cameraOf(state: State): Bounds {
  return state.settings.camera ?? wholeFloorOf(state);
}
