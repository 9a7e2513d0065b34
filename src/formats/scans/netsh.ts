// Labels are translated, and in a console's code page garbled, so lines are told by their values.
import { ADDRESS, BAND_OF_DIGIT, fieldOf, numberIn, type Entry } from './scan';

// A no-break space of an OEM code page arrives as some letter, hence the \P{ASCII}.
const NUMBERED = /(?:SSID|\s|\P{ASCII})\d{1,4}\P{ASCII}?$/u;
const PERCENT = /^(?:%\s?(?=\d)|(?=\d{1,3}\D?[%％]))(\d{1,3})/;
const DBM = /(?:^|\()(-\d{2,3})(?:\s?dBm\)?)?$/;
const GIGAHERTZ = /^(\d{1,2})(?:[.,]\d)?\s?(?:GHz|[^\p{ASCII}\s％])/iu;

/** `netsh wlan show networks mode=bssid`. */
export function readNetsh(lines: string[]): Entry[] {
  const entries: Entry[] = [];
  let network: Entry | undefined;
  let radio: Entry | undefined;
  let inDetails = false;
  lines.forEach((text, line) => {
    const { label, value } = fieldOf(text);
    const numbered = NUMBERED.test(label);
    if (numbered && /(?<!B)SSID/.test(label)) {
      network = { line, ssid: value, traits: '', fault: 'has no BSSID lines' };
      entries.push(network);
      radio = undefined;
    } else if (numbered && (label.includes('BSSID') || ADDRESS.test(value))) {
      if (network && entries.at(-1) === network) entries.pop();
      radio = { line, ssid: network?.ssid ?? '', address: value, traits: network?.traits };
      if (!network) radio.doubt = 'has no SSID line above it, and so no name';
      entries.push(radio);
      inDetails = false;
    } else if (label === 'GUID') {
      // What follows is of `show interfaces`.
      radio = undefined;
    } else if (radio && label) {
      inDetails ||= !value && radio.percent !== undefined;
      radio.levelDbm = numberIn(value, DBM) ?? radio.levelDbm;
      if (inDetails || radio.channel !== undefined) return;
      readValue(radio, value);
      // More lines always follow, so this number may have lost digits.
      if (line === lines.length - 1) radio.doubt = 'ends the text early, so check its channel';
    } else if (network && /^(?:WPA|OWE)/.test(value)) {
      network.traits = value;
    }
  });
  return entries.some(({ address }) => address !== undefined) ? entries.map(withLevel) : [];
}

function readValue(radio: Entry, value: string): void {
  const gigahertz = GIGAHERTZ.exec(value)?.[1];
  if (PERCENT.test(value)) radio.percent ??= numberIn(value, PERCENT);
  else if (value.startsWith('802.11')) radio.traits = `${radio.traits ?? ''} ${value.slice(0, 8)}`.slice(-80);
  else if (/^\d{1,3}$/.test(value)) radio.channel = Number(value);
  else if (gigahertz) {
    radio.band = BAND_OF_DIGIT[gigahertz];
    if (!radio.band) radio.fault = `is at ${gigahertz} GHz`;
  }
}

/** Microsoft's scale is linear from -100 dBm at 0 to -50 dBm at 100. */
function withLevel(entry: Entry): Entry {
  if (entry.levelDbm !== undefined) return { ...entry, percent: undefined };
  return entry.percent === undefined ? entry : { ...entry, levelDbm: entry.percent / 2 - 100 };
}
