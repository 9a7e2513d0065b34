import { rounded, toDb } from '../../base';
import type { Coverage } from '../../plan/coverage';
import type { Plan } from '../../plan/plan';
import { radiosOf } from '../../plan/radios';
import { csvRows, writeCsv } from '../csv/write';

const CHUNK_CHARACTERS = 1 << 16;
/** Stands for no signal at all, so that every cell is a number. */
const SILENCE_DBM = -300;

/** `floor,x,y,area` and each radio's dBm, in pieces: the whole may be longer than a string can be. */
export function* cellsCsv(plan: Plan, { cells, radios }: Coverage): Generator<string> {
  const columns = radiosOf(plan).flatMap(({ radio }) => {
    const reach = radios.get(radio.name);
    return reach ? [{ radio, gains: reach.toCells }] : [];
  });
  const floorNames = plan.floors.map(({ name }) => csvRows([[name]]));
  let chunk = writeCsv([['floor', 'x', 'y', 'area', ...columns.map(({ radio }) => radio.name)]]);
  for (let cell = 0; cell < cells.count; cell++) {
    const place = `${rounded(cells.x[cell], 4)},${rounded(cells.y[cell], 4)}`;
    const levelsDbm = columns.map(({ radio, gains }) =>
      rounded(Math.max(SILENCE_DBM, radio.powerDbm + toDb(gains[cell])), 4),
    );
    chunk += `${[floorNames[cells.floor[cell]], place, rounded(cells.areaM2[cell], 6), ...levelsDbm].join(',')}\n`;
    if (chunk.length < CHUNK_CHARACTERS) continue;
    yield chunk;
    chunk = '';
  }
  yield chunk;
}
