import { counted, formatArea, formatDistance, formatLength, fromDb, type PlanUnits } from '../../base';
import { peakGainDbi } from '../../plan/antennas';
import { lengthAlong, polygonArea } from '../../plan/geometry';
import type { Material, Plan, Radio } from '../../plan/plan';
import { BANDS, type PerBand, type Region } from '../../plan/radio-terms';
import { installedRadios, modelNamed, ourAccessPoints, radiosOf, withUnplaced } from '../../plan/radios';
import { centreMhz, legalChannels, needsDfs, occupiedBlock, REGION_NAMES, regionChannels } from '../../wifi';
import { numberText } from '../literals';
import { analyse } from '../meaning/analyse';
import { statementAt, type Analysis } from '../meaning/analysis';
import { channelListText } from '../meaning/channel-rules';
import { awaitsGain } from '../meaning/power-rules';
import { cornersOf, isClosedShape } from '../meaning/shapes';
import { slotUsage, usageOf, type Form, type Statement } from '../syntax/forms';
import { fieldAt, keywordSpan, type Field, type Slot } from '../syntax/statement';
import { rangeOf, type Position, type Range } from '../text';
import { count, escapeMarkdown } from '../wording';
import { sectionAt, type ManualSection } from './manual';

export interface Hover {
  /** The user's own text in it is escaped. */
  markdown: string;
  range: Range;
  section: ManualSection;
}

export function hoverAt(text: string, { line, column }: Position): Hover | undefined {
  const analysis = analyse(text);
  const statement = statementAt(analysis.document, line);
  if (!statement || column < statement.start) return undefined;
  const { units } = analysis.plan;
  const section = sectionAt(analysis.document, { line, column });
  if (column <= statement.keywordEnd)
    return {
      markdown: formHelp(statement.form, units),
      range: rangeOf(line, keywordSpan(statement)),
      section,
    };
  const field = fieldAt(statement, column);
  if (!field) return undefined;
  return {
    markdown: paragraphs(meaningOf(analysis, statement, field), slotHelp(field.slot, units)),
    range: rangeOf(line, { start: field.wordStart, end: field.end }),
    section,
  };
}

/** What this very value comes to in this plan. */
function meaningOf(analysis: Analysis, statement: Statement, { slot, value }: Field): string | undefined {
  const { plan } = analysis;
  const symbol = slot.declares ?? slot.refersTo;
  if (symbol === 'material') {
    const material = plan.materials.get(String(value).toLowerCase());
    return material && materialHelp(material);
  }
  if (symbol === 'antenna') return antennaHelp(plan, String(value));
  if (symbol === 'model') return modelHelp(plan, String(value));
  switch (slot.key) {
    case 'name':
    case 'band':
      return radiosHelp(plan, statement.line);
    case 'region':
      return regionHelp(String(value));
    case 'channel':
      return channelHelp(analysis, statement);
    case 'channels':
      return allowedHelp(plan, statement);
    case 'power':
      return `${count(Number(value))} dBm is ${Number(fromDb(Number(value)).toPrecision(3))} mW.`;
    case 'height':
    case 'breadth':
    case 'step':
      return `${formatLength(Number(value), 'm', 3)}, or ${formatLength(Number(value), 'ft')}.`;
    case 'demand':
      return statement.fields.count && `${count(statement.fields.count.value * Number(value))} Mb/s in all.`;
    case 'points':
      return sizeHelp(plan, statement);
    default:
      return undefined;
  }
}

export function antennaHelp(plan: Plan, name: string): string | undefined {
  const key = name.toLowerCase();
  const file = plan.antennaFiles.find((each) => each.name.toLowerCase() === key);
  if (file) return `The pattern in ${escapeMarkdown(file.path)}.`;
  const pattern = plan.antennaPatterns.get(key);
  if (!pattern) return undefined;
  const beamDeg = pattern.horizontalDb.filter((db) => db <= 3).length;
  return `A built-in pattern of ${pattern.peakGainDbi} dBi, ${beamDeg < 360 ? `with a beam about ${beamDeg}° wide` : 'even all round'}.`;
}

export function regionHelp(region: Region): string {
  const bands = BANDS.map(
    (band) => `- ${band}: ${channelListText(band, regionChannels(band, region)) || 'no channels'}`,
  );
  return paragraphs(`**${REGION_NAMES.get(region)}**`, bands.join('\n'));
}

