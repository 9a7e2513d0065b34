import { zipSync } from 'fflate';
import { encode } from 'fast-png';

export const PICTURE = encode({ width: 40, height: 20, channels: 1, data: new Uint8Array(800) });

export function zipOf(members: Record<string, unknown>) {
  const bytesOf = (content: unknown) =>
    content instanceof Uint8Array ? content : Buffer.from(JSON.stringify(content));
  return zipSync(
    Object.fromEntries(Object.entries(members).map(([name, content]) => [name, bytesOf(content)])),
  );
}

export function esx(tables: Record<string, unknown>, folder = '', others: Record<string, unknown> = {}) {
  const members = Object.entries(tables).map(([name, records]) => [
    `${folder}${name}.json`,
    { [name]: records },
  ]);
  return zipOf({ ...Object.fromEntries(members), [`${folder}image-picture`]: PICTURE, ...others });
}

export const on = (floorPlanId: string, x: number, y: number) => ({ floorPlanId, coord: { x, y } });
export const perMetre = (two: number, five: number, six: number) =>
  Object.entries({ SIX: six, TWO: two, FIVE: five }).map(([band, attenuationFactor]) => ({
    band,
    attenuationFactor,
  }));

const square = (x: number, y: number, size: number) => [
  { x, y },
  { x: x + size, y },
  { x: x + size, y: y + size },
  { x, y: y + size },
];
const plane = (alignmentAngle: number, gains: number[]) => ({
  alignmentAngle,
  gains: gains.map((gain, step) => ({ angle: step * 90, gain })),
});
const radio = { accessPointId: 'a', radioTechnology: 'IEEE802_11', enabled: true, antennaHeight: 2.8 };

/** One floor of 40 x 20 m at 0.1 m a unit, in the newest schema. */
export const TABLES = {
  project: { name: 'Depot' },
  floorPlans: [{ id: 'f', name: 'Hall', width: 400, height: 200, metersPerUnit: 0.1, imageId: 'picture' }],
  wallTypes: [
    { id: 'brick', name: '4) Wall, Brick', thickness: 0.25, propagationProperties: perMetre(40, 48, 60) },
    {
      id: 'door',
      name: 'Tür',
      key: 'SolidWoodDoor',
      thickness: 0.04,
      propagationProperties: perMetre(100, 100, 100),
    },
  ],
  wallPoints: [on('f', 100, 50), on('f', 300, 50), on('f', 310, 50)].map((location, id) => ({
    id: `p${id}`,
    location,
  })),
  wallSegments: [
    { wallPoints: ['p0', 'p1'], wallTypeId: 'brick' },
    { wallPoints: ['p1', 'p2'], wallTypeId: 'door' },
  ],
  accessPoints: [{ id: 'a', name: 'Dock', mine: true, location: on('f', 50, 150) }],
  simulatedRadios: [
    {
      ...radio,
      accessPointIndex: 1,
      technology: 'AC',
      transmitPower: 13.9794,
      antennaTypeId: 'ceiling',
      antennaDirection: 90,
      antennaTilt: -20,
      channelByCenterFrequencyDefinedNarrowChannels: [5180, 5200],
    },
    { ...radio, accessPointIndex: 2, radioTechnology: 'BLUETOOTH' },
    { ...radio, accessPointIndex: 3, enabled: false },
  ],
  antennaTypes: [
    {
      id: 'ceiling',
      name: 'Acme 5GHz',
      frequencyBand: 'FIVE',
      hplane: plane(0, [1, 0, 1, 1]),
      eplane: plane(90, [5, 1, -15, 1]),
    },
  ],
  areas: [{ floorPlanId: 'f', name: 'Work', area: square(0, 0, 200), requirementId: 'r' }],
  exclusionAreas: [{ floorPlanId: 'f', name: 'Shaft', area: square(10, 10, 20) }],
  attenuationAreas: [{ floorPlanId: 'f', attenuationAreaTypeId: 'racks', area: square(100, 100, 50) }],
  attenuationAreaTypes: [{ id: 'racks', name: 'Racks', propagationProperties: perMetre(1, 2, 3) }],
  requirements: [{ id: 'r', criteria: [{ type: 'SIGNAL_STRENGTH', frequencyBand: 'FIVE', value: -67 }] }],
};
