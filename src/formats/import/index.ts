// The importers. This entry is heavy: load it only when a file is imported.
import { Importer } from './importer';
import { openFile } from './open-file';
import type { ReadAsset } from './sheets/reader';
import type { NamedFile } from './types';

export type { Importer };
export * from './options';
export * from './types';
export { inspectionText, reviewText, summaryText } from './wording';

/** For a file of any format. The readers of PDFs and pictures load only here, and only for their own. */
export async function openImporter(file: NamedFile, readAsset: ReadAsset): Promise<Importer> {
  const opened = openFile(file);
  if (opened.format === 'picture') {
    const { openPicture } = await import('./picture/reader');
    return new Importer(file.name, { ...opened, reader: await openPicture(file.bytes, readAsset) });
  }
  if (opened.format === 'pdf') {
    const { openPdf } = await import('./pdf/reader');
    return new Importer(file.name, { ...opened, reader: await openPdf(file.bytes, readAsset) });
  }
  return new Importer(file.name, opened);
}
