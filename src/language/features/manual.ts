import { statementAt } from '../meaning/analysis';
import type { Document } from '../syntax/document';
import type { Keyword } from '../syntax/forms';
import { fieldAt, type Key, type StatementForm } from '../syntax/statement';
import type { Position } from '../text';

/** A page of `docs`, and one of its headings. */
export type ManualSection = readonly [page: string, heading: string];

const SYNTAX: ManualSection = ['language', 'Syntax'];
const REGIONS: ManualSection = ['channels', 'Regions'];
const ANTENNAS: ManualSection = ['model', 'Antennas'];
const MATERIALS: ManualSection = ['model', 'Built-in materials'];
const MODELS: ManualSection = ['language', 'Models'];

const OF_GROUPS: Record<StatementForm['group'], ManualSection> = {
  setting: ['language', 'Settings'],
  definition: ['language', 'Definitions'],
  floor: ['language', 'Floors and shapes'],
  shape: ['language', 'Floors and shapes'],
  device: ['language', 'Devices'],
  requirement: ['language', 'Requirements'],
};

const OF_KEYWORDS: Partial<Record<Keyword, ManualSection>> = {
  region: REGIONS,
  receiver: ['language', 'The receiver'],
  criterion: ['channels', 'Criteria'],
  resolution: ['limits', 'Pixels'],
  calibration: ['surveys', 'Calibrating'],
  survey: ['surveys', 'The file'],
  antenna: ANTENNAS,
  model: MODELS,
  spot: ['design', 'Spots'],
  users: ['language', 'Users'],
};

const OF_FIELDS: Partial<Record<Key, ManualSection>> = {
  channel: REGIONS,
  channels: REGIONS,
  power: REGIONS,
  width: ['channels', 'Bands'],
  bond: ['channels', 'Bonded blocks'],
  antenna: ANTENNAS,
  material: MATERIALS,
  model: MODELS,
  unplaced: ['language', 'Access points without a place'],
  demand: ['language', 'Users'],
  anchored: ['live-network', 'Anchored maps'],
  neighbours: ['live-network', 'Neighbours as measured'],
};

/** Where the manual explains what stands at a place in the text. */
export function sectionAt(document: Document, { line, column }: Position): ManualSection {
  const statement = statementAt(document, line);
  if (!statement) return SYNTAX;
  const { form } = statement;
  const field = fieldAt(statement, column);
  return (field && OF_FIELDS[field.slot.key]) ?? OF_KEYWORDS[form.keyword] ?? OF_GROUPS[form.group];
}
