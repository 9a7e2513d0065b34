import { zipSync, type Zippable } from 'fflate';
import { counted } from '../../base';
import type { Plan } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { radiosOf } from '../../plan/radios';
import { encodeText } from '../text/encoding';
import { pictureExtension, pictureSize } from '../text/picture-type';
import { openIntentDocument } from './openintent-document';
import { commonBounds, FloorFrame, placesOn } from './openintent-frame';

/** So that the same plan gives the same bytes. */
const FIXED_TIME = new Date(2000, 0, 1);

/** Without pictures, and with walls in metres. The warnings are sentences. */
export function openIntentJson(plan: Plan): { text: string; warnings: string[] } {
  const frame = new FloorFrame(commonBounds(plan));
  const frames = plan.floors.map(() => frame);
  const warnings = lossesOf(plan);
  if (plan.floors.some(({ picture }) => picture))
    warnings.push('JSON holds no pictures. Export a .zip to include them.');
  return { text: openIntentDocument(plan, frames), warnings };
}

/** As other tools exchange it. `pictures` are by the paths that the plan names. */
export function openIntentZip(
  plan: Plan,
  pictures: Map<string, Uint8Array>,
): { bytes: Uint8Array; warnings: string[] } {
  const warnings = lossesOf(plan);
  const members: Zippable = {};
  const common = new FloorFrame(commonBounds(plan));
  const frames = plan.floors.map(({ name, picture }, floor) => {
    if (!picture) return common;
    const { at, widthM, path } = picture;
    const bytes = pictures.get(path);
    const size = bytes && pictureSize(bytes);
    if (!size || placesOn(plan, floor).some(({ x, y }) => x < at.x || y < at.y)) {
      const cause = size ? 'OpenIntent cannot place anything left of it or below it' : 'it could not be read';
      warnings.push(`The picture of floor "${name}" was left out: ${cause}.`);
      return common;
    }
    const member = `images/floor-${floor}.${pictureExtension(bytes)}`;
    members[member] = bytes;
    const depthM = (widthM * size.heightPixels) / size.widthPixels;
    const bounds = { minX: at.x, minY: at.y, maxX: at.x + widthM, maxY: at.y + depthM };
    return new FloorFrame(bounds, { uri: `file://${member}`, ...size });
  });
  const document = encodeText(openIntentDocument(plan, frames));
  return { bytes: zipSync({ 'openintent.json': document, ...members }, { mtime: FIXED_TIME }), warnings };
}

/** What the plan says and OpenIntent cannot. */
function lossesOf(plan: Plan): string[] {
  const { spots, clients, users, requirements, floors, calibration } = plan;
  const bonded = radiosOf(plan).filter(({ radio }) => radio.bond).length;
  const lost = [
    spots.length > 0 && 'spots',
    clients.length > 0 && 'clients',
    users.length > 0 && 'users',
    plan.models.length > 0 && 'models and their prices',
    requirements.length > 0 && 'requirements',
    floors.some(({ zones }) => zones.some(({ weight }) => weight > 0)) && 'zones other than excluded ones',
    BANDS.some((band) => calibration[band].offsetDb || calibration[band].decayDb) &&
      'the calibration of offset and decay',
  ].filter(Boolean);
  return [
    lost.length > 0 && `Left out, since OpenIntent has no place for them: ${lost.join(', ')}.`,
    bonded > 0 &&
      `OpenIntent has no field for "bond", stated for ${counted(bonded, 'radio')}. WILDE reads it back; set it by hand in other tools.`,
  ].filter((warning) => warning !== false);
}
