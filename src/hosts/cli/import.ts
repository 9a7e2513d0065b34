import { mkdir, rm, stat } from 'node:fs/promises';
import { basename, dirname, join, parse } from 'node:path';
import { faultIn, inFile, InputError, LIMITS, UsageError } from '../../base';
import {
  inspectionText,
  openImporter,
  parseCrop,
  parseLayers,
  parseNumbers,
  parseRegion,
  parseScale,
  parseUnits,
  parseWidth,
  reviewText,
  summaryText,
  type Importer,
  type ImportFormat,
  type ImportOptions,
  type NamedFile,
} from '../../formats/import';
import { additionIn } from '../../formats/import/addition';
import { applyEdits, editsFor } from '../../language';
import { readAsset } from '../../runtime/assets';
import {
  bytesIfPresent,
  commit,
  fileError,
  pathInPlan,
  readBytes,
  readTextFile,
  withText,
  type FileChange,
} from '../files';
import { report, whileWriting } from './failure';
import { runOperation } from './run-operation';
import { isOneOf } from './save';
import { printLines, tell, terminalControl } from './terminal';

type TextFlag = 'layers' | 'units' | 'crop' | 'width' | 'scale' | 'page' | 'floors' | 'region';

interface Flags extends Partial<Record<TextFlag, string>> {
  output?: string;
  add?: boolean;
  floor?: string;
  list?: boolean;
  sensitivity?: number;
  requirements?: boolean;
  force?: boolean;
  allow?: string[];
}

/** The others apply to every format. */
const APPLIES_TO: [keyof Flags, ImportFormat[]][] = [
  ['width', ['picture', 'pdf', 'ekahau', 'openintent']],
  ['floor', []],
  ['scale', ['pdf']],
  ['page', ['pdf']],
  ['units', ['dxf']],
  ['layers', ['dxf', 'pdf']],
  ['sensitivity', ['picture', 'pdf']],
  ['crop', ['dxf', 'pdf', 'picture']],
  ['floors', ['dxf', 'pdf', 'picture']],
];

export async function importFile(path: string, flags: Flags): Promise<void> {
  const { output, list } = flags;
  if (!list && !/\.wlan$/i.test(output ?? ''))
    throw new UsageError('Name the plan to write, as in -o building.wlan.');
  const options = optionsOf(flags);
  const file = { name: basename(path), bytes: await readBytes(path) };
  const kind = additionIn(file.bytes);
  if (kind) {
    if (list || output === undefined || !(await isOneOf(output, [output])))
      throw new UsageError(
        'This file makes no plan, but goes into one. Name a plan that exists with -o, without --list.',
      );
    const addition = { source: path, bytes: file.bytes, planName: parse(output).name, floor: flags.floor };
    return runOperation(kind === 'list' ? 'addList' : 'addHeatmap', output, addition, { allow: flags.allow });
  }
  const importer = await openImporter(file, readAsset).catch((error: unknown) => {
    throw faultIn(path, error);
  });
  for (const [flag, formats] of APPLIES_TO)
    if (flags[flag] !== undefined && !formats.includes(importer.format))
      report('note', `--${flag} does not apply to this kind of file.`, { file: path });
  if (list || output === undefined) return printText(inFile(path, () => listing(importer, options)));

  options.planName = parse(output).name;
  // A pipe cannot be read again.
  if ((await stat(path)).isFile()) options.picturePath = pathInPlan(output, path);
  await (flags.add ? addToPlan : writePlan)(importer, options, { path, output, force: flags.force });
}

interface Places {
  path: string;
  output: string;
  force?: boolean;
}

async function writePlan(importer: Importer, options: ImportOptions, places: Places): Promise<void> {
  const { path, output } = places;
  const { text, files, summary, dormantRequirements } = inFile(path, () =>
    importer.import({ options }, terminalControl()),
  );
  const changes = await newFiles(places, [...files, { name: basename(output), bytes: Buffer.from(text) }]);
  const madeFolder = await mkdir(dirname(output), { recursive: true }).catch((error: unknown) => {
    throw fileError(error, output, 'written');
  });
  await whileWriting(() => commit(changes)).catch(async (error: unknown) => {
    if (madeFolder) await rm(madeFolder, { recursive: true });
    throw error;
  });
  await printText(summaryText(summary));
  if (dormantRequirements > 0)
    tell('To have the requirements checked, remove their #, or import with --requirements.');
  for (const each of changes) tell(`Wrote ${each.path}`);
}

async function addToPlan(importer: Importer, options: ImportOptions, places: Places): Promise<void> {
  const { path, output } = places;
  const plan = await readTextFile(output, LIMITS.planBytes);
  const { change, files, summary } = inFile(path, () =>
    importer.addFloors({ options, planText: plan.text }, terminalControl()),
  );
  const text = inFile(output, () => applyEdits(plan.text, editsFor(plan.text, [change])));
  const changes = [...(await newFiles(places, files)), withText(plan, text)];
  await whileWriting(() => commit(changes));
  await printText(summaryText(summary));
  for (const each of changes) tell(`Wrote ${each.path}`);
}

/** Beside the plan. Only `--force` replaces one, and never the file to import. */
async function newFiles({ path: source, output, force }: Places, files: NamedFile[]): Promise<FileChange[]> {
  const changes: FileChange[] = [];
  for (const { name, bytes } of files) {
    const path = join(dirname(output), basename(name));
    if (await isOneOf(path, [source]))
      throw new UsageError(`Writing ${name} would replace the file to import. Give -o another name.`);
    changes.push({ path, before: await bytesIfPresent(path), bytes });
  }
  const inTheWay = changes.findLast(({ before }) => before);
  if (force || !inTheWay) return changes;
  throw new InputError('The file exists already. Choose another name, or overwrite it with --force.', {
    file: inTheWay.path,
  });
}

function listing(importer: Importer, options: ImportOptions): string {
  const inspection = importer.inspect({ options });
  return inspection.pages
    ? reviewText(importer.review({ options }, terminalControl()))
    : inspectionText(inspection);
}

function printText(text: string): Promise<void> {
  return printLines(text.trimEnd().split('\n'));
}

function optionsOf(flags: Flags): ImportOptions {
  const parsed = <Value>(flag: TextFlag, read: (text: string) => Value): Value | undefined => {
    const text = flags[flag];
    try {
      return text === undefined ? undefined : read(text);
    } catch (error) {
      throw error instanceof InputError ? new UsageError(`--${flag}: ${error.message}`) : error;
    }
  };
  if (flags.width !== undefined && flags.scale !== undefined)
    throw new UsageError('--width and --scale both set the scale. Give one of them.');
  return {
    layers: parsed('layers', parseLayers),
    units: parsed('units', parseUnits),
    crop: parsed('crop', parseCrop),
    widthM: parsed('width', parseWidth),
    scale: parsed('scale', parseScale),
    pages: parsed('page', parseNumbers),
    floors: parsed('floors', parseNumbers),
    sensitivity: flags.sensitivity,
    region: parsed('region', parseRegion),
    requirements: flags.requirements,
  };
}
