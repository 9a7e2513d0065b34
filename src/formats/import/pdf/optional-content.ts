// Layers, which PDF calls optional content.
import { cached, groupBy, thinned } from '../../../base';
import { longerSide } from '../../../plan/geometry';
import type { Page, PageObject } from './page';

const PROBE_PIXELS = 200;
const PROBED_OBJECTS = 200;
/** Forms can be hidden too. Only the largest are tested. */
const PROBED_FORMS = 50;

export interface Layering {
  /** The objects that a viewer shows, with the names of their layers; '' is none. */
  shown: Map<PageObject, string>;
  hiddenLayers: string[];
}

export function layeringOf(page: Page): Layering {
  const layerOf = layerReader(page);
  const shown = new Map(page.objects.map((object) => [object, layerOf(object)]));
  const hide = (objects: PageObject[]): void => objects.forEach((object) => shown.delete(object));
  const hiddenLayers: string[] = [];
  for (const [name, objects] of groupBy(page.objects, (object) => shown.get(object))) {
    if (!name || leavesInk(page, objects)) continue;
    hiddenLayers.push(name);
    hide(objects);
  }
  [...groupBy([...shown.keys()], ({ form }) => form)]
    .flatMap(([form, objects]) => (form ? [objects] : []))
    .sort((a, b) => b.length - a.length)
    .slice(0, PROBED_FORMS)
    .filter((objects) => !leavesInk(page, objects))
    .forEach(hide);
  return { shown, hiddenLayers };
}

/** PDFium does not say what is hidden, so this draws the objects and looks for ink. Pictures are slow, and count as shown. */
function leavesInk(page: Page, objects: PageObject[]): boolean {
  const paths = objects.filter(({ kind }) => kind === 'path');
  const tried = paths.length > 0 ? paths : objects.filter(({ kind }) => kind === 'text');
  if (tried.length === 0) return true;
  const pixelsPerMm = PROBE_PIXELS / longerSide(page.frame);
  // Fine print can vanish in a small picture, so a blank is looked at again.
  return [1, 5].some((zoom) => {
    const drawn = zoom > 1 ? tried : thinned(tried, PROBED_OBJECTS);
    const { rgba } = page.render(page.frame, zoom * pixelsPerMm, drawn).raster;
    return !Buffer.alloc(rgba.length, 255).equals(rgba);
  });
}

/** Gives the innermost layer that an object lies in. */
function layerReader({ pdfium }: Page): (object: PageObject) => string {
  const { api, out } = pdfium;
  const key = pdfium.store(Buffer.from('Name'));
  const names = new Map<number, string>();
  const read = (get: (buffer: number, size: number) => number): Buffer =>
    pdfium.filled((buffer, size) => (get(buffer, size) ? pdfium.integer(0) : 0));
  const nameOf = (mark: number): string =>
    read((...to) => api.FPDFPageObjMark_GetName(mark, ...to, out)).toString('utf16le') === 'OC\0'
      ? pdfText(read((...to) => api.FPDFPageObjMark_GetParamBlobValue(mark, key, ...to, out)))
      : '';
  return function layerOf({ handle, form }): string {
    for (let at = api.FPDFPageObj_CountMarks(handle) - 1; at >= 0; at--) {
      const mark = api.FPDFPageObj_GetMark(handle, at);
      const name = cached(names, mark, () => nameOf(mark));
      if (name) return name;
    }
    return form ? layerOf(form) : '';
  };
}

function pdfText(bytes: Buffer): string {
  const marked = { feff: 'utf-16be', fffe: 'utf-16le' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  const text = new TextDecoder(marked).decode(bytes);
  return (text.includes('\ufffd') ? bytes.toString('latin1') : text).replace(/\p{Cc}/gu, '').trim();
}
