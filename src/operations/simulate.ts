import { simulationText } from '../present/wording/simulation';
import type { Needs } from '../runtime/session';
import { simulate as simulated } from './figures/simulate';
import type { SimulateInput } from './json/inputs';
import type { SimulateResult } from './json/outputs';
import { figuresJson } from './json/simulation';
import { assumptions, diagnosticsJson } from './notes';
import type { Operation } from './operation';
import { COMMON } from './options';
import type { Simulation } from './results';

export const simulate: Operation<SimulateInput & Needs, Simulation, SimulateResult> = {
  options: { carrierSense: COMMON.carrierSense, uplink: COMMON.uplink },
  run: simulated,
  answer(simulation, session) {
    const notes = assumptions(session, simulation.measured);
    return {
      notes,
      lines: simulationText(simulation),
      json: { ...figuresJson(simulation), diagnostics: diagnosticsJson(session, notes) },
    };
  },
};
