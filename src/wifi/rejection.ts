import { fromDb } from '../base';
import type { Standard } from '../plan/radio-terms';
import { MHZ_PER_NUMBER } from './bands';
import type { Block } from './blocks';

/** The paper's Table I: rejection in dB by the gap between channel numbers. Wider gaps do not interfere. */
const MEASURED_DB: Partial<Record<Standard, number[]>> = {
  '802.11b': [0, 2.25, 5.25, 9.9, 29.8],
  '802.11g': [0, 3.9, 6.9, 12, 25.5],
};

/**
 * The paper's ν: the share of a sender's power that counts as interference in a receiver's block, from 0 to 1.
 * It is the sender's spectrum that spills over, so its standard picks the row of Table I, or else the mask.
 */
export function rejectionFactor(receiver: Block, sender: Block, senderStandard: Standard): number {
  const row = MEASURED_DB[senderStandard];
  if (!row || receiver.widthMhz > 20) return maskFactor(receiver, sender);
  const gap = Math.round(Math.abs(receiver.centreMhz - sender.centreMhz) / MHZ_PER_NUMBER);
  return fromDb(-(row[gap] ?? Infinity));
}

/** The part of an OFDM sender's transmit mask that falls within a receiver's block. */
function maskFactor(receiver: Block, sender: Block): number {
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
