import type { Control } from '../../base/control';
import { mapSvg, sceneOf, type FrameRequest, type MapSvgOptions } from '../../present/maps';
import { neighbourLabels } from '../../present/report';
import type { Pictures } from '../../runtime/inputs/pictures';
import type { Session } from '../../runtime/session';
import type { Baseline } from '../figures/comparison';
import { frameOf } from './frame';

export interface Rendering extends Pick<MapSvgOptions, 'titles' | 'width' | 'overlays'> {
  request: FrameRequest;
  /** For a layer that shows a change. */
  baseline?: Baseline;
  /** For a report: without the site's name, which the page gives, and without the neighbours' names. */
  withinPage?: boolean;
}

/** A picture that stands alone, with the floor's own picture inside it. */
export function renderSvg(
  session: Session,
  { request, baseline, withinPage, ...layout }: Rendering,
  pictures: Pictures,
  control: Control,
): string {
  const frame = frameOf(session, { request }, control, baseline);
  const scene = sceneOf(session.plan, frame.floor);
  const picture = scene.floor.picture && pictures.byPath.get(scene.floor.picture.path);
  const pictureUrl =
    picture && `data:${picture.mediaType};base64,${Buffer.from(picture.bytes).toString('base64')}`;
  if (!withinPage) return mapSvg({ scene, frame, pictureUrl, ...layout });
  const labels = neighbourLabels(session.plan);
  const accessPoints = scene.accessPoints.map((each) => ({
    ...each,
    name: labels.get(each.name) ?? each.name,
  }));
  return mapSvg({ scene: { ...scene, site: undefined, accessPoints }, frame, pictureUrl, ...layout });
}
