import { InputError, UNCONTROLLED } from '../../../src/base';
import type { Context } from '../../../src/operations/operation';
import { OPERATIONS, type InputOf, type OperationName, type ResultOf } from '../../../src/operations/table';
import { Propagator } from '../../../src/propagation';
import { NamedFiles } from '../../../src/runtime/named-files';
import { readRevision } from '../../../src/runtime/revision';
import { Session } from '../../../src/runtime/session';
import { MeasuredSolver } from '../../../src/survey';

/** Three rooms in a row with an access point in each, all on one channel. */
export const HOUSE = `region EU
standard 802.11g
resolution 0.2
outline brick (0, 0) (12, 0) (12, 5) (0, 5)
wall drywall (4, 0) (4, 5)
wall drywall (8, 0) (8, 5)
ap west at (2.1, 2.4) channel 1 # by the stairs
ap middle at (6.1, 2.6) channel 1
ap east at (10.1, 2.4) channel 1
client desk at (1.1, 1.1)
`;

/** So many radios that no search proves its answer. */
export const CROWD = `region EU
standard 802.11g
resolution 0.5
outline none (0, 0) (32, 0) (32, 20) (0, 20)
wall brick (4, 0) (4, 20) repeat 7 by (4, 0)
${Array.from({ length: 40 }, (_, n) => `ap a${n} at (${2 + 4 * (n % 8)}, ${2 + 4 * Math.floor(n / 8)}) channel 1`).join('\n')}
`;

/** A flat antenna pattern with this gain, as an MSI file. */
export function msiFile(gainDbi: number) {
  const cut = Array.from({ length: 360 }, (_, degrees) => `${degrees} 0`).join('\n');
  return `NAME flat\nGAIN ${gainDbi} dBi\nHORIZONTAL 360\n${cut}\nVERTICAL 360\n${cut}\n`;
}

export function readerOf(files: Record<string, string>) {
  return async (path: string) => {
    if (path in files) return Buffer.from(files[path]);
    throw new InputError('It does not exist.');
  };
}

export async function sessionOf(text: string, files = {}, solver = new Propagator({ threads: 1 })) {
  return new Session(await readRevision(text, new NamedFiles(readerOf(files))), new MeasuredSolver(solver));
}

/** An operation, in this thread. */
export async function run<Name extends OperationName>(
  session: Session | Promise<Session>,
  name: Name,
  input = {} as InputOf<Name>,
  context: Context = UNCONTROLLED,
) {
  return (await OPERATIONS[name].run(await session, input as never, context)) as ResultOf<Name>;
}
