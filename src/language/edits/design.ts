import { groupBy } from '../../base';
import { DEFAULTS } from '../../plan/defaults';
import type { Requirement } from '../../plan/plan';
import { BANDS } from '../../plan/radio-terms';
import { accessPointLines, modelLines } from '../print/devices';
import { requirementLine, usersLine } from '../print/print-plan';
import { stateReceiver } from './additions';
import { TOLERANCE_M, type Change, type EditWriter } from './edit-writer';
import { addParagraphToHead, addToEnd, addToFloor } from './placement';
import { setChannels } from './radios';

export function design(writer: EditWriter, { removed, added, channels, assumed }: Change<'design'>): void {
  const { model, requirements } = assumed;
  const plan = { ...writer.plan, models: [...writer.plan.models, ...(model ? [model] : [])] };
  if (requirements.length > 0) stateReceiver(writer);
  if (model) addParagraphToHead(writer, modelLines(plan, model));
  writer.removeWithRadios(removed);
  setChannels(writer, { channels });
  for (const [floor, accessPoints] of groupBy(added, ({ floor }) => floor)) {
    const lines = accessPoints.flatMap((accessPoint) => accessPointLines(plan, accessPoint, TOLERANCE_M));
    addToFloor(writer, floor, 'ap', lines);
  }
  if (requirements.length > 0) addToEnd(writer, requirements.map(requirementLine));
}

/**
 * With what must hold for them, unless the plan says that already. Spare airtime is asked for at 5 GHz alone where
 * that is their band: once a survey counts the neighbours as always sending, no channel at 2.4 GHz has any.
 */
export function addUsers(writer: EditWriter, users: Change<'addUsers'>): void {
  const { requirements, models } = writer.plan;
  const topBands = models.map(({ radios }) =>
    BANDS.findLast((band) => radios.some((radio) => radio.band === band && !radio.off)),
  );
  const isAt5 =
    topBands.every((band) => band === '5GHz') && requirements.every(({ band }) => band === '5GHz');
  const band = isAt5 ? '5GHz' : undefined;
  const needs: Requirement[] = [
    { metric: 'throughput', threshold: users.demandMbps, share: 0.95, line: -1 },
    { metric: 'airtime', threshold: DEFAULTS.mostAirtime, share: 1, band, line: -1 },
  ];
  const isStated = requirements.some(({ metric }) => metric === 'throughput' || metric === 'airtime');
  addToEnd(writer, [usersLine(users), ...(isStated ? [] : needs.map(requirementLine))]);
}
