import type { Control } from '../../base/control';
import { mapSvg, sceneOf, type FrameRequest, type MapSvgOptions } from '../../maps';
import type { Baseline } from '../figures/comparison';
import type { Study } from '../figures/study';
import type { Pictures } from '../inputs/pictures';
import { frameOf } from './frame';

export interface Rendering extends Pick<MapSvgOptions, 'titles' | 'width' | 'overlays'> {
  request: FrameRequest;
  /** For a layer that shows a change. */
  baseline?: Baseline;
  /** Leaves out the site's name, which the page gives. */
  withinPage?: boolean;
}

/** A picture that stands alone, with the floor's own picture inside it. */
export function renderSvg(
  study: Study,
  { request, baseline, withinPage, ...layout }: Rendering,
  pictures: Pictures,
  control: Control,
): string {
  const frame = frameOf(study, { request }, control, baseline);
  const scene = sceneOf(study.plan, frame.floor);
  const picture = scene.floor.picture && pictures.byPath.get(scene.floor.picture.path);
  const pictureUrl =
    picture && `data:${picture.mediaType};base64,${Buffer.from(picture.bytes).toString('base64')}`;
  return mapSvg({ scene: withinPage ? { ...scene, site: undefined } : scene, frame, pictureUrl, ...layout });
}
