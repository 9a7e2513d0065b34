import { rounded } from '../../base';
import { isDirectional, patternOf, peakGainDbi } from '../../plan/antennas';
import type { AccessPoint, Plan, Radio } from '../../plan/plan';
import { BAND_NAMES, EXTRAS } from '../openintent-terms';
import { wordFrom } from '../text/safe-names';
import type { FloorFrame } from './openintent-frame';

export function accessPointOf(plan: Plan, accessPoint: AccessPoint, frame: FloorFrame): object {
  const { name, floor, at, heightM, radios } = accessPoint;
  return {
    name,
    floorplan_name: plan.floors[floor].name,
    regulatory_domain: plan.region,
    coordinates: frame.coordinates(at, heightM),
    orientation: orientationOf(radios[0]),
    dot11_radios: radios.map((radio, id) => radioOf(plan, radio, id)),
    antennas: radios.map((radio) => antennaOf(plan, radio)),
  };
}

/** The name that an import gives to the pattern. */
function patternName(key: string): string {
  return wordFrom(key, 'antenna');
}

/** OpenIntent's tilt is positive upward. */
function orientationOf({ antenna }: Radio): { rotation: number; tilt: number } {
  return { rotation: rounded((antenna.directionDeg + 360) % 360, 4), tilt: rounded(-antenna.tiltDeg, 4) };
}

function radioOf(plan: Plan, radio: Radio, id: number): object {
  const { pattern, gainDbi, directionDeg, tiltDeg } = radio.antenna;
  return {
    id,
    radio_function: radio.off ? 'DISABLED' : 'CLIENT_ACCESS',
    band: BAND_NAMES[radio.band],
    channel: radio.channel,
    channel_width: `${radio.widthMhz}_MHz`,
    channel_assignment: radio.locked ? 'MANUAL' : 'AUTOMATIC',
    // The schema's power is that of each chain. A plan knows only the sum.
    mimo_chains: 1,
    transmit_power: rounded(radio.powerDbm, 0),
    transmit_eirp: rounded(radio.powerDbm + peakGainDbi(plan, radio.antenna), 2),
    [EXTRAS]: {
      standard: radio.standard,
      power_dbm: radio.powerDbm,
      bond: radio.bond,
      bssid: radio.bssid,
      other_bssids: radio.otherBssids,
      antenna: { pattern: patternName(pattern), gain_dbi: gainDbi, direction: directionDeg, tilt: tiltDeg },
    },
  };
}

function antennaOf(plan: Plan, radio: Radio): object {
  const directional = isDirectional(patternOf(plan, radio.antenna));
  return {
    vendor: 'generic',
    model: radio.antenna.pattern,
    antenna_type: directional ? 'DIRECTIONAL' : 'OMNIDIRECTIONAL',
    bands: [{ band: BAND_NAMES[radio.band], gain: rounded(peakGainDbi(plan, radio.antenna), 2) }],
    orientation: orientationOf(radio),
  };
}

/** Those read from files. */
export function patternsOf({ antennaFiles, antennaPatterns }: Plan): object[] {
  return antennaFiles.flatMap(({ name }) => {
    const pattern = antennaPatterns.get(name.toLowerCase());
    if (!pattern) return [];
    const [horizontal, vertical] = [pattern.horizontalDb, pattern.verticalDb].map((cut) =>
      cut.map((db) => rounded(db, 2)),
    );
    return [
      {
        name: patternName(name.toLowerCase()),
        gain_dbi: pattern.peakGainDbi,
        horizontal_db: horizontal,
        vertical_db: vertical,
      },
    ];
  });
}
