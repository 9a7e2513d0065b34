import { InputError } from '../../../base/input-error';
import { LIMITS } from '../../../base/limits';
import { MM_PER_POINT, Page } from './page';
import { DAMAGED, type Pdfium } from './pdfium';

/** By the code of `FPDF_GetLastError`. */
const REFUSALS: Record<number, string> = {
  4: 'The PDF needs a password. Open it in a viewer, and save or print it to a PDF without one.',
  5: 'The PDF is encrypted for certain readers. Ask for a copy without protection.',
};

export class PdfDocument {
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
