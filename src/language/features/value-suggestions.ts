import type { Plan } from '../../plan/plan';
import { radiosOf } from '../../plan/radios';
import {
  BAND_STANDARDS,
  centreMhz,
  legalChannels,
  needsDfs,
  REGION_NAMES,
  widthsOf,
  type RadioKind,
} from '../../wifi';
import { nameText, perBandText } from '../literals';
import { namesOf, radioLinesOf, statementsOf, type Analysis } from '../meaning/analysis';
import { antennaNames } from '../meaning/definitions';
import { kindOfLines, radioKindOf } from '../meaning/radios';
import type { Statement } from '../syntax/forms';
import type { Slot } from '../syntax/statement';
import type { Suggestion } from './completion';
import { antennaHelp, materialHelp, modelHelp, regionHelp } from './hover';

export const POINT_SNIPPET = '(${1:0}, ${2:0})';

const USUAL_THRESHOLDS = {
  signal: ['-67', '-65', '-70', '-75'],
  'second-signal': ['-75', '-67', '-80'],
  snr: ['25', '20', '15'],
  sinr: ['20', '25', '10'],
  rate: ['24', '12', '54'],
  jammed: ['5%', '1%', '10%'],
  throughput: ['2', '5', '25'],
  airtime: ['70%', '50%', '80%'],
  users: ['50', '30', '80'],
};

const USUAL_DEMANDS: Suggestion[] = [
  { label: '0.1', kind: 'value', detail: 'Mb/s: a voice call' },
  { label: '0.5', kind: 'value', detail: 'Mb/s: mail and browsing' },
  { label: '2', kind: 'value', detail: 'Mb/s: a video call' },
  { label: '5', kind: 'value', detail: 'Mb/s: HD video' },
  { label: '25', kind: 'value', detail: 'Mb/s: 4K video' },
];

/** The values that `slot` can take in this statement of this plan. */
export function valuesFor(analysis: Analysis, statement: Statement, slot: Slot): Suggestion[] {
  const { plan, document } = analysis;
  const { fields, form } = statement;
  switch (slot.key) {
    case 'material':
      return materials(plan);
    case 'antenna':
      return [...antennaNames(analysis)].map((name) => ({
        label: nameText(name),
        kind: 'antenna',
        documentation: antennaHelp(plan, name),
      }));
    case 'model':
      return plan.models.map(({ name }) => ({
        label: nameText(name),
        kind: 'model',
        documentation: modelHelp(plan, name),
      }));
    case 'zone': {
      const names = new Set(namesOf(statementsOf(document, 'zone')));
      return [...names].map((name) => ({ label: nameText(name), kind: 'zone' }));
    }
    case 'at':
    case 'points':
      return [
        { label: '(x, y)', kind: 'snippet', detail: plan.units, insertText: POINT_SNIPPET, isSnippet: true },
      ];
    case 'channel':
      return channels(plan, kindsOf(analysis, statement)[0]);
    case 'channels': {
      const listed = (channel: number): boolean =>
        fields.channels?.value.some(({ from, to }) => channel >= from && channel <= to) ?? false;
      const kind = radioKindOf(plan, {}, fields);
      return channels(plan, kind).filter(({ label }) => !listed(Number(label)));
    }
    case 'region':
      return regions();
    case 'receiver':
      return plain([...(slot.choices ?? []), 'loss']);
    case 'width':
      return plain(kindsOf(analysis, statement).flatMap(({ band, standard }) => widthsOf(band, standard)));
    case 'standard':
      return plain(
        form.group === 'setting'
          ? (slot.choices ?? [])
          : kindsOf(analysis, statement).flatMap(({ band }) => BAND_STANDARDS[band]),
      );
    case 'threshold':
      return plain(fields.metric ? USUAL_THRESHOLDS[fields.metric.value] : []);
    case 'demand':
      return USUAL_DEMANDS;
    case 'share':
      return plain(['95%', '99%', '90%']);
    default:
      return plain(slot.choices ?? []);
  }
}

function plain(values: readonly (string | number)[]): Suggestion[] {
  return [...new Set(values)].map((value) => ({ label: String(value), kind: 'value' }));
}

/** The code leads the filter, so that `DE` finds Germany before Denmark. */
function regions(): Suggestion[] {
  const all = [...REGION_NAMES].map(([code, name]): Suggestion => ({
    label: name,
    kind: 'value',
    detail: code,
    documentation: regionHelp(code),
    insertText: code,
    filterText: `${code} ${name}`,
  }));
  // Or `UK` would find Ukraine.
  return [...all, { label: 'UK', kind: 'value', detail: 'GB', insertText: 'GB' }];
}

/** The plan's own first. */
function materials(plan: Plan): Suggestion[] {
  return [...plan.materials.values()]
    .sort((a, b) => Number(a.line < 0) - Number(b.line < 0))
    .map((material) => ({
      label: nameText(material.name),
      kind: 'material',
      detail: `loss ${perBandText(material.lossDb)}`,
      documentation: materialHelp(material),
    }));
}

/** The radios that an option on this line speaks for; first the one that would take its channel. */
function kindsOf({ plan, devices, models }: Analysis, statement: Statement): RadioKind[] {
  const { line, fields, form } = statement;
  const device = [...devices.values()].findLast(({ head }) => head.line <= line);
  const head = form.keyword === 'radio' ? device?.head : statement;
  if (!head) return [radioKindOf(plan, {}, fields)];
  const model = models.get(head.fields.model?.value.toLowerCase() ?? '');
  const radios = head === statement ? (device?.radios ?? []) : [statement];
  return radioLinesOf({ head, radios: radios.map((radio) => ({ ...radio, complete: true })) }, model)
    .filter(({ own }) => head === statement || own)
    .toSorted((a, b) => Number(!!a.own?.fields.channel) - Number(!!b.own?.fields.channel))
    .map((lines) => kindOfLines(plan, head, lines, model));
}

function channels(plan: Plan, kind: RadioKind): Suggestion[] {
  const inUse = radiosOf(plan, kind.band).map(({ radio }) => radio.channel);
  return legalChannels(kind, plan.region, plan.dfs).map((channel) => {
    const users = inUse.filter((each) => each === channel).length;
    const facts = [
      `${centreMhz(kind.band, channel)} MHz`,
      needsDfs(kind, channel, plan.region) && 'DFS',
      users > 0 && `used by ${users}`,
    ];
    return { label: String(channel), kind: 'channel', detail: facts.filter(Boolean).join(' · ') };
  });
}
