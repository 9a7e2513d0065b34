import { fromDb } from '../base/decibels';
import type { Band, Standard } from '../plan/radio-terms';
import { MHZ_PER_NUMBER } from './bands';
import type { Block } from './blocks';

/** The paper's Table I: rejection in dB by the gap between channel numbers. Wider gaps do not interfere. */
const DSSS_REJECTION_DB = [0, 2.25, 5.25, 9.9, 29.8];
const OFDM_REJECTION_DB = [0, 3.9, 6.9, 12, 25.5];

/**
 * The paper's ν: the share of a sender's power that counts as interference in a receiver's block, from 0 to 1.
 * The sender's standard picks the row of Table I, since it is the sender's spectrum that spills over.
 */
export function rejectionFactor(
  band: Band,
  receiver: Block,
  sender: Block,
  senderStandard: Standard,
): number {
  if (band !== '2.4GHz' || receiver.widthMhz > 20 || sender.widthMhz > 20)
    return maskFactor(receiver, sender);
  const row = senderStandard === '802.11b' ? DSSS_REJECTION_DB : OFDM_REJECTION_DB;
  const gap = Math.round(Math.abs(receiver.centreMhz - sender.centreMhz) / MHZ_PER_NUMBER);
  return fromDb(-(row[gap] ?? Infinity));
}

/** The part of an OFDM sender's transmit mask that falls within a receiver's block. */
export function maskFactor(receiver: Block, sender: Block): number {
  const offsetMhz = Math.abs(receiver.centreMhz - sender.centreMhz);
  const [halfReceiver, halfSender] = [receiver.widthMhz / 2, sender.widthMhz / 2];
  const caught =
    maskPower(sender.widthMhz, offsetMhz + halfReceiver) -
    maskPower(sender.widthMhz, offsetMhz - halfReceiver);
  return Math.min(1, caught / (2 * maskPower(sender.widthMhz, halfSender)));
}

/** The corners of the OFDM transmit mask: MHz from the centre, and dB below the peak. Nothing is sent beyond. */
function maskCorners(widthMhz: number): [number, number][] {
  return [
    [0, 0],
    [widthMhz / 2 - 1, 0],
    [widthMhz / 2 + 1, -20],
    [widthMhz, -28],
    [widthMhz * 1.5, -40],
  ];
}

/** The integral of the mask from its centre to a signed offset. Between corners it is straight in dB. */
function maskPower(widthMhz: number, offsetMhz: number): number {
  const corners = maskCorners(widthMhz);
  let power = 0;
  for (let index = 1; index < corners.length; index++) {
    const [[fromMhz, fromLevelDb], [toMhz, toLevelDb]] = [corners[index - 1], corners[index]];
    const spanMhz = Math.min(Math.abs(offsetMhz), toMhz) - fromMhz;
    if (spanMhz <= 0) break;
    const decayPerMhz = (((fromLevelDb - toLevelDb) / 10) * Math.LN10) / (toMhz - fromMhz);
    power +=
      fromDb(fromLevelDb) * (decayPerMhz ? -Math.expm1(-decayPerMhz * spanMhz) / decayPerMhz : spanMhz);
  }
  return Math.sign(offsetMhz) * power;
}
