import type { Control } from '../base/control';
import { MAP_KINDS } from '../present/maps/kinds';
import { readAsset } from '../runtime/assets';
import { sharedPictures } from '../runtime/inputs/pictures';
import type { Session } from '../runtime/session';
import type { RenderInput } from './json/inputs';
import type { RenderResult } from './json/outputs';
import { checkMapChoice, chosenMap } from './maps/map-choice';
import { renderSvg, type Rendering } from './maps/render';
import { assumptions, asWarnings, diagnosticsJson } from './notes';
import type { Note, Operation } from './operation';
import { COMMON, oneOf, option, TEXT, toggle, wholeNumberIn, type Option } from './options';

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
