import type { Suggestion } from './completion-item';

function snippet(label: string, detail: string, ...lines: string[]): Suggestion {
  return { label, kind: 'snippet', detail, insertText: lines.join('\n'), isSnippet: true };
}

/** Several statements that usually come together. Single statements have theirs in the table of forms. */
export const SNIPPETS = [
  snippet(
    'plan',
    'A building with one access point',
    'site "${1:My building}"',
    'region ${2:EU}',
    'receiver phone',
    '',
    'outline ${3:brick} (0, 0) (${4:20}, 0) (${4:20}, ${5:12}) (0, ${5:12})',
    '',
    'ap ${6:hall} at (${7:10}, ${8:6}) channel 1',
  ),
  snippet(
    'ap dual-band',
    'An access point at 2.4 and 5 GHz',
    'ap ${1:name} at (${2:0}, ${3:0})',
    '  radio 2.4GHz power ${4:11}',
    '  radio 5GHz width ${5|40,20,80|}',
  ),
  snippet(
    'ap tri-band',
    'An access point at 2.4, 5 and 6 GHz',
    'ap ${1:name} at (${2:0}, ${3:0})',
    '  radio 2.4GHz power ${4:11}',
    '  radio 5GHz width ${5|40,20,80|}',
    '  radio 6GHz width ${6|80,40,160|}',
  ),
  snippet(
    'rooms in a row',
    'Offices with a door each',
    'room "${1:Office}" drywall (0, 0) (${2:4}, ${3:5}) repeat ${4:6} by (${2:4}, 0)',
    'door wood (1, ${3:5}) (1.9, ${3:5}) repeat ${4:6} by (${2:4}, 0)',
  ),
  snippet(
    'require voice',
    'The usual requirements for calls and roaming',
    'require signal -67 over ${1:95}%',
    'require second-signal -75 over ${2:85}%',
    'require sinr 25 over ${3:90}%',
  ),
  snippet(
    'require capacity',
    'A head count, and what each must get',
    'users ${1:100} demand ${2:2}',
    'require throughput ${2:2} over ${3:95}%',
    'require airtime ${4:70}%',
  ),
];
