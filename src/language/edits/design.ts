import { groupBy } from '../../base/statistics';
import { accessPointLines, modelLines } from '../print/devices';
import { receiverLine, requirementLine, usersLine } from '../print/print-plan';
import type { Change } from './additions';
import { setChannels } from './channels';
import { TOLERANCE_M, type Draft } from './draft';
import { addParagraphToHead, addSetting, addToEnd, addToFloor } from './placement';

export function design(draft: Draft, { removed, added, channels, assumed }: Change<'design'>): void {
  const { model, receiver, requirement, capacity } = assumed;
  const plan = { ...draft.plan, models: [...draft.plan.models, ...(model ? [model] : [])] };
  if (receiver) addSetting(draft, receiverLine(receiver));
  if (model) addParagraphToHead(draft, modelLines(plan, model));
  draft.removeWithRadios(removed);
  setChannels(draft, { channels });
  for (const [floor, accessPoints] of groupBy(added, ({ floor }) => floor)) {
    const lines = accessPoints.flatMap((accessPoint) => accessPointLines(plan, accessPoint, TOLERANCE_M));
    addToFloor(draft, floor, 'ap', lines);
  }
  const required = [requirement ?? [], capacity ?? []].flat();
  if (required.length > 0) addToEnd(draft, required.map(requirementLine));
}

export function addUsers(draft: Draft, users: Change<'addUsers'>): void {
  addToEnd(draft, [usersLine(users)]);
}
