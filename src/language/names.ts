import { plainCharacters } from '../base';

const WORD = /^[\p{L}\p{M}\p{N}\p{Join_Control}_.-]+$/u;
const ESCAPE = /\\(?:(["\\])|u\{([0-9a-f]{1,5})\})/gi;
const UNPRINTABLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}]/u;

/** Whether a name can stand without quotes. */
export function isWord(name: string): boolean {
  return WORD.test(name) && plainCharacters(name) === name;
}

/** A name as a plan writes it: in quotes only where it needs them. */
export function nameText(name: string): string {
  return isWord(name) ? name : quote(name);
}

export function quote(text: string): string {
  const escaped = text.replace(/[^ !#-[\]-~]/gu, (character) => {
    if (character === '"' || character === '\\') return `\\${character}`;
    const invisible = UNPRINTABLE.test(character) || plainCharacters(character) === ' ';
    return invisible ? `\\u{${character.codePointAt(0)?.toString(16)}}` : character;
  });
  return `"${escaped}"`;
}

/** Any other backslash stands for itself, so that a Windows path can be pasted as it is. */
export function unescape(quoted: string): string {
  return quoted.replace(
    ESCAPE,
    (_, literal?: string, hex = '') => literal ?? String.fromCodePoint(parseInt(hex, 16)),
  );
}

/** The first of `name(from)`, `name(from + 1)` and so on that is free. */
export function freeName(
  taken: { has(name: string): boolean },
  name: (index: number) => string,
  from = 1,
): string {
  let index = from;
  while (taken.has(name(index))) index++;
  return name(index);
}
