// Finding walls: the time for pictures of 3000 pixels, and with --pictures the agreement with labelled ones.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { encode } from 'fast-png';
import { floorDrawing, rendered } from '../test/unit/tracing/drawn-floor';
import { median, rounded, timeMs, type BenchOptions } from './measure';

const RUNS = 3;
const PIXELS = 3000;
const PITCH_M = 26;

function wilde(...words: string[]): void {
  execFileSync(process.execPath, ['dist/cli.js', ...words], { stdio: 'ignore' });
}

function importPicture(picture: string, widthM: number, plan: string): void {
  wilde('import', picture, '--width', String(widthM), '-o', plan, '--force');
}

async function timeSheets(folder: string): Promise<void> {
  const [picture, plan] = ['sheet.png', 'sheet.wlan'].map((name) => join(folder, name));
  const timed = (work: () => void): number => median(Array.from({ length: RUNS }, () => timeMs(work)));
  const officeMs = timed(() => wilde('simulate', 'test/plans/office.wlan'));
  const rows = [];
  for (const across of [1, 3, 6]) {
    const copies = Array.from(
      { length: across ** 2 },
      (_, at) =>
        `<use href="#floor" x="${PITCH_M * (at % across)}" y="${PITCH_M * Math.floor(at / across)}"/>`,
    );
    const drawing = `<defs><g id="floor">${floorDrawing({ walls: 'hatched' })}</g></defs>${copies.join('')}`;
    const { width, height, rgba } = await rendered(drawing, across * PITCH_M, PIXELS);
    writeFileSync(picture, encode({ width, height, data: rgba }));
    const ms = timed(() => importPicture(picture, across * PITCH_M, plan));
    rows.push({
      'side, m': across * PITCH_M,
      ms: rounded(ms),
      'this / simulating office.wlan': rounded(ms / officeMs),
    });
  }
  console.table(rows);
}

function scorePictures(pictures: string, judge: string, folder: string): void {
  const index: { name: string; file: string; width_m: number }[] = JSON.parse(
    readFileSync(join(pictures, 'index.json'), 'utf8'),
  );
  for (const { name, file, width_m: widthM } of index)
    importPicture(join(pictures, file), widthM, join(folder, `${name}.wlan`));
  execFileSync(judge, [pictures, folder], { stdio: 'inherit' });
}

export async function run({ pictures, scorer }: BenchOptions): Promise<void> {
  if (!pictures !== !scorer) throw new Error('Give --pictures and --scorer together.');
  const folder = mkdtempSync(join(tmpdir(), 'wilde-walls-'));
  try {
    if (pictures && scorer) scorePictures(pictures, scorer, folder);
    else await timeSheets(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
