import { InputError } from '../../../base/input-error';
import { sum } from '../../../base/statistics';
import { areaOf } from '../../../tracing/boxes';
import type { ReadAsset, SheetReader } from '../sheets/reader';
import type { PageInspection } from '../types';
import { backdropOf } from './backdrop';
import { PdfDocument } from './document';
import { labelsOf } from './labels';
import type { Page } from './page';
import { PageReader } from './page-reader';
import { startPdfium } from './pdfium';
import { statedScales } from './stated-scales';
import { pageTitle } from './titles';

/** Once the pages so far have had this many objects, the rest are listed unread. */
const MOST_LISTED_OBJECTS = 1_000_000;
const MOST_KEPT_PAGES = 8;
/** A page may show a plan if it has this many segments of paths, or pictures on this share of it. */
const LEAST_SEGMENTS = { titled: 20, untitled: 100 };
const LEAST_PICTURE_SHARE = 0.25;

export async function openPdf(bytes: Uint8Array, readAsset: ReadAsset): Promise<SheetReader> {
  const pdfium = await startPdfium(readAsset);
  const document = pdfium.guarded(() => new PdfDocument(pdfium, bytes));
  const readers = new Map<number, PageReader>();
  return {
    format: 'pdf',
    pages: pdfium.guarded(() => pagesOf(document)),
    trace: (number, options, control) =>
      pdfium.guarded(() => {
        control.progress(0, `Reading page ${number}`);
        const reader = readers.get(number) ?? new PageReader(() => document.page(number));
        if (readers.size < MOST_KEPT_PAGES) readers.set(number, reader);
        return {
          ...reader.trace(options, control),
          backdrop: () => pdfium.guarded(() => backdropOf(document.page(number))),
        };
      }),
  };
}

/** A page that is refused says why, and does not keep the others from being used. */
function pagesOf(document: PdfDocument): PageInspection[] {
  let objects = 0;
  return Array.from({ length: document.pageCount }, (_, at) => {
    const number = at + 1;
    try {
      const size = `${document.sizeMm(number).map(Math.round).join(' x ')} mm`;
      if (objects > MOST_LISTED_OBJECTS)
        return { number, description: `${size}, not read yet`, showsPlan: false };
      const page = document.page(number);
      objects += page.objects.length;
      return inspected(page, size);
    } catch (error) {
      if (!(error instanceof InputError) || document.pageCount === 1) throw error;
      return { number, description: error.message, showsPlan: false };
    }
  });
}

function inspected(page: Page, size: string): PageInspection {
  const labels = labelsOf(page);
  const title = pageTitle(labels);
  const scales = new Set(statedScales(labels, page.frame).map(({ text }) => text));
  return {
    number: page.number,
    title: title?.text,
    description: [...(title ? [`"${title.text}"`] : []), size, ...[...scales].slice(0, 3)].join(', '),
    showsPlan:
      title?.subject !== 'other' && showsDrawing(page, LEAST_SEGMENTS[title ? 'titled' : 'untitled']),
  };
}

function showsDrawing(page: Page, leastSegments: number): boolean {
  const paths = page.objects.filter(({ kind }) => kind === 'path');
  const pictures = page.objects.filter(({ kind }) => kind === 'picture');
  return (
    sum(paths.map(({ handle }) => page.pdfium.api.FPDFPath_CountSegments(handle))) >= leastSegments ||
    sum(pictures.map((picture) => areaOf(page.boxOf(picture)))) >= LEAST_PICTURE_SHARE * areaOf(page.frame)
  );
}
