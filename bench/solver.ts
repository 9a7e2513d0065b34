// The office, cold and under edits, beside a native sparse direct solver on a grid of the same size.
import { execSync } from 'node:child_process';
import { resolve } from 'node:path';
import { EngineClient } from '../src/runtime/threads';
import { coldRun } from './cold-run';
import { median, planText, rounded, type BenchOptions } from './measure';

const COLD_RUNS = 5;
const EDITS = 9;
const SOURCES = 40;

interface Peer {
  factorMs: number;
  solveAllMs: number;
  solveOneMs: number;
  totalMs: number;
  memoryMB: number;
}

/** Changes the `turn`th of `EDITS` lines, spread over those that start with `keyword`. */
function editLine(text: string, keyword: string, turn: number, change: (line: string) => string): string {
  const lines = text.split('\n');
  const matching = [...lines.keys()].filter((index) => lines[index].startsWith(`${keyword} `));
  const index = matching[Math.floor(((turn + 0.5) * matching.length) / EDITS)];
  lines[index] = change(lines[index]);
  return lines.join('\n');
}

function shifted(line: string): string {
  const towardsMiddle = (metres: string): string =>
    (Number(metres) + (Number(metres) > 30 ? -0.5 : 0.5)).toFixed(2);
  return line.replace(
    /\(([\d.]+), ([\d.]+)\)/g,
    (_, x: string, y: string) => `(${towardsMiddle(x)}, ${towardsMiddle(y)})`,
  );
}

const EDITS_BY_NAME = {
  accessPoint: (text: string, turn: number) => editLine(text, 'ap', turn, shifted),
  wall: (text: string, turn: number) => editLine(text, 'wall', turn, shifted),
  channel: (text: string, turn: number) =>
    editLine(text, 'ap', turn, (line) => line.replace('channel 1', 'channel 6')),
  power: (text: string, turn: number) =>
    editLine(text, 'ap', turn, (line) => line.replace('power 17', 'power 14')),
  comment: (text: string, turn: number) => `# note ${turn}\n${text}`,
};
type EditName = keyof typeof EDITS_BY_NAME;

/** From new text to new figures, through the worker that the editor uses. */
async function timeEdits(office: string): Promise<Record<EditName, number>> {
  const client = new EngineClient({ workerPath: resolve('dist/engine-worker.js') });
  const document = client.open(office, () => Promise.reject(new Error('The office names no files.')));
  await document.run('simulate', {});
  const medians: [string, number][] = [];
  let text = office;
  for (const [name, edit] of Object.entries(EDITS_BY_NAME)) {
    const times: number[] = [];
    for (let turn = 0; turn < EDITS; turn++) {
      text = edit(text, turn);
      const started = performance.now();
      document.setText(text);
      await document.run('simulate', {});
      times.push(performance.now() - started);
    }
    medians.push([name, median(times)]);
  }
  client.dispose();
  return Object.fromEntries(medians) as Record<EditName, number>;
}

export async function run({ peer }: BenchOptions): Promise<void> {
  const office = planText('office');
  const peers: Peer[] = [];
  const colds = Array.from({ length: COLD_RUNS }, () => {
    const cold = coldRun(office);
    if (peer)
      peers.push(
        JSON.parse(execSync(`${peer} ${cold.pixels.join(' ')} ${SOURCES}`, { encoding: 'utf8' })) as Peer,
      );
    return cold;
  });
  const coldMs = median(colds.map(({ ms }) => ms));
  const edits = await timeEdits(office);
  const editingPeakMb = (process.resourceUsage().maxRSS * 1024) / 1e6;

  const beside = (ms: number, peerMs: (times: Peer) => number): object => {
    if (!peer) return { ms: rounded(ms) };
    const theirs = median(peers.map(peerMs));
    return { ms: rounded(ms), 'peer, ms': rounded(theirs), 'times faster': rounded(theirs / ms) };
  };
  const ofCold = (ms: number): object => ({ ms: rounded(ms), '% of cold': rounded((100 * ms) / coldMs) });
  console.table({
    'cold, whole process': beside(coldMs, ({ totalMs }) => totalMs),
    'access point moved': beside(edits.accessPoint, ({ solveOneMs }) => solveOneMs),
    'wall moved': beside(edits.wall, ({ factorMs, solveAllMs }) => factorMs + solveAllMs),
    'channel changed': ofCold(edits.channel),
    'power changed': ofCold(edits.power),
    'comment changed': ofCold(edits.comment),
  });
  console.table({
    'peak memory, MB': {
      cold: rounded(Math.max(...colds.map(({ peakMb }) => peakMb))),
      'this process, after the edits': rounded(editingPeakMb),
      ...(peer && { peer: peers[0].memoryMB }),
    },
  });
}
