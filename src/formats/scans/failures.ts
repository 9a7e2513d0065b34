import { InputError } from '../../base/input-error';
import { SCAN_COMMANDS } from './commands';

const [WINDOWS, MACOS, LINUX] = (['windows', 'macos', 'linux'] as const).map(
  (system) => `"${SCAN_COMMANDS[system].command}"`,
);
const ONLY_CONNECTED = 'This tells only of the connected network, and is no scan.';

export const HOW_TO_SCAN = `Paste all that ${WINDOWS} prints on Windows, ${MACOS} on macOS, or ${LINUX} on Linux.`;

/** What people paste in place of a scan. The first that fits counts. */
const FAILURES: [RegExp, string][] = [
  [
    /ms-settings:privacy-location|need location permission/,
    'Windows lists networks only with location permission. Turn on Location services in Settings, under Privacy & security, and scan again.',
  ],
  [/^SSID\s?\d+\W{0,20}[:：]/, `This list has names, but no signal levels. Add mode=bssid: run ${WINDOWS}.`],
  [/^GUID\W{0,40}[\da-f]{8}-/i, `${ONLY_CONNECTED} Run ${WINDOWS}.`],
  [/wlansvc|no wireless interface|powered down/i, 'Wi-Fi is off or missing. Turn it on, and scan again.'],
  [/Operation not permitted/, `iw scans only as root. Put sudo before it, or run ${LINUX}.`],
  [/resource busy \(-16\)/, 'The adapter was busy with another scan. Wait a few seconds, and scan again.'],
  [/Network is down \(-100\)/, 'The adapter is off. Turn Wi-Fi on, and scan again.'],
  [/^Connected to [\da-f]{2}:/, `${ONLY_CONNECTED} Run ${LINUX}.`],
  [/^Cell \d+ - Address/, `The output of iwlist is not read. Run ${LINUX}.`],
  [
    /airport command line tool is deprecated|no such file.{0,200}airport|airport: (?:no such|command not)/i,
    `airport no longer scans since macOS 14.4. Run ${MACOS}.`,
  ],
  [/^agrCtlRSSI:|^RSSI\s+: |usage: sudo wdutil/, `${ONLY_CONNECTED} Run ${MACOS}.`],
  [
    /^IN-USE\s|^Supported PHY Modes:|"SPAirPortDataType"|^Interface name\s?:|^No networks found/,
    'The scan lists no network. Check that Wi-Fi is on, and scan again.',
  ],
];

/** For text in which no reader found a network. */
export function failureIn(lines: string[]): InputError {
  for (const [pattern, message] of FAILURES) {
    const line = lines.findIndex((text) => pattern.test(text.trim()));
    if (line >= 0) return new InputError(message, { line });
  }
  return new InputError(`This text is not a Wi-Fi scan of a known tool. ${HOW_TO_SCAN}`);
}
