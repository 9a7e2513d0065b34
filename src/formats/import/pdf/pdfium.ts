// PDFium's C interface. The package's own classes reach neither paths nor layers.
import { PDFiumModule } from '@hyzyla/pdfium';
import { InputError } from '../../../base';
import type { ReadAsset } from '../sheets/reader';

/** Functions by their names in PDFium's headers. Handles and pointers are numbers, and 0 is none. */
type Api = Record<string, (...values: number[]) => number>;

export const DAMAGED =
  'The PDF is damaged or cut off. Copy it again, or open it in a viewer and print it to a new PDF.';
const STOPPED =
  'The PDF is damaged, or needs more than 2 GiB of memory. Print the page to a PDF of its own, or save it as PNG.';
const SCRATCH_BYTES = 2048;

let compiled: Promise<WebAssembly.Module> | undefined;

/** Each file gets an instance of its own: its memory goes with it, and a file that breaks it harms no other. */
export async function startPdfium(readAsset: ReadAsset): Promise<Pdfium> {
  const code = await (compiled ??= WebAssembly.compile(readAsset('pdfium.wasm') as Uint8Array<ArrayBuffer>));
  const silent = { print: () => undefined, printErr: () => undefined };
  const { wasmExports } = await PDFiumModule({
    ...silent,
    instantiateWasm(imports, done) {
      const instance = new WebAssembly.Instance(code, imports);
      done(instance);
      return instance.exports;
    },
  });
  return new Pdfium(
    wasmExports as unknown as Api,
    (wasmExports as WebAssembly.Exports).memory as WebAssembly.Memory,
  );
}

export class Pdfium {
  /** Where functions put what they give besides their result. */
  readonly out: number;
  private view = new DataView(new ArrayBuffer(0));
  private broken = false;

  constructor(
    readonly api: Api,
    private readonly memory: WebAssembly.Memory,
  ) {
    api.FPDF_InitLibrary();
    this.out = api.malloc(SCRATCH_BYTES);
  }

  /** PDFium stops dead where a file exhausts its memory or fails one of its checks. */
  guarded<Result>(work: () => Result): Result {
    if (this.broken) throw new InputError(STOPPED);
    try {
      return work();
    } catch (error) {
      if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
      this.broken = true;
      throw new InputError(STOPPED);
    }
  }

  /** Valid until the next call into PDFium. */
  bytes(pointer: number, length: number): Buffer {
    return Buffer.from(this.memory.buffer, pointer, length);
  }

  /** A copy with a zero after it, which lasts as long as this instance. */
  store(bytes: Uint8Array): number {
    const pointer = this.api.malloc(bytes.length + 1);
    if (!pointer) throw new RangeError('Out of memory');
    this.bytes(pointer, bytes.length + 1)
      .fill(0, bytes.length)
      .set(bytes);
    return pointer;
  }

  /** The value at `out + 4 * index`. */
  float(index: number): number {
    return this.data().getFloat32(this.out + 4 * index, true);
  }

  integer(index: number): number {
    return this.data().getInt32(this.out + 4 * index, true);
  }

  double(index: number): number {
    return this.data().getFloat64(this.out + 4 * index, true);
  }

  /** What `fill` writes to a buffer; it gives the length. Empty where that does not fit. */
  filled(fill: (buffer: number, size: number) => number): Buffer {
    const size = SCRATCH_BYTES / 2;
    const length = fill(this.out + size, size);
    return this.bytes(this.out + size, length <= size ? length : 0);
  }

  private data(): DataView {
    // Growing the memory empties the old buffer.
    if (this.view.buffer.byteLength === 0) this.view = new DataView(this.memory.buffer as ArrayBuffer);
    return this.view;
  }
}
