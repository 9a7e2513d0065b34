// Why a design fails a requirement, and what would help.
import { counted, rounded } from '../../base';
import type { Plan } from '../../plan/plan';
import { hasNeighbours } from '../../plan/radios';
import type { GapReason } from '../../search';
import { formatArea, formatNumber } from '../format';

const FIXED_TEXTS = {
  'too-near':
    'The access points that it needs would hang too near each other. Ask for less, or take a stronger model.',
  'no-users': 'It is about no users. Add a "users" line, or name another zone or band.',
  'no-area': 'It is about no served area.',
  'untuned-neighbour': 'A neighbour has no channel, so interference cannot be judged. Give it one.',
  'too-few': 'It takes more access points.',
  'too-few-or-interference': 'It takes more access points, or less interference.',
  interference:
    'Interference is the cause, and more access points add to it. Allow more channels, use narrower ones, or ask for less.',
  'too-few-spots': 'The spots alone cannot carry it. Allow other places, try another width, or ask for less.',
  'no-free-place':
    'There is no free place near enough to take users off that radio. Allow more places, or more users on a radio.',
  'no-demand': 'A device without a demand keeps its channel busy all the time. Give each a "demand".',
};

const mbps = (value: number): string => `${Math.floor(value).toLocaleString('en')} Mb/s`;
const instead = (levelDbm?: number): string =>
  levelDbm === undefined ? '' : `, so the design aims at ${formatNumber(levelDbm)} dBm instead`;

export function gapReasonText(plan: Plan, reason: GapReason): string {
  switch (reason.kind) {
    case 'too-many-users':
      return `At ${reason.mostOnRadio} a radio, all the access points that there is room for would take at most ${counted(reason.mostCount, 'user')}, and not ${reason.count.toLocaleString('en')}. Check the number.`;
    case 'link-too-slow':
      return `A device is on one radio, which carries at most ${mbps(reason.mostMbps)}, so none can get ${mbps(reason.askedMbps)}. Give the model a wider channel or the receiver more streams, or ask for less.`;
    case 'too-much-demand':
      return `The users ask for ${mbps(reason.askedMbps)} together, and all the access points that there is room for would carry at most ${mbps(reason.mostMbps)}. Give the model a wider channel, or ask for less.`;
    case 'no-radio-for-users':
      return reason.band
        ? `The model has no radio for the users at ${reason.band}. Add one, or name another model.`
        : 'Only half of the users have 6 GHz. Give the model a 5 GHz radio, or add "band 6GHz" to them.';
    case 'rate-too-high':
      return `The model's radio sends at most ${rounded(reason.topMbps, 1)} Mb/s${instead(reason.insteadDbm)}. Give it a wider channel, or ask for less.`;
    case 'level-too-high':
      return `One access point gives that level to only about ${formatArea(reason.reachM2, plan.units, 'whole')}${instead(reason.insteadDbm)}. Ask for less, or take a stronger model.`;
    case 'out-of-reach':
      return `No place where an access point may hang reaches all of it: at most ${rounded(100 * reason.mostShare, 1)}%${plan.floors.length > 1 ? ' of one floor' : ''} can be served. Ask for less, exclude what needs no service, or allow a place nearer.`;
    case 'no-radio':
      return `The model "${reason.model}" has no radio at ${reason.band}. Add one, or name another model.`;
    case 'taking-turns':
      return `More access points do not help: they only take turns with each other${hasNeighbours(plan) ? ", or with the neighbours'" : ''}, or one link cannot carry that much. Allow more channels, try another width, or ask for less.`;
    default:
      return FIXED_TEXTS[reason.kind];
  }
}
