import type { Calibration, Material } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { statementAt, statementsOf } from '../meaning/analysis';
import { numberText, perBandText } from '../numbers';
import { calibrationLine, materialLine, resolutionText, samePerBand } from '../print/phrases';
import { stateReceiver, type Change } from './additions';
import type { Draft } from './draft';
import { addSetting, addToHead } from './placement';

/** Only values that change are written. */
export function calibrate(draft: Draft, { materials, bands, slabs, stepM }: Change<'calibrate'>): void {
  stateReceiver(draft);
  if (stepM !== undefined) setStep(draft, stepM);
  for (const material of materials) setMaterialValues(draft, material);
  for (const calibration of bands) setCalibration(draft, calibration);
  for (const { floor, lossDb } of slabs) {
    const [{ line }] = draft.floorStatements(floor);
    if (samePerBand(lossDb, draft.plan.floors[floor].slabLossDb)) continue;
    draft.setOption(draft.statement(line, 'name'), 'loss', perBandText(lossDb));
  }
}

/** A line that is there already has an error. Writing over it is refused, which says so. */
function setStep(draft: Draft, stepM: number): void {
  const text = `resolution ${resolutionText(draft.plan, stepM)}`;
  const statement = statementsOf(draft.analysis.document, 'resolution').at(-1);
  if (statement) draft.replace(statement.line, statement, text);
  else addSetting(draft, text);
}

function setMaterialValues(draft: Draft, material: Omit<Material, 'line'>): void {
  const before = draft.plan.materials.get(material.name.toLowerCase());
  const newLoss = !before || !samePerBand(before.lossDb, material.lossDb);
  const newReflection = !before || !samePerBand(before.reflectionDb, material.reflectionDb);
  if (!newLoss && !newReflection) return;
  const statement = before && statementAt(draft.analysis.document, before.line);
  if (!statement) addToHead(draft, 'material', materialLine(material));
  else if (!statement.complete) draft.replace(statement.line, statement, materialLine(material));
  else {
    if (newLoss) draft.setOption(statement, 'loss', perBandText(material.lossDb));
    if (newReflection) draft.setOption(statement, 'reflection', perBandText(material.reflectionDb));
  }
}

function setCalibration(draft: Draft, { band, ...calibration }: Calibration & { band: Band }): void {
  const statement = statementsOf(draft.analysis.document, 'calibration').findLast(
    ({ complete, fields }) => complete && fields.band?.value === band,
  );
  if (!statement) {
    const text = calibrationLine(band, calibration);
    if (text) addToHead(draft, 'calibration', text);
    return;
  }
  const before = draft.plan.calibration[band];
  if (calibration.offsetDb !== before.offsetDb)
    draft.setOption(statement, 'offset', numberText(calibration.offsetDb));
  if (calibration.decayDb !== before.decayDb)
    draft.setOption(statement, 'decay', numberText(calibration.decayDb));
}
