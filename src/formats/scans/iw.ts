import { bondTowards } from '../../wifi';
import { dbmOfQuality } from './nmcli';
import { numberIn, type Entry } from './scan';

const START = /^BSS ([\da-f]{2}:[\da-f:]*)/i;

/** `iw dev wlan0 scan`. */
export function readIw(lines: string[]): Entry[] {
  const trimmed = lines.map((text) => text.trim());
  const starts = trimmed.flatMap((text, line) => (START.test(text) ? [line] : []));
  return starts.map((line, index) => {
    const block = trimmed.slice(line, starts[index + 1]).join('\n');
    const name = /^SSID:(.*)/m.exec(block)?.[1];
    return {
      line,
      address: START.exec(block)?.[1],
      ssid: unescaped(name?.trim() ?? ''),
      frequencyMhz: numberIn(block, /^freq: (\d+(?:\.\d+)?)$/m),
      ...(name === undefined && { doubt: 'has no SSID line, and is taken to be hidden' }),
      ...widthOf(block),
      ...levelOf(block),
    };
  });
}

/** Some hidden networks send zero bytes in place of their name. */
function unescaped(name: string): string {
  const text = name.replace(/(?:\\x[\da-f]{2}){1,64}/gi, (run) =>
    Buffer.from(run.replaceAll('\\x', ''), 'hex').toString(),
  );
  return text.replaceAll('\0', '');
}

function levelOf(block: string): Partial<Entry> {
  const percent = numberIn(block, /^signal: (\d+)\/100$/m);
  if (percent === undefined) return { levelDbm: numberIn(block, /^signal: (-?\d+(?:\.\d+)?) dBm$/m) };
  const doubt = "has a level on its driver's own scale, which was read as NetworkManager's per cent";
  return { percent, levelDbm: dbmOfQuality(percent), doubt };
}

/** Each generation announces the widest block that its clients can use, so the widest counts. */
function widthOf(block: string): Partial<Entry> {
  const offset = /^\* secondary channel offset: (above|below|no)/m.exec(block)?.[1];
  const bonded = offset && offset !== 'no' && !/^\* STA channel width: 20/m.test(block);
  const widths = [offset ? (bonded ? 40 : 20) : 0];

  const vht = numberIn(block, /^\* channel width: ([1-3]) /m);
  const first = numberIn(block, /^\* center freq segment 1: (\d+)/m) ?? 0;
  const second = numberIn(block, /^\* center freq segment 2: (\d+)/m) ?? 0;
  if (vht) widths.push(vht === 2 || Math.abs(second - first) === 8 ? 160 : 80);

  // HE at 6 GHz, and EHT.
  for (const [, width] of block.matchAll(/^Channel Width: (?:80\+80 or )?(\d+) MHz/gm)) widths.push(+width);
  const widthMhz = widths.reduce((a, b) => Math.max(a, b)) || undefined;
  if (widthMhz === 40 && bonded) return { widthMhz, bond: offset === 'above' ? 'up' : 'down' };
  if (widthMhz === 80 && second) return { widthMhz, doubt: 'uses 80+80 MHz, of which only the first counts' };

  const eht = block.slice(block.indexOf('Channel Width: 320'));
  const [own, whole] = [/Segment 0: (\d+)/, /Segment 1: (\d+)/].map((pattern) => numberIn(eht, pattern));
  return { widthMhz, bond: own && whole ? bondTowards(own, whole) : undefined };
}
