// The commands whose operation needs more than their flags: a file's bytes, or what a file's name says.
import { extname, parse } from 'node:path';
import { inFile, UsageError } from '../../base';
import { surveyNotes } from '../../operations/notes';
import type { InputOf, OperationName } from '../../operations/table';
import { Engine } from '../../runtime/engine';
import { readBytes, readStandardInput } from '../files';
import { openPlan, reportNotes } from './open-plan';
import { runOperation, type RunFlags } from './run-operation';
import { refuseToOverwrite } from './save';
import { terminalControl } from './terminal';

type Flags<Name extends OperationName> = InputOf<Name> & RunFlags;

export function render(path: string, flags: Flags<'render'>): Promise<void> {
  return runOperation('render', path, { ...flags, png: pictureType(flags.output) === 'png' }, flags);
}

export function optimize(path: string, flags: Flags<'optimize'>): Promise<void> {
  const what = flags.tune?.length ? 'these settings' : 'these channels';
  const offer = `${what} into the file${flags.details ? '' : ', or --details for each radio'}`;
  return runOperation('optimize', path, flags, { ...flags, offer });
}

export function compare(path: string, flags: Flags<'compare'>): Promise<void> {
  if (flags.output === undefined && (flags.floor ?? flags.band))
    throw new UsageError('--floor and --band choose what -o draws. Add -o.');
  return runOperation('compare', path, { ...flags, draw: pictureType(flags.output) }, flags);
}

export async function scan(path: string, file = '-', flags: Flags<'addScan'>): Promise<void> {
  if (file === '-' && process.stdin.isTTY)
    throw new UsageError(
      'Name a file with the output of a scan, or pipe that in. `wilde scan --help` has the commands.',
    );
  const [source, bytes] =
    file === '-' ? ['standard input', await readStandardInput()] : [file, await readBytes(file)];
  const input = { ...flags, source, bytes, planName: parse(path).name };
  return runOperation('addScan', path, input, { ...flags, startsSurvey: true });
}

export async function calibrate(path: string, flags: RunFlags & { survey?: string[] }): Promise<void> {
  const read = flags.survey?.map(async (each) => ({ path: each, bytes: await readBytes(each) }));
  const surveys = read && (await Promise.all(read));
  return runOperation('calibrate', path, { surveys }, { ...flags, offer: 'these values into the file' });
}

export async function predict(path: string, flags: RunFlags & { points: string }): Promise<void> {
  await refuseToOverwrite(flags.output, flags.points);
  return runOperation(
    'predictTable',
    path,
    { path: flags.points, bytes: await readBytes(flags.points) },
    flags,
  );
}

export function report(path: string, flags: RunFlags): Promise<void> {
  if (/\.pdf$/i.test(flags.output ?? ''))
    throw new UsageError('The report is a web page. Name it .html, and print it to PDF from a browser.');
  return runOperation('report', path, { title: parse(path).name }, flags);
}

export function exportPlan(path: string, flags: Flags<'export'>): Promise<void> {
  const { format: asked, output } = flags;
  const format = asked === 'openintent' && /\.zip$/i.test(output ?? '') ? 'openintent-zip' : asked;
  if (format === 'openintent-zip' && output === undefined && process.stdout.isTTY)
    throw new UsageError('An archive cannot be shown in a terminal. Add -o FILE.zip.');
  return runOperation('export', path, { format, streamed: true }, flags);
}

export async function diff(oldPath: string, newPath: string, flags: Flags<'diff'>): Promise<void> {
  if (flags.output === undefined && (flags.map ?? flags.floor ?? flags.band))
    throw new UsageError('--map, --floor and --band choose what -o draws. Add -o.');
  const draw = pictureType(flags.output);
  // In one engine, what the two have in common is solved once.
  const engine = new Engine();
  const { session: earlier } = await openPlan(oldPath, { ...flags, engine, elseBeside: newPath });
  reportNotes(oldPath, surveyNotes(earlier));
  // Solved first and by itself, so that a fault names the right file.
  inFile(oldPath, () => earlier.analysis({}, terminalControl()));
  return runOperation('diff', newPath, { ...flags, draw }, { ...flags, engine, earlier });
}

function pictureType(output: string | undefined): 'png' | 'svg' | undefined {
  const type = output === undefined ? undefined : extname(output).slice(1).toLowerCase();
  if (type === undefined || type === 'png' || type === 'svg') return type;
  throw new UsageError('The name of the picture must end in .png or .svg.');
}
