import { InputError, parseMacAddress, splitLines } from '../../base';
import type { Point } from '../../plan/plan';
import { decodeText } from '../text/encoding';
import type { Warning } from '../text/warning';

/** No length, angle or level in a plan comes near this. */
const LARGEST_NUMBER = 1e9;

/** A value of another program's JSON. Whatever is absent, null or of another type reads as undefined or empty. */
export class Json {
  constructor(private readonly value?: unknown) {}

  get present(): boolean {
    return this.value !== undefined && this.value !== null;
  }

  at(key: string): Json {
    const holds = typeof this.value === 'object' && this.value !== null && Object.hasOwn(this.value, key);
    return new Json(holds ? (this.value as Record<string, unknown>)[key] : undefined);
  }

  list(key: string): Json[] {
    return this.at(key).items();
  }

  items(): Json[] {
    return Array.isArray(this.value) ? this.value.map((item) => new Json(item)) : [];
  }

  text(key: string): string | undefined {
    const { value } = this.at(key);
    return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined;
  }

  number(key: string, largest = LARGEST_NUMBER): number | undefined {
    return this.at(key).asNumber(largest);
  }

  numbers(key: string): number[] {
    return this.list(key).flatMap((item) => item.asNumber() ?? []);
  }

  texts(key: string): string[] {
    return this.list(key).flatMap(({ value }) => (typeof value === 'string' ? [value] : []));
  }

  flag(key: string): boolean | undefined {
    const { value } = this.at(key);
    return typeof value === 'boolean' ? value : undefined;
  }

  oneOf<T extends string>(key: string, choices: readonly T[]): T | undefined {
    return choices.find((choice) => choice === this.text(key));
  }

  point(): Point | undefined {
    const [x, y] = [this.number('x'), this.number('y')];
    return x === undefined || y === undefined ? undefined : { x, y };
  }

  private asNumber(largest = LARGEST_NUMBER): number | undefined {
    const value = typeof this.value === 'string' && this.value.trim() ? Number(this.value) : this.value;
    return typeof value === 'number' && Math.abs(value) < largest ? value : undefined;
  }
}

/** `member` names the file where it lies in an archive. */
export function parseJson(bytes: Uint8Array, member?: string): { json: Json; warnings: Warning[] } {
  const { text, warnings } = decodeText(bytes);
  try {
    return { json: new Json(JSON.parse(text)), warnings };
  } catch (error) {
    const { message } = error as SyntaxError;
    const position = Number(/position (\d+)/.exec(message)?.[1] ?? NaN);
    const cutOff = position >= text.trimEnd().length || message.includes('end of JSON');
    const cause = cutOff ? 'is cut off' : `is damaged (${message.replace(/\s+/g, ' ').slice(0, 120)})`;
    const line =
      member || Number.isNaN(position) ? undefined : splitLines(text.slice(0, position)).length - 1;
    throw new InputError(`${member ? `"${member}" in the archive` : 'The JSON'} ${cause}. Export it again.`, {
      line,
    });
  }
}

/** In lower case, with colons. Undefined for what is no address, such as `<redacted>` or all zeros. */
export function addressOf(text = ''): string | undefined {
  const address = parseMacAddress(text);
  return address === '00:00:00:00:00:00' ? undefined : address;
}

/** Records by a key of theirs; the first of equals counts. */
export function byKey(records: Json[], key: string): Map<string | undefined, Json> {
  return new Map(
    records.toReversed().flatMap((record) => (record.at(key).present ? [[record.text(key), record]] : [])),
  );
}
