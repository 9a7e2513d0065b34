import type { HeardRadio } from './measurements';
import type { AccessPoint, Model, Plan, Radio } from './plan';
import { BANDS, type Band, type WidthMhz } from './radio-terms';

export interface PlacedRadio {
  radio: Radio;
  accessPoint: AccessPoint;
  /** An index into `Plan.accessPoints`. */
  accessPointIndex: number;
}

/** Ours and the neighbours', in the order of the plan, with those that are off. */
export function installedRadios(plan: Plan): PlacedRadio[] {
  return plan.accessPoints.flatMap((accessPoint, accessPointIndex) =>
    accessPoint.radios.map((radio) => ({ radio, accessPoint, accessPointIndex })),
  );
}

/** Those that are on. */
export function radiosOf(plan: Plan, band?: Band): PlacedRadio[] {
  return installedRadios(plan).filter(({ radio }) => !radio.off && radio.band === (band ?? radio.band));
}

export function ourAccessPoints({ accessPoints }: Plan): AccessPoint[] {
  return accessPoints.filter(({ neighbour }) => !neighbour);
}

/** In any letter case. */
export function modelNamed({ models }: Pick<Plan, 'models'>, name?: string): Model | undefined {
  return models.find((model) => model.name.toLowerCase() === name?.toLowerCase());
}

/** Without the neighbours'. */
export function ourRadios(plan: Plan, band?: Band): Radio[] {
  return radiosOf(plan, band).flatMap(({ radio, accessPoint }) => (accessPoint.neighbour ? [] : radio));
}

/** The neighbours' radios that have no place, and are known from a survey. */
export function heardRadios({ measurements }: Plan, band?: Band): HeardRadio[] {
  return measurements?.neighbours.filter(({ radio }) => radio.band === (band ?? radio.band)) ?? [];
}

/** With a place or without. */
export function hasNeighbours(plan: Plan, band?: Band): boolean {
  return (
    heardRadios(plan, band).length > 0 ||
    radiosOf(plan, band).some(({ accessPoint }) => accessPoint.neighbour)
  );
}

/** The bands in which we have a radio of our own. */
export function servedBands(plan: Plan): Band[] {
  return BANDS.filter((band) => ourRadios(plan, band).length > 0);
}

/** At another width, a radio has yet to be given its block. */
export function withWidth(radio: Radio, widthMhz: WidthMhz): Radio {
  return { ...radio, widthMhz, channel: undefined, bond: undefined };
}

/** All the addresses by which a survey may name a radio. */
export function bssidsOf({ bssid, otherBssids = [] }: Pick<Radio, 'bssid' | 'otherBssids'>): string[] {
  return bssid === undefined ? [] : [bssid, ...otherBssids];
}

export function setBssids(radio: Pick<Radio, 'bssid' | 'otherBssids'>, [first, ...others]: string[]): void {
  delete radio.bssid;
  delete radio.otherBssids;
  if (first !== undefined) radio.bssid = first;
  if (others.length > 0) radio.otherBssids = others;
}

/** For what needs no place: names, radios and their options. */
export function withUnplaced(plan: Plan): Plan {
  return { ...plan, accessPoints: [...plan.accessPoints, ...plan.unplaced] };
}

/** Whether a plan says who uses the network. Clients alone do not: they may be there for their links. */
export function hasUsers({ users, clients }: Plan): boolean {
  return users.length > 0 || clients.some(({ demandMbps }) => demandMbps !== undefined);
}
