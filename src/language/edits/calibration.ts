import type { Calibration, Material } from '../../plan/plan';
import type { Band } from '../../plan/radio-terms';
import { numberText, perBandText } from '../literals';
import { statementAt, statementsOf } from '../meaning/analysis';
import { calibrationLine, materialLine, resolutionText, samePerBand } from '../print/print-plan';
import { stateReceiver } from './additions';
import type { Change, EditWriter } from './edit-writer';
import { addToHead, setSetting } from './placement';

/** Only values that change are written. */
export function calibrate(writer: EditWriter, { materials, bands, slabs, stepM }: Change<'calibrate'>): void {
  stateReceiver(writer);
  if (stepM !== undefined) setSetting(writer, 'resolution', resolutionText(writer.plan, stepM));
  for (const material of materials) setMaterialValues(writer, material);
  for (const calibration of bands) setCalibration(writer, calibration);
  for (const { floor, lossDb } of slabs) {
    const [{ line }] = writer.floorStatements(floor);
    if (samePerBand(lossDb, writer.plan.floors[floor].slabLossDb)) continue;
    writer.setOption(writer.statement(line, 'name'), 'loss', perBandText(lossDb));
  }
}

function setMaterialValues(writer: EditWriter, material: Omit<Material, 'line'>): void {
  const before = writer.plan.materials.get(material.name.toLowerCase());
  const newLoss = !before || !samePerBand(before.lossDb, material.lossDb);
  const newReflection = !before || !samePerBand(before.reflectionDb, material.reflectionDb);
  if (!newLoss && !newReflection) return;
  const statement = before && statementAt(writer.analysis.document, before.line);
  if (!statement) addToHead(writer, 'material', materialLine(material));
  else if (!statement.complete) writer.replace(statement.line, statement, materialLine(material));
  else {
    if (newLoss) writer.setOption(statement, 'loss', perBandText(material.lossDb));
    if (newReflection) writer.setOption(statement, 'reflection', perBandText(material.reflectionDb));
  }
}

function setCalibration(writer: EditWriter, { band, ...calibration }: Calibration & { band: Band }): void {
  const statement = statementsOf(writer.analysis.document, 'calibration').findLast(
    ({ complete, fields }) => complete && fields.band?.value === band,
  );
  if (!statement) {
    const text = calibrationLine(band, calibration);
    if (text) addToHead(writer, 'calibration', text);
    return;
  }
  const before = writer.plan.calibration[band];
  if (calibration.offsetDb !== before.offsetDb)
    writer.setOption(statement, 'offset', numberText(calibration.offsetDb));
  if (calibration.decayDb !== before.decayDb)
    writer.setOption(statement, 'decay', numberText(calibration.decayDb));
}