export function modelHelp(plan: Plan, name: string): string | undefined {
  const model = modelNamed(plan, name);
  if (!model) return undefined;
  const used = ourAccessPoints(withUnplaced(plan)).filter((each) => each.model === model.name).length;
  const facts = [
    `${formatLength(model.heightM, plan.units)} up`,
    model.price !== undefined && `price ${count(model.price)}`,
    `used ${counted(used, 'time')}`,
  ];
  const radios = model.radios.map((radio) => `- ${radioFacts(plan, radio)}`);
  return paragraphs(
    `**${escapeMarkdown(model.name)}**: ${facts.filter(Boolean).join(' · ')}`,
    radios.join('\n'),
  );
}

function radiosHelp(plan: Plan, line: number): string {
  const here = installedRadios(withUnplaced(plan)).filter(
    ({ radio, accessPoint }) => radio.line === line || accessPoint.line === line,
  );
  const channelOf = ({ channel, locked }: Radio): string =>
    channel === undefined ? 'no channel' : `channel ${channel}${locked ? ' (locked)' : ''}`;
  return paragraphs(
    ...here.map(
      ({ radio }) => `**${escapeMarkdown(radio.name)}**: ${radioFacts(plan, radio, channelOf(radio))}`,
    ),
  );
}

function radioFacts(plan: Plan, radio: Radio, channel?: string): string {
  if (radio.off) return `${radio.band} · off`;
  const power = awaitsGain(plan, radio)
    ? `${count(radio.powerDbm)} dBm into the antenna`
    : `${count(radio.powerDbm + peakGainDbi(plan, radio.antenna))} dBm EIRP`;
  return [radio.band, radio.standard, `${radio.widthMhz} MHz`, channel, power].filter(Boolean).join(' · ');
}

function channelHelp({ plan, radios }: Analysis, statement: Statement): string | undefined {
  const radio = radiosOf(withUnplaced(plan)).find(
    (each) => radios.get(each.radio.name)?.channelHolder === statement,
  )?.radio;
  if (!radio) return undefined;
  const { band, channel, widthMhz } = radio;
  const legal = `Legal for this radio: ${channelListText(band, legalChannels(radio, plan.region)) || 'none'}.`;
  if (channel === undefined) return legal;
  const block =
    widthMhz > 20 ? `, bonded as ${occupiedBlock(radio, channel, plan.region).channels.join(' + ')}` : '';
  const radar = needsDfs(radio, channel, plan.region) ? ' It needs radar detection (DFS).' : '';
  return `Channel ${channel} is at ${centreMhz(band, channel)} MHz${block}.${radar} ${legal}`;
}

function allowedHelp(plan: Plan, { fields }: Statement): string | undefined {
  const channels = fields.band && plan.allowedChannels[fields.band.value];
  return channels && `The search may use ${channels.join(', ')}.`;
}

function sizeHelp({ units }: Plan, statement: Statement): string {
  const corners = cornersOf(statement);
  if (!isClosedShape(statement)) return `${formatLength(lengthAlong(corners), units)} long.`;
  const roundM = lengthAlong([...corners, corners[0]]);
  return `${formatArea(polygonArea(corners), units)}, and ${formatDistance(roundM, units)} round.`;
}

function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

/** The summaries of forms and slots are written in metres. */
export function summaryIn({ summary }: Form | Slot, units: PlanUnits): string {
  return summary.replace(/\b([\d.]+) m\b/g, (_, metres: string) => formatLength(Number(metres), units));
}

export function formHelp(form: Form, units: PlanUnits): string {
  return paragraphs(`\`${usageOf(form)}\``, summaryIn(form, units), `\`\`\`wlan\n${form.example}\n\`\`\``);
}

function slotHelp(slot: Slot, units: PlanUnits): string {
  return `\`${slotUsage(slot)}\`: ${summaryIn(slot, units)}`;
}

export function materialHelp({ name, line, lossDb, reflectionDb }: Material): string {
  const row = (title: string, values: PerBand<number>): string =>
    `| ${title} | ${BANDS.map((band) => `${numberText(values[band])} dB`).join(' | ')} |`;
  return paragraphs(
    `**${escapeMarkdown(name)}**, ${line < 0 ? 'a built-in material' : `declared on line ${line + 1}`}`,
    [
      `| | ${BANDS.join(' | ')} |`,
      '|---|--:|--:|--:|',
      row('Loss', lossDb),
      row('Reflection', reflectionDb),
    ].join('\n'),
  );
}
