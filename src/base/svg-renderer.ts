import { initWasm, Resvg } from '@resvg/resvg-wasm';

let started: Promise<void> | undefined;

/** `readAsset` gives the bytes of a file that the build puts in `dist`. The renderer can be started only once. */
export async function svgRenderer(readAsset: (name: string) => Uint8Array): Promise<typeof Resvg> {
  await (started ??= initWasm(readAsset('resvg.wasm')));
  return Resvg;
}
