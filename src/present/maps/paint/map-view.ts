import type { Bounds } from '../../../plan/geometry';
import type { Band } from '../../../plan/radio-terms';
import type { MapFrame } from '../frame';
import type { MapLayer } from '../layer';
import type { Heat } from '../raster/heat';
import type { Scale } from '../scale';
import type { Scene } from '../scene';
import type { LoadedPicture, Theme } from './painter';

export interface Overlays {
  /** Of the map's colours, from 0 to 1. */
  opacity: number;
  jammed: boolean;
  labels: boolean;
  links: boolean;
  picture: boolean;
  /** For tracing: over a picture, walls take the colour of their material, and the picture fades. */
  materials?: boolean;
  /** Our access points show their number on the floor, from 1, in place of their channel. */
  numbers?: boolean;
}

export const USUAL_OVERLAYS: Overlays = {
  opacity: 0.9,
  jammed: true,
  labels: true,
  links: true,
  picture: true,
};

export interface ColouredLayer {
  layer: MapLayer;
  scale: Scale;
  /** One for each grid of the floor. */
  heats: Heat[];
}

/** All that one map shows. Before the solver has answered, it has no frame. */
export interface MapView {
  scene: Scene;
  band: Band;
  frame?: MapFrame;
  coloured?: ColouredLayer;
  picture?: LoadedPicture;
  overlays: Overlays;
  theme: Theme;
}

export function pictureBounds({ scene, picture }: Pick<MapView, 'scene' | 'picture'>): Bounds | undefined {
  if (!scene.floor.picture || !picture) return undefined;
  const { at, widthM } = scene.floor.picture;
  return { minX: at.x, minY: at.y, maxX: at.x + widthM, maxY: at.y + widthM * picture.aspect };
}

/** Whether walls lie on colours or on a picture, and so are drawn in ink whatever the theme. */
export function isInked(view: MapView): boolean {
  const { coloured, overlays } = view;
  return (
    (coloured !== undefined && overlays.opacity > 0.4) ||
    (overlays.picture && pictureBounds(view) !== undefined)
  );
}

/** Not on a map of change, whose red and blue they would share. */
export function showsMaterials(view: MapView): boolean {
  if (view.frame?.change) return false;
  return view.overlays.materials === true && view.overlays.picture && pictureBounds(view) !== undefined;
}
