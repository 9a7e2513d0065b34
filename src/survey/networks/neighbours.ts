import { counted, LIMITS } from '../../base';
import { plainRadio } from '../../plan/defaults';
import type { HeardRadio, Measurements } from '../../plan/measurements';
import type { Plan } from '../../plan/plan';
import { installedRadios } from '../../plan/radios';
import { unlistedDbm } from '../hearing-limit';
import { distinctPlaces, levelsByPlace, placeKey } from '../places';
import type { ScannedRadio, SurveyRow, SurveyWarning } from '../survey';
import { fillUnheard } from './between-scans';

const LONGEST_NAME = 32;

/** Other people's radios, from the rows for which `interferes` holds. */
export function heardNeighbours(
  scanned: ScannedRadio[],
  interferes: (row: SurveyRow) => boolean,
  plan: Plan,
  warnings: SurveyWarning[],
): Pick<Measurements, 'scans' | 'neighbours'> {
  const rows = scanned.flatMap((radio) => radio.rows.filter(interferes));
  const foreign = scanned
    .filter(({ stranger }) => stranger === 'foreign')
    .map((radio) => ({ ...radio, rows: radio.rows.filter((row) => row.heard && interferes(row)) }))
    .filter((radio) => radio.rows.length > 0);
  if (foreign.length === 0) return { scans: [], neighbours: [] };
  const scans = distinctPlaces(rows);
  const warn = (message: string): unknown => warnings.push({ message, place: { file: rows[0].place.file } });

  const excess = foreign.splice(LIMITS.heardRadios).length;
  if (excess > 0)
    warn(
      `Of the other networks, the ${LIMITS.heardRadios} loudest radios count. Left out: ${counted(excess, 'fainter one')}.`,
    );
  const unscanned = plan.floors.filter((_, floor) => scans.every((scan) => scan.floor !== floor));
  if (unscanned.length > 0) {
    const more = unscanned.length > 1 ? ` and ${unscanned.length - 1} more` : '';
    warn(
      `Without a scan on floor "${unscanned[0].name}"${more}, the neighbours there are taken to be as on the nearest floor that has one.`,
    );
  }

  const taken = new Set(installedRadios(plan).map(({ radio }) => radio.name));
  const keys = scans.map(placeKey);
  const neighbours = foreign.map((heard): HeardRadio => {
    const { band, channel, widthMhz = 20, bond } = heard;
    const levels = levelsByPlace(heard.rows);
    const radio = { ...plainRadio(band, '802.11be'), name: freeName(heard, taken), channel, widthMhz, bond };
    return { radio, levelsDbm: Float32Array.from(keys, (key) => levels.get(key) ?? NaN) };
  });
  fillUnheard(scans, neighbours, unlistedDbm(rows));
  return { scans, neighbours };
}

/** Such as `Cafe (…3a:01)`. */
function freeName({ ssids, addresses, rows, channel }: ScannedRadio, taken: Set<string>): string {
  const cell = rows[0].network?.name.replace(/^\((.*)\)$/, '$1');
  const [name = addresses.length > 0 ? 'hidden' : cell || 'unknown'] = ssids;
  const stem = `${[...name].slice(0, LONGEST_NAME).join('')} (${addresses[0]?.replace(/^.{12}/, '…') ?? `ch ${channel}`})`;
  let free = stem;
  for (let turn = 2; taken.has(free); turn++) free = `${stem} ${turn}`;
  taken.add(free);
  return free;
}
