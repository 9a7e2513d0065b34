export type { Diagnostic, QuickFix } from './diagnostic';
export { addressesFix } from './edits/addresses';
export { editsFor } from './edits/edits-for';
export { addedRadio } from './edits/merge';
export { completionsAt } from './features/completion';
export type { Completion } from './features/completion-item';
export { dormantRequirements } from './features/dormant-requirements';
export { foldingRanges, type FoldingRange } from './features/folding';
export { formatEdits } from './features/format';
export { hoverAt, type Hover } from './features/hover';
export { escapeMarkdown } from './features/markdown';
export { outlineOf, type OutlineItem } from './features/outline';
export {
  definitionAt,
  referencesAt,
  renameEdits,
  renameRangeAt,
  type Reference,
} from './features/references';
export { analyse, parsePlan, type ParsedPlan } from './meaning/analyse';
export { statementAt, type Analysis as AnalysedText } from './meaning/analysis';
export { channelProblem } from './meaning/channel-rules';
export { diagnosticsOfPatterns } from './meaning/power-rules';
export { NO_RECEIVER, requirementWithoutReceiver } from './meaning/requirements';
export { nameText } from './names';
export { printPlan, requirementLine } from './print/print-plan';
export { cite, either } from './wording';
export { splitLines } from '../base/characters';
export { applyEdits, type Position, type Range, type TextEdit } from './text';
