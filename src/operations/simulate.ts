import { rounded } from '../base';
import type { BandFigures, UserFigures } from '../evaluation';
import { CEILING_METRICS } from '../plan/defaults';
import { pixelsOf } from '../plan/grid-extent';
import type { Radio } from '../plan/plan';
import { simulationText } from '../present/wording/simulation';
import type { Needs } from '../runtime/session';
import type { Unusable } from '../survey';
import { simulationOf, type BandResult, type RequirementResult, type Simulation } from './figures';
import { assumptions, diagnosticsJson } from './notes';
import type { Operation } from './operation';
import { COMMON } from './options';
import type * as Json from './published';
import type { SimulateInput, SimulateResult } from './published';

export const simulate: Operation<SimulateInput & Needs, Simulation, SimulateResult> = {
  options: { carrierSense: COMMON.carrierSense, uplink: COMMON.uplink },
  run: simulationOf,
  answer(simulation, session) {
    const notes = assumptions(session, simulation.measured);
    return {
      notes,
      lines: simulationText(simulation),
      json: { ...figuresJson(simulation), diagnostics: diagnosticsJson(session, notes) },
    };
  },
};

export function figuresJson(simulation: Simulation): Json.Figures {
  const { floors, bands, requirements, users, groups, survey, measured, timing } = simulation;
  return {
    floors: floors.map(floorJson),
    bands: bands.map((band) => ({
      band: band.band,
      criterion: band.criterion,
      ...areaJson(band),
      radios: band.radios.map((radio) => ({
        ...settingsJson(radio),
        floor: floors[radio.floor].name,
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
    timing: {
      preprocessMs: rounded(timing.preprocessMs, 1),
      propagateMs: rounded(timing.propagateMs, 1),
      searchMs: rounded(timing.searchMs, 1),
    },
  };
}

export function settingsJson(
  radio: Pick<Radio, 'name' | 'channel' | 'bond' | 'powerDbm' | 'locked'> & { widthMhz: number },
): Json.RadioSettings {
  const { name, channel = null, widthMhz: width, bond, powerDbm: power, locked } = radio;
  return { name, channel, width, bond, power, locked };
}

export function areaJson(band: BandFigures & Pick<BandResult, 'uplinkBelow10'>): Json.AreaFigures {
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

export function usersJson({
  users,
  short,
  unserved,
  typicalMbps,
  totalMbps,
  isRough,
}: UserFigures): Json.UserFigures {
  return { count: users, short, unserved, typicalMbps, totalMbps, rough: isRough };
}

export function requirementJson({
  requirement,
  band,
  passed,
  achieved,
  failingAreaM2,
  marginDb,
  expected,
  isAtRisk = false,
  floorName,
}: RequirementResult): Json.RequirementFigures {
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
    floor: floorName ?? null,
    failingArea: failingAreaM2,
    marginDb: marginDb ?? null,
    expected: expected ?? null,
    atRisk: isAtRisk,
  };
}

export function unusableJson({ reason, count, places }: Unusable): Json.UnusableRows {
  return { reason, count, places: places.map(({ file, line = 0 }) => ({ file, line: line + 1 })) };
}

/** Of several grids, `step` and `pixels` are those of the one that covers most. */
function floorJson({ name, grids }: Simulation['floors'][number]): Json.Figures['floors'][number] {
  const all = grids
    .toSorted((a, b) => b.stepM ** 2 * pixelsOf(b) - a.stepM ** 2 * pixelsOf(a))
    .map(({ stepM, columns, rows }): Json.Grid => ({ step: stepM, pixels: [columns, rows] }));
  return { name, ...(all.at(0) ?? { step: 0, pixels: [0, 0] }), ...(all.length > 1 && { grids: all }) };
}
