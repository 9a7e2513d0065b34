import { builtInPatterns } from './antennas';
import { noDevices, noShapes } from './contents';
import { builtInMaterials } from './materials';
import type { Antenna, Floor, Plan, Radio, Receiver, Requirement } from './plan';
import { perBand, type Band, type Standard } from './radio-terms';

export const DEFAULTS = {
  accessPointHeightM: 2.5,
  receiverHeightM: 1,
  powerDbm: 17,
  clientPowerDbm: 15,
  floorName: 'Ground',
  floorHeightM: 3,
  slabLossDb: { '2.4GHz': 15, '5GHz': 18, '6GHz': 21 },
  stepM: 0.1,
  /** What is required for users where the plan does not say. */
  mostAirtime: 0.8,
  mostUsers: 50,
} as const;

/** Most access points refuse further devices from about here. */
export const MOST_USERS_OF_A_RADIO = 128;

export const ISOTROPIC: Antenna = { pattern: 'isotropic', directionDeg: 0, tiltDeg: 0 };

/** docs/surveys.md says where these come from. */
export const RECEIVER_LOSSES_DB = { phone: 10, laptop: 6, ideal: 0 } as const;
export const PHONE: Receiver = { kind: 'phone', lossDb: RECEIVER_LOSSES_DB.phone, streams: 1 };

/** The requirements that depend on levels alone, and so have a margin in dB. */
export const LEVEL_METRICS: readonly Requirement['metric'][] = ['signal', 'second-signal', 'snr'];

/** The requirements that depend on the users. */
export const LOAD_METRICS: readonly Requirement['metric'][] = ['throughput', 'airtime', 'users'];
/** The requirements whose threshold is the most that is allowed, and which have no `share`. */
export const CEILING_METRICS: readonly Requirement['metric'][] = ['jammed', 'airtime', 'users'];
/** Those of them whose threshold is a share. */
export const SHARE_METRICS: readonly Requirement['metric'][] = ['jammed', 'airtime'];

/** What `radio BAND` alone means, before it has a name. */
export function plainRadio(band: Band, standard: Standard): Radio {
  const { powerDbm } = DEFAULTS;
  return { name: '', line: -1, band, standard, widthMhz: 20, powerDbm, locked: false, antenna: ISOTROPIC };
}

export function emptyFloor(name: string = DEFAULTS.floorName, line = -1): Floor {
  const slabLossDb = { ...DEFAULTS.slabLossDb };
  return { name, line, heightM: DEFAULTS.floorHeightM, slabLossDb, ...noShapes() };
}

/** The plan of an empty text. */
export function emptyPlan(): Plan {
  return {
    units: 'm',
    standard: '802.11ax',
    allowedChannels: {},
    rangedChannels: {},
    dfs: 'allow',
    receiver: { ...PHONE, isImplied: true },
    noiseDbm: -92,
    carrierSenseDbm: -82,
    materials: builtInMaterials(),
    calibration: perBand(() => ({ offsetDb: 0, decayDb: 0 })),
    antennaFiles: [],
    antennaPatterns: builtInPatterns(),
    surveys: [],
    models: [],
    floors: [emptyFloor()],
    ...noDevices(),
    unplaced: [],
    users: [],
    requirements: [],
  };
}
