import type { Control } from '../base';
import { mapSvg, sceneOf, type FrameRequest, type MapSvgOptions } from '../present/maps';
import { MAP_KINDS } from '../present/maps/kinds';
import { neighbourLabels } from '../present/report';
import { readAsset } from '../runtime/assets';
import { sharedPictures, type Pictures } from '../runtime/pictures';
import type { Session } from '../runtime/session';
import type { Baseline } from './comparison';
import { frameOf } from './maps/frame';
import { checkMapChoice, chosenMap } from './maps/map-choice';
import { assumptions, asWarnings, diagnosticsJson } from './notes';
import type { Note, Operation } from './operation';
import { COMMON, oneOf, option, TEXT, toggle, wholeNumberIn, type Option } from './options';
import type { RenderInput, RenderResult } from './published';

export interface Picture {
  svg: string;
  png?: Uint8Array;
  /** Why it is blank, or lacks the floor's own picture. */
  notes: Note[];
}

const NUMBER = wholeNumberIn(1, 233);
const CHANNEL: Option<number | 'all'> = {
  wanted: `${NUMBER.wanted}, or "all"`,
  accepts: (value) => value === 'all' || NUMBER.accepts(value),
  read: (word) => (word.toLowerCase() === 'all' ? 'all' : NUMBER.read?.(word)),
};

export const render: Operation<RenderInput, Picture, RenderResult> = {
  options: {
    map: { ...option(oneOf(MAP_KINDS), 'kind', 'what to draw'), default: 'sinr' },
    floor: COMMON.floor,
    band: COMMON.band,
    channel: option(CHANNEL, 'number', 'only radios on this channel serve; "all" draws a map for each'),
    radio: option(TEXT, 'name', 'the signal or the survey error of this radio alone'),
    pixels: toggle('draw every pixel of the grid, not the cells'),
    hatch: { ...toggle('do not hatch the jammed area'), default: true },
    graph: toggle('add the interference graph'),
    readings: toggle("add the survey's readings"),
    requirement: option(
      wholeNumberIn(1, 10_000_000),
      'line',
      'mark where the requirement on this line fails',
    ),
    width: {
      ...option(
        wholeNumberIn(400, 4000),
        'points',
        'the width of the picture; a PNG has two pixels for each',
      ),
      default: 1200,
    },
    png: toggle(),
  },
  check: checkMapChoice,
  async run(session, { png, width, hatch, ...choice }, context) {
    const { request, warnings } = chosenMap(session, choice);
    const picture = await drawn(session, { request, width, overlays: { jammed: hatch } }, png, context);
    return { ...picture, notes: [...picture.notes, ...asWarnings(warnings)] };
  },
  answer({ svg, png, notes: own }, session) {
    const notes = [...assumptions(session), ...own];
    return { notes, content: png ?? svg, json: { svg, png, diagnostics: diagnosticsJson(session, notes) } };
  },
};

export interface Rendering extends Pick<MapSvgOptions, 'titles' | 'width' | 'overlays'> {
  request: FrameRequest;
  /** For a layer that shows a change. */
  baseline?: Baseline;
  /** For a report: without the site's name, which the page gives, and without the neighbours' names. */
  withinPage?: boolean;
}

export async function drawn(
  session: Session,
  rendering: Rendering,
  asPng = false,
  control: Control,
): Promise<Picture> {
  const pictures = await sharedPictures(session.revision);
  const svg = renderSvg(session, rendering, pictures, control);
  if (!asPng) return { svg, notes: pictures.problems };
  // The renderer is loaded only where it is needed.
  const { svgToPng } = await import('../present/maps/png');
  return { svg, png: await svgToPng(svg, readAsset), notes: pictures.problems };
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
