import { basename } from 'node:path/posix';
import { counted, groupBy, InputError } from '../../base';
import { PlanNames, readHeatmapper, type Heatmap, type PlacedNetwork } from '../../formats';
import type { Plan, Radio } from '../../plan/plan';
import { bssidsOf, ourRadios } from '../../plan/radios';
import { unknownName } from '../read/rows';
import type { ActionOf, Amendment } from './amendment';
import { addPlaced } from './points';

/** Of the ratio of two pictures' proportions. */
const MOST_STRETCH = 0.02;

/** That tool hears only the network that it is joined to, so its survey anchors and has no neighbours. */
export function addHeatmap(amendment: Amendment, { bytes, floor: wanted }: ActionOf<'addHeatmap'>): string {
  const { plan, sizes } = amendment.folder;
  const heatmap = readHeatmapper(bytes);
  if (!heatmap) throw new InputError('This is not a survey of wifi-heatmapper.');
  for (const { message, line } of heatmap.warnings) amendment.warn(message, line);
  const { name: floor, picture } = plan.floors[floorOf(heatmap, plan, wanted)];
  const size = picture && sizes.get(picture.path);
  if (!picture || !size)
    throw new InputError(
      `The places are in pixels, and floor "${floor}" has no picture that can be read. Give it the survey's.`,
    );
  const { widthPixels, heightPixels, points } = heatmap;
  if (Math.abs((widthPixels * size.heightPixels) / (heightPixels * size.widthPixels) - 1) > MOST_STRETCH)
    throw new InputError(
      `The survey's picture has ${widthPixels} x ${heightPixels} pixels, and that of floor "${floor}" other proportions: ${size.widthPixels} x ${size.heightPixels}. Give the floor the survey's picture.`,
    );
  if (heatmap.pictureName !== undefined && !isPictureOf(heatmap, picture.path))
    amendment.warn(
      `The survey was made on "${heatmap.pictureName}", which is taken to show the same as ${picture.path}.`,
    );

  const names = new PlanNames(plan);
  const pixelM = picture.widthM / widthPixels;
  const radios = points.map(({ network: { band, bssid }, accessPoint }): Radio | undefined => {
    if (bssid && names.radiosNamed(bssid).length > 0) return undefined;
    const named = names
      .radiosNamed(accessPoint ?? '')
      .flatMap(({ radio }) => (radio.band === band ? radio : []));
    const choices = named.length > 0 || bssid ? named : ourRadios(plan, band);
    return choices.length === 1 ? choices[0] : undefined;
  });
  const networks = points.map(({ x, y, network }, index): PlacedNetwork => {
    const at = { x: picture.at.x + x * pixelM, y: picture.at.y + (heightPixels - y) * pixelM };
    return { ...at, floor, network, radio: radios[index]?.name ?? unknownName(0) };
  });
  const guessed = points.filter(
    ({ network, accessPoint }, index) => radios[index] && !network.bssid && !accessPoint,
  );
  if (guessed.length > 0)
    amendment.warn(
      `Without an address, and taken to be of the plan's only radio in their band: ${counted(guessed.length, 'point')}.`,
    );

  const readdressed = [...groupBy([...points.keys()], (index) => radios[index])].flatMap(([radio, own]) => {
    const addresses = [...new Set(own.flatMap((index) => points[index].network.bssid ?? []))];
    return radio && addresses.length > 0
      ? { radio: radio.name, addresses: [...bssidsOf(radio), ...addresses] }
      : [];
  });
  if (readdressed.length > 0) amendment.changes.push({ kind: 'setAddresses', radios: readdressed });
  const text = amendment.start({ anchored: true });
  addPlaced(text, networks, plan);
  return `Added ${counted(points.length, 'point')} to ${text.path}.`;
}

function floorOf(heatmap: Heatmap, { floors }: Plan, wanted?: number): number {
  const pictured = [...floors.keys()].filter((floor) => floors[floor].picture);
  const named = pictured.filter((floor) => isPictureOf(heatmap, floors[floor].picture?.path ?? ''));
  const [floor = 0, other] = wanted === undefined ? (named.length > 0 ? named : pictured) : [wanted];
  if (other === undefined) return floor;
  throw new InputError(
    `Several floors could be the surveyed one. Give that alone the picture "${heatmap.pictureName ?? 'of the survey'}", or name it with --floor.`,
  );
}

function isPictureOf({ pictureName = '' }: Heatmap, path: string): boolean {
  return basename(path.replaceAll('\\', '/')).toLowerCase() === pictureName.toLowerCase();
}
