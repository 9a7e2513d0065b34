import { emptyPlan } from '../../plan/defaults';
import type { Plan } from '../../plan/plan';
import { Findings, type Diagnostic } from '../diagnostic';
import { readDocument } from '../syntax/document';
import { devicesOf, type Analysis } from './analysis';
import { addAllowedChannels } from './channel-rules';
import { addDefinitions, addSettings, checkStandardIsUsed, implyReceiver } from './definitions';
import { addDevices, addModels, warnOfUnplaced } from './devices';
import { linesOutOfReach } from './extents';
import { addFloors } from './floors';
import { addRequirements, addUsers } from './needs';
import { checkPlaces } from './places';
import { checkStep, limitPixels } from './resolution';
import { addShapes } from './shapes';

export interface ParsedPlan {
  /** All that was understood, and within the limits. */
  plan: Plan;
  diagnostics: Diagnostic[];
}

/** Never throws. */
export function parsePlan(text: string): ParsedPlan {
  const { plan, findings } = analyse(text);
  return { plan, diagnostics: findings.list() };
}

export function analyse(text: string): Analysis {
  const findings = new Findings();
  const document = readDocument(text, findings);
  const analysis: Analysis = {
    document,
    findings,
    plan: emptyPlan(),
    floorStatements: [],
    models: new Map(),
    devices: new Map(devicesOf(document).map((device) => [device.head, device])),
    radios: new Map(),
  };
  addSettings(analysis);
  addDefinitions(analysis);
  implyReceiver(analysis);
  addFloors(analysis);
  const refusedLines = linesOutOfReach(analysis);
  addShapes(analysis, refusedLines);
  addModels(analysis);
  addDevices(analysis, refusedLines);
  checkPlaces(analysis);
  warnOfUnplaced(analysis);
  checkStep(analysis, limitPixels(analysis));
  checkStandardIsUsed(analysis);
  addAllowedChannels(analysis);
  addUsers(analysis);
  addRequirements(analysis);
  return analysis;
}
