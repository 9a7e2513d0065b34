/** The best way to scan without installing anything, and without root. The webview imports this. */
export const SCAN_COMMANDS: Record<
  'windows' | 'macos' | 'linux',
  { system: string; command: string; note: string }
> = {
  windows: {
    system: 'Windows',
    command: 'netsh wlan show networks mode=bssid',
    note: 'Allow location access, and open the Wi-Fi list in the taskbar first, or the levels may be old.',
  },
  macos: {
    system: 'macOS',
    command: 'system_profiler SPAirPortDataType',
    note: 'macOS hides all addresses, and may hide names and some levels.',
  },
  linux: {
    system: 'Linux',
    // ALL gives the width where the version knows it, and is no error where it does not.
    command: 'nmcli -t -f ALL dev wifi list --rescan yes',
    note: 'Needs NetworkManager; the output of "sudo iw dev wlan0 scan" is read too.',
  },
};
