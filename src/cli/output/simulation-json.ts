// The JSON is a released interface: add fields, but never rename or drop one. Lines count from 1.
import type { BandResult, RequirementResult, Simulation } from '../../engine';
import { pixelsOf } from '../../plan/grid-extent';
import { CEILING_METRICS } from '../../plan/defaults';
import type { UserFigures } from '../../service';
import type { Unusable } from '../../survey';

/** `extra` gives further fields for each band. */
export function simulationJson(
  { floors, bands, requirements, users, groups, survey, measured, timing }: Simulation,
  extra: (index: number) => object = () => ({}),
): object {
  return {
    floors: floors.map(floorJson),
    bands: bands.map((band, index) => ({
      band: band.band,
      criterion: band.criterion,
      ...figuresJson(band),
      ...extra(index),
      radios: band.radios.map((radio) => ({
        name: radio.name,
        floor: floors[radio.floor].name,
        channel: radio.channel ?? null,
        width: radio.widthMhz,
        bond: radio.bond,
        power: radio.powerDbm,
        locked: radio.locked,
        servedArea: radio.servedAreaM2,
        jammedArea: radio.jammedAreaM2,
        jamsOthersArea: radio.jamsOthersM2,
        worstJammer: radio.worstJammer?.name ?? null,
        users: radio.users,
        airtime: radio.airtime,
      })),
      clients: band.clients.map((client) => ({
        name: client.name,
        server: client.server ?? null,
        signalDbm: client.signalDbm,
        downlinkSinrDb: client.downlinkSinrDb,
        downlinkMbps: client.downlinkMbps,
        uplinkSinrDb: client.uplinkSinrDb,
        uplinkMbps: client.uplinkMbps,
        demandMbps: client.demandMbps ?? null,
        throughputMbps: client.throughputMbps,
      })),
    })),
    users: users && {
      ...usersJson(users),
      groups: groups.map((group) => ({
        line: group.line + 1,
        zone: group.zone ?? null,
        band: group.band ?? null,
        demandMbps: group.demandMbps ?? null,
        ...usersJson(group),
      })),
    },
    requirements: requirements.map(requirementJson),
    survey: survey && {
      ...survey.overall,
      bands: survey.bands,
      radios: survey.radios,
      unusable: survey.unusable.map(unusableJson),
    },
    measured: measured && {
      anchored: measured.bands,
      radios: measured.radios.map(({ radio, state, surveyedDbm = null }) => ({ radio, state, surveyedDbm })),
      neighbours: measured.neighbours,
      notes: measured.notes,
    },
    timing: Object.fromEntries(Object.entries(timing).map(([name, ms]) => [name, Math.round(10 * ms) / 10])),
  };
}

export function figuresJson(band: BandResult): object {
  return {
    area: band.areaM2,
    jammed: band.jammed,
    sinrAbove10: band.sinrAbove10,
    referenceCost: band.referenceCost,
    throughputLoss: band.throughputLoss,
    uncovered: band.uncovered,
    meanRateMbps: band.meanRateMbps,
    uplinkBelow10: band.uplinkBelow10,
  };
}

function usersJson({ users, short, unserved, typicalMbps, totalMbps, isRough }: UserFigures): object {
  return { count: users, short, unserved, typicalMbps, totalMbps, rough: isRough };
}

export function requirementJson({
  requirement,
  band,
  passed,
  achieved,
  failingAreaM2,
  marginDb,
}: RequirementResult): object {
  const { line, metric, threshold, share, zone } = requirement;
  return {
    line: line + 1,
    metric,
    threshold,
    over: CEILING_METRICS.includes(metric) ? null : share,
    zone: zone ?? null,
    band: band ?? null,
    passed,
    achieved,
    failingArea: failingAreaM2,
    marginDb: marginDb ?? null,
  };
}

export function unusableJson({ reason, count, places }: Unusable): object {
  return { reason, count, places: places.map(({ file, line = 0 }) => ({ file, line: line + 1 })) };
}

/** Of several grids, `step` and `pixels` are those of the one that covers most. */
function floorJson({ name, grids }: Simulation['floors'][number]): object {
  const all = grids
    .toSorted((a, b) => b.stepM ** 2 * pixelsOf(b) - a.stepM ** 2 * pixelsOf(a))
    .map(({ stepM, columns, rows }) => ({ step: stepM, pixels: [columns, rows] }));
  return { name, ...(all.at(0) ?? { step: 0, pixels: [0, 0] }), ...(all.length > 1 && { grids: all }) };
}
