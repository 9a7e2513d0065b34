import { InputError } from '../../base';
import type { Properties } from '../../plan/change';
import { nameText, numberText, quote } from '../literals';
import { statementsOf } from '../meaning/analysis';
import type { Statement } from '../syntax/forms';
import { fieldOf, type Key } from '../syntax/statement';
import { materialText } from './additions';
import type { Change, EditWriter, OptionTexts } from './edit-writer';

export function setMaterial(writer: EditWriter, { lines, material }: Change<'setMaterial'>): void {
  for (const line of lines) {
    const field = fieldOf(writer.statement(line, 'material'), 'material');
    if (field.value.toLowerCase() !== material.toLowerCase())
      writer.replace(line, field, materialText(writer, material));
  }
}

export function setProperties(
  writer: EditWriter,
  { lines, values }: Omit<Change<'setProperties'>, 'kind'>,
): void {
  const options = optionTextsOf(writer, values);
  for (const line of lines) {
    const statement = values.name === undefined ? writer.statement(line) : writer.statement(line, 'name');
    const lacking = (Object.keys(options) as Key[]).find(
      (key) => options[key] !== undefined && statement.form.options.every((option) => option.key !== key),
    );
    if (lacking) throw new InputError(`Line ${line + 1} has no ${lacking} to change. Try again.`, { line });
    if (values.name !== undefined) rename(writer, statement, checkedName(values.name));
    // `weight 0` also excludes a zone, so it must go when the zone is to count again.
    const countsAgain =
      values.excluded === false && values.weight === undefined && statement.fields.weight?.value === 0;
    writer.setOptions(statement, countsAgain ? { ...options, weight: false } : options);
  }
}

export function checkedName(name: string): string {
  if (name.trim() === '') throw new InputError('A name cannot be empty.');
  return name.trim();
}

export function numberOption(value: number | undefined): string | undefined {
  return value === undefined ? undefined : numberText(value);
}

export function flagOption(isSet: boolean | undefined): '' | false | undefined {
  return isSet && '';
}

function optionTextsOf(writer: EditWriter, values: Properties): OptionTexts {
  const { model, heightM, weight } = values;
  return {
    model: model === null ? false : model && nameText(model),
    height: typeof heightM === 'number' ? writer.lengthText(heightM) : heightM === null ? false : undefined,
    power: numberOption(values.powerDbm),
    band: values.band,
    demand: values.demandMbps === null ? false : numberOption(values.demandMbps),
    weight: weight === 1 ? false : numberOption(weight),
    excluded: flagOption(values.excluded),
    noAp: flagOption(values.noAp),
    loss: numberOption(values.lossDbPerM),
  };
}

/** The users and requirements of a zone go with it, unless another part of it keeps the old name. */
function rename(writer: EditWriter, statement: Statement, name: string): void {
  const { document } = writer.analysis;
  const field = fieldOf(statement, 'name');
  if (field.value === name) return;
  const wasQuoted = document.lines[statement.line][field.start] === '"';
  writer.replace(statement.line, field, wasQuoted ? quote(name) : nameText(name));
  const parts = statementsOf(document, 'zone').filter(({ fields }) => fields.name?.value === field.value);
  if (parts.some((part) => part !== statement) || parts.length === 0) return;
  for (const { line, fields } of document.statements)
    if (fields.zone?.value === field.value) writer.replace(line, fields.zone, nameText(name));
}

export function setPaths(writer: EditWriter, { paths }: Change<'setPaths'>): void {
  for (const { line, path } of paths)
    writer.replace(line, fieldOf(writer.statement(line, 'path'), 'path'), quote(path));
}
