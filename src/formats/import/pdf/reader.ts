import { InputError, LIMITS, sum } from '../../../base';
import { areaOf } from '../../../tracing/boxes';
import type { ReadAsset, SheetReader } from '../sheets/reader';
import type { PageInspection } from '../types';
import { backdropOf } from './backdrop';
import { labelsOf, pageTitle } from './labels';
import { MM_PER_POINT, Page } from './page';
import { PageReader } from './page-reader';
import { DAMAGED, startPdfium, type Pdfium } from './pdfium';
import { statedScales } from './stated-scales';

/** Once the pages so far have had this many objects, the rest are listed unread. */
const MOST_LISTED_OBJECTS = 1_000_000;
const MOST_KEPT_PAGES = 8;
/** A page may show a plan if it has this many segments of paths, or pictures on this share of it. */
const LEAST_SEGMENTS = { titled: 20, untitled: 100 };
const LEAST_PICTURE_SHARE = 0.25;

/** By the code of `FPDF_GetLastError`. */
const REFUSALS: Record<number, string> = {
  4: 'The PDF needs a password. Open it in a viewer, and save or print it to a PDF without one.',
  5: 'The PDF is encrypted for certain readers. Ask for a copy without protection.',
};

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

class PdfDocument {
  readonly pageCount: number;
  private readonly handle: number;
  private open?: Page;

  constructor(
    private readonly pdfium: Pdfium,
    bytes: Uint8Array,
  ) {
    const { api } = pdfium;
    this.handle = api.FPDF_LoadMemDocument(pdfium.store(bytes), bytes.length, 0);
    if (!this.handle) throw new InputError(REFUSALS[api.FPDF_GetLastError()] ?? DAMAGED);
    this.pageCount = api.FPDF_GetPageCount(this.handle);
    if (this.pageCount < 1) throw new InputError(DAMAGED);
    if (this.pageCount > LIMITS.pdfPages) {
      throw new InputError(
        `The PDF has ${this.pageCount} pages, and the limit is ${LIMITS.pdfPages}. Print the plans to a PDF of their own.`,
      );
    }
  }

  /** Width and height as it is shown, without reading what is on it. */
  sizeMm(number: number): [number, number] {
    const { pdfium } = this;
    if (!pdfium.api.FPDF_GetPageSizeByIndexF(this.handle, number - 1, pdfium.out))
      throw new InputError(DAMAGED);
    return [pdfium.float(0) * MM_PER_POINT, pdfium.float(1) * MM_PER_POINT];
  }

  /** Valid until another is asked for: a page holds all its pictures unpacked. */
  page(number: number): Page {
    if (this.open?.number === number) return this.open;
    if (!Number.isInteger(number) || number < 1 || number > this.pageCount)
      throw new InputError(`The PDF has no page ${number}. Its pages are numbered 1 to ${this.pageCount}.`);
    const size = this.sizeMm(number);
    if (!size.every((mm) => mm >= 1 && Math.round(mm) <= LIMITS.pdfPageMm)) {
      throw new InputError(
        `Page ${number} measures ${size.map(Math.round).join(' x ')} mm, and a side may have 1 to ${LIMITS.pdfPageMm} mm. Print it to a PDF on usual paper.`,
      );
    }
    const { api } = this.pdfium;
    if (this.open) api.FPDF_ClosePage(this.open.handle);
    this.open = undefined;
    const handle = api.FPDF_LoadPage(this.handle, number - 1);
    if (!handle) throw new InputError(DAMAGED);
    try {
      return (this.open = new Page(this.pdfium, handle, number, size));
    } catch (error) {
      api.FPDF_ClosePage(handle);
      throw error;
    }
  }
}
