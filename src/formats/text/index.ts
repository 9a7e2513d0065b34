// The lightest entry: what reading and rewriting a plan needs.
export { decodeText, encodeText, type DecodedText } from './encoding';
export type { Warning } from './warning';
