import { basename } from 'node:path/posix';
import { unescape } from 'node:querystring';
import { InputError } from '../../base';
import { isHeatmap } from '../scans/heatmapper';
import { startsWith } from '../text/encoding';
import { checkSize } from '../text/file-size';
import { pictureExtension } from '../text/picture-type';
import type { Warning } from '../text/warning';
import { Archive } from './archive';
import { readDrawing, type Drawing } from './dxf/drawing';
import { Project } from './ekahau/project';
import { parseJson } from './json';
import { isIntent, type Intent } from './openintent/import-intent';
import type { NamedFile } from './types';

export type OpenedFile = { warnings?: Warning[] } & (
  | { format: 'dxf'; drawing: Drawing }
  | { format: 'pdf' }
  | { format: 'picture' }
  | { format: 'ekahau'; project: Project }
  | { format: 'openintent'; intent: Intent }
);

const SUPPORTED =
  'WILDE imports Ekahau .esx, DXF, PDF, PNG, JPEG, SVG, and OpenIntent as JSON or zip. ' +
  "A CSV list of access points, or wifi-heatmapper's JSON, goes into a plan that exists.";
const TABLE_ADVICE =
  'This table is no list of access points, which has a column "name" and no levels heard. If it is a survey, add the line survey "FILE.csv" to the plan.';
const ADVICE: [RegExp, string][] = [
  [
    /^AC1\d{3}/,
    'This is a DWG drawing. Save it as DXF in your CAD program, or convert it with the free ODA File Converter or with dwg2dxf of LibreDWG.',
  ],
  [
    /^AutoCAD Binary DXF/,
    'This is a binary DXF. Save it as ASCII DXF in your CAD program, or convert it with the free ODA File Converter.',
  ],
];

/** Tells the format by the content, so a wrong extension does no harm. */
export function openFile({ name, bytes }: NamedFile): OpenedFile {
  checkSize(bytes.length);
  if (bytes.length === 0) throw new InputError('The file is empty. Copy or export it again.');
  if (startsWith(bytes, 'PK')) return openArchive(new Archive(bytes));
  const head = headOf(bytes);
  const advice = ADVICE.find(([start]) => start.test(head))?.[1];
  if (advice) throw new InputError(advice);
  if (/^\s*(?:999\s[^]*?[\r\n]\s*)?0\s+SECTION\s/i.test(head))
    return { format: 'dxf', drawing: readDrawing(bytes) };
  if (/^\s*[[{]/.test(head)) {
    const { json: document, warnings } = parseJson(bytes);
    if (isIntent(document))
      return { format: 'openintent', intent: { document, picture: () => undefined }, warnings };
    if (isHeatmap(document)) {
      throw new InputError(
        'This is a survey of wifi-heatmapper, which makes no plan. Import its picture first, and then add the readings to that plan: "wilde import FILE.json -o PLAN.wlan", or WILDE: Import… with the plan open.',
      );
    }
    throw new InputError(
      `This JSON is not OpenIntent: it has neither "floorplans" nor "accesspoints". ${SUPPORTED}`,
    );
  }
  if (/^\s*%PDF-/.test(head)) return { format: 'pdf' };
  if (pictureExtension(bytes)) return { format: 'picture' };
  // Mail programs and web servers leave lines before a PDF's start.
  if (head.slice(0, 1024).includes('%PDF-')) return { format: 'pdf' };
  if (/\.[ct]sv$/i.test(name)) throw new InputError(TABLE_ADVICE);
  const extension = /\.(esx|zip|dxf|json|dwg|pdf|png|jpe?g|svg)$/i.exec(name)?.[0];
  const problem = extension
    ? `The file is damaged, or misnamed: it does not start as a ${extension} file does.`
    : 'The kind of this file is unknown.';
  throw new InputError(`${problem} ${SUPPORTED}`);
}

/** The start of the file as text; the zeros and marks of UTF-16 are simply dropped. */
function headOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, 4096).filter((byte) => byte > 0 && byte < 0x80)).toString('latin1');
}

function openArchive(archive: Archive): OpenedFile {
  const names = archive.names().sort((a, b) => a.split('/').length - b.split('/').length);
  const table = names.find((name) => /(^|\/)(floorPlans|projectHistorys|wallTypes)\.json$/.test(name));
  if (table) return { format: 'ekahau', project: new Project(archive, folderOf(table)) };
  for (const name of names.filter((one) => /\.json$/i.test(one))) {
    const { json: document, warnings } = parseJson(archive.read(name) ?? new Uint8Array(), name);
    if (isIntent(document))
      return {
        format: 'openintent',
        intent: { document, picture: (uri) => pictureAt(uri, archive, folderOf(name)) },
        warnings,
      };
  }
  if (names.includes('project.xml')) {
    throw new InputError(
      'This project is from Ekahau 8 or earlier. Open it in a current Ekahau, and save it again.',
    );
  }
  const inner = names.find((name) => /\.(dxf|dwg|esx)$/i.test(name));
  const advice = inner ? `Unpack "${inner}", and import that.` : SUPPORTED;
  throw new InputError(`The archive holds neither an Ekahau project nor an OpenIntent document. ${advice}`);
}

function folderOf(name: string): string {
  return name.slice(0, name.lastIndexOf('/') + 1);
}

/** Only ever a member of the archive: nothing is fetched. */
function pictureAt(uri: string, archive: Archive, folder: string): Uint8Array | undefined {
  const path = uri.replace(/^file:\/*/i, '').replaceAll('\\', '/');
  const wanted = [path, unescape(path)].map((one) => one.normalize('NFC'));
  const names = archive.names();
  const name =
    names.find((one) => wanted.some((each) => one.normalize('NFC') === folder + each)) ??
    names.find((one) => wanted.some((each) => basename(one.normalize('NFC')) === basename(each)));
  return name ? archive.read(name) : undefined;
}
