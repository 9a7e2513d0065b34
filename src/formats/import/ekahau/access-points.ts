import { rounded } from '../../../base';
import { DEFAULTS, ISOTROPIC } from '../../../plan/defaults';
import type { Antenna, AntennaPattern } from '../../../plan/plan';
import { STANDARDS, type Standard } from '../../../plan/radio-terms';
import { bssidsOf, setBssids } from '../../../plan/radios';
import { belowPeak, everyDegree, type Sample } from '../../antenna/msi';
import type { FloorBuilder } from '../floor-builder';
import { clamped, type ImportDraft, type ImportedRadio } from '../import-draft';
import { addressOf, type Json } from '../json';
import { BANDS_BY_NAME, type Project } from './project';
import type { FloorsById } from './storeys';
import { tuningOf } from './tuning';

export function addAccessPoints(project: Project, floors: FloorsById, draft: ImportDraft): void {
  const byName = new Intl.Collator('en', { numeric: true });
  const accessPoints = project
    .table('accessPoints')
    .toSorted((a, b) => byName.compare(a.text('name') ?? '', b.text('name') ?? ''));
  for (const accessPoint of accessPoints) {
    const location = accessPoint.at('location');
    const storey = floors.get(location.text('floorPlanId') ?? '');
    const point = location.at('coord').point();
    const measured = project.referringTo(accessPoint, 'measuredRadios', 'accessPointId');
    const neighbour = accessPoint.flag('mine') === false;
    if (!storey || !point) {
      draft.leftOut.add(
        neighbour && measured.length > 0
          ? 'neighbour(s) not placed on a floor, except for any readings'
          : 'access point(s) not placed on a floor',
      );
      continue;
    }
    const { builder } = storey;
    const simulated = project.referringTo(accessPoint, 'simulatedRadios', 'accessPointId');
    const planned = simulated
      .filter((radio) => isWifi(radio, draft))
      .sort((a, b) => (a.number('accessPointIndex') ?? 0) - (b.number('accessPointIndex') ?? 0));
    const radios = withMeasured(
      planned.map((radio) => simulatedRadio(project, radio, builder)),
      measuredRadios(project, measured, draft),
      draft,
    );
    if (radios.length === 0) {
      draft.leftOut.add('access point(s) with no Wi-Fi radio');
      continue;
    }
    if (planned.length === 0)
      draft.doubts.add(
        `surveyed access point(s) had no known height, and got ${DEFAULTS.accessPointHeightM} m.`,
      );
    const device = {
      floor: builder.index,
      at: builder.place(storey.metres(point)),
      heightM: planned[0]?.number('antennaHeight') ?? DEFAULTS.accessPointHeightM,
      neighbour,
    };
    draft.addAccessPoint(accessPoint.text('name'), device, radios);
  }
}

function isWifi(radio: Json, draft: ImportDraft): boolean {
  const technology = radio.text('radioTechnology') ?? 'IEEE802_11';
  if (technology === 'BLUETOOTH') draft.leftOut.add('Bluetooth radio(s)');
  else if (technology !== 'IEEE802_11') draft.leftOut.add('radio(s) for other than Wi-Fi');
  else return true;
  return false;
}

function newestStandard(technologies: (string | undefined)[]): Standard {
  return (
    STANDARDS.findLast((standard) => technologies.includes(standard.slice(6).toUpperCase())) ?? '802.11ax'
  );
}

function simulatedRadio(project: Project, radio: Json, builder: FloorBuilder): ImportedRadio {
  const { draft } = builder;
  const type = project.record('antennaTypes', radio.text('antennaTypeId'));
  // Ekahau's power is that of all chains together, as in a plan.
  const powerDbm = radio.number('transmitPower');
  if (powerDbm === undefined)
    draft.doubts.add(`radio(s) came without a power, and got ${DEFAULTS.powerDbm} dBm.`);
  return {
    ...tuningOf(radio, draft, BANDS_BY_NAME.get(type.text('frequencyBand'))),
    standard: newestStandard([radio.text('technology')]),
    powerDbm: rounded(powerDbm ?? DEFAULTS.powerDbm, 1),
    locked: false,
    ...(radio.flag('enabled') === false && { off: true }),
    antenna: antennaOf(radio, type, builder),
  };
}

