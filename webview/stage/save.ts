import { PAPER, sheetSvg, sheetTitle } from '../../src/present/maps';
import type { Store } from '../state/state';
import { cameraOf, shownAnswer, viewsOf } from '../state/views';
import { contextOf, loadImage } from './canvas-painter';

const PNG_PIXELS_PER_UNIT = 2;

/** What is in sight, on white, with its title and legend. */
export async function saveView(store: Store, format: 'png' | 'svg'): Promise<void> {
  const { state } = store;
  const views = viewsOf(state, PAPER);
  if (views.length === 0) return;
  const svg = sheetSvg(views, cameraOf(state), shownAnswer(state)?.titles);
  const [{ scene }] = views;
  const words = [scene.site ?? 'plan', scene.floorNames.length > 1 && scene.floor.name, sheetTitle(views)]
    .filter(Boolean)
    .join(' ');
  const name = `${words.toLowerCase().replace(/[^\p{L}\p{M}\p{N}]+/gu, '-')}.${format}`;
  try {
    const bytes = format === 'svg' ? new TextEncoder().encode(svg) : await pngOf(svg);
    store.post({ type: 'save', name, bytes });
  } catch {
    store.set({ notice: 'The view is too large for a PNG. Save it as SVG, or use a smaller floor picture.' });
  }
}

async function pngOf(svg: string): Promise<Uint8Array> {
  const image = await loadImage(new Blob([svg], { type: 'image/svg+xml' }));
  const [width, height] = [image.width, image.height].map((units) => units * PNG_PIXELS_PER_UNIT);
  const canvas = Object.assign(document.createElement('canvas'), { width, height });
  contextOf(canvas).drawImage(image, 0, 0, width, height);
  const blob = await new Promise<Blob>((resolve, reject) =>
    canvas.toBlob((png) => (png ? resolve(png) : reject())),
  );
  return new Uint8Array(await blob.arrayBuffer());
}
