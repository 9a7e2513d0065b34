import type { LoadedPicture } from '../../src/present/maps';
import type { PictureFile } from '../state/state';

const SIGNATURES: Record<number, string | undefined> = { 0x89: 'image/png', 0xff: 'image/jpeg' };

const images = new WeakMap<LoadedPicture, HTMLImageElement>();

export function imageOf(picture: LoadedPicture): HTMLImageElement | undefined {
  return images.get(picture);
}

/** An SVG that is loaded as an image runs no script and fetches nothing. */
export async function loadImage(blob: Blob): Promise<HTMLImageElement> {
  const src = await new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result);
    reader.onerror = reject;
    reader.readAsDataURL(blob);
  });
  const image = new Image();
  await new Promise((resolve, reject) => Object.assign(image, { onload: resolve, onerror: reject, src }));
  return image;
}

export async function loadPicture(path: string, bytes: Uint8Array): Promise<PictureFile> {
  try {
    const image = await loadImage(
      new Blob([bytes.slice()], { type: SIGNATURES[bytes[0]] ?? 'image/svg+xml' }),
    );
    const loaded = { url: image.src, aspect: image.naturalHeight / image.naturalWidth || 1 };
    images.set(loaded, image);
    return { loaded };
  } catch {
    return {
      error: `${path} is damaged, or is not a PNG, JPEG or SVG picture. Save it again as one of these.`,
    };
  }
}