function antennaOf(radio: Json, type: Json, builder: FloorBuilder): Antenna {
  const { draft } = builder;
  const pattern = patternOfType(type);
  if (!pattern) draft.doubts.add('radio(s) came without an antenna pattern, and got an isotropic one.');
  const [mounting, usual] = [radio.text('antennaMounting'), type.text('defaultMounting')];
  if (pattern && mounting && usual && mounting !== usual) {
    draft.doubts.add(
      'antenna(s) kept the usual pose of the model, though mounted otherwise. Check direction and tilt.',
    );
  }
  if (pattern && type.number('defaultTiltAngle')) {
    draft.doubts.add('antenna(s) had a default tilt in Ekahau, which was not applied. Check the tilt.');
  }
  return {
    pattern: pattern ? draft.addAntenna(type.text('name') ?? '', pattern) : ISOTROPIC.pattern,
    directionDeg: builder.direction(radio.number('antennaDirection') ?? 0),
    // Ekahau's tilt is positive upward.
    tiltDeg: -(radio.number('antennaTilt') ?? 0),
  };
}

/** A measured radio gives its channel and addresses to a simulated one of its band, or else is a radio of its own. */
function withMeasured(
  simulated: ImportedRadio[],
  measured: ImportedRadio[],
  draft: ImportDraft,
): ImportedRadio[] {
  const free = new Set(simulated);
  const added = measured.filter((radio) => {
    const inBand = [...free].filter(({ band }) => band === radio.band);
    const twin =
      inBand.find(({ channel }) => channel === radio.channel) ??
      inBand.find(({ off }) => !off) ??
      inBand.at(0);
    if (!twin) return true;
    free.delete(twin);
    // A radio that a survey heard is not off.
    delete twin.off;
    setBssids(twin, bssidsOf(radio));
    const { channel, widthMhz, bond } = radio;
    if (channel === undefined) return false;
    if (channel !== twin.channel || widthMhz !== twin.widthMhz)
      draft.doubts.add('simulated radio(s) took the channel and width that a survey measured.');
    Object.assign(twin, { channel, widthMhz, bond });
    return false;
  });
  draft.doubts.add(
    `surveyed radio(s) had no known power or antenna, and got ${DEFAULTS.powerDbm} dBm, isotropic.`,
    added.length,
  );
  return [...simulated, ...added];
}

/** Of an access point that a survey found. Each network name has a measurement of its own; one radio sends them all. */
function measuredRadios(project: Project, measured: Json[], draft: ImportDraft): ImportedRadio[] {
  const radios = measured.flatMap((record): ImportedRadio[] => {
    const networks = project.measurementsOf(record);
    const [measurement] = networks;
    if (!measurement) return [];
    const radio: ImportedRadio = {
      ...tuningOf(measurement, draft),
      standard: newestStandard(measurement.texts('technologies')),
      powerDbm: DEFAULTS.powerDbm,
      locked: false,
      antenna: { ...ISOTROPIC },
    };
    const addresses = networks.flatMap((network) => network.text('mac') ?? []);
    setBssids(radio, [...new Set(addresses.map((mac) => addressOf(mac) ?? mac))]);
    return [radio];
  });
  return radios.sort((a, b) => a.band.localeCompare(b.band));
}

/**
 * Ekahau lists gains in dBi. `alignmentAngle` is where in a table the horizon ahead lies: 0 for a patch, and 90
 * for a ceiling antenna, whose elevation table starts straight down and so counts upward.
 */
function patternOfType(type: Json): AntennaPattern | undefined {
  const horizontal = gainsOf(type.at('hplane'), 1);
  const vertical = gainsOf(type.at('eplane'), -1);
  if (!horizontal || !vertical) return undefined;
  const peakGainDbi = Math.max(...horizontal, ...vertical);
  return { peakGainDbi, horizontalDb: belowPeak(horizontal), verticalDb: belowPeak(vertical) };
}

function gainsOf(plane: Json, sense: 1 | -1): number[] | undefined {
  const aheadDeg = plane.number('alignmentAngle') ?? 0;
  const samples = plane.list('gains').flatMap((sample): Sample[] => {
    const [angle, gain] = [sample.number('angle'), sample.number('gain')];
    return angle === undefined || gain === undefined
      ? []
      : [{ degrees: sense * (angle - aheadDeg), db: clamped(gain, -100, 50) }];
  });
  return samples.length > 0 ? everyDegree(samples) : undefined;
}
