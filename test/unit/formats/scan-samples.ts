// Invented scans, laid out as each tool prints them.
export const mac = (last: number): string => `02:ab:00:00:00:${last.toString(16).padStart(2, '0')}`;
export const upperMac = (last: number): string => mac(last).toUpperCase();
export const terseMac = (last: number): string => upperMac(last).replaceAll(':', '\\:');

export const ENGLISH = {
  labels: [
    'Authentication',
    'Signal',
    'Radio type',
    'Band',
    'Channel',
    'Bss Load',
    'Stations',
    'Use',
    'Rates',
  ],
  colon: ' : ',
  percent: '#%',
  unit: ' GHz',
};
const language = (labels: string, rest: Partial<typeof ENGLISH> = {}): typeof ENGLISH => ({
  ...ENGLISH,
  labels: labels.split('|'),
  ...rest,
});
export const LANGUAGES = {
  cp437: ENGLISH,
  cp850: language('Authentification|Signal|Type de radio|Bande|Canal|Charge|Connectées|Usage|Taux', {
    colon: '\u00a0: ',
    percent: '#\u00a0%',
    unit: '\u00a0GHz',
  }),
  cp852: language('Uwierzytelnianie|Sygnał|Typ radia|Pasmo|Kanał|Obciążenie|Stacje|Użycie|Szybkości'),
  cp857: language('Kimlik|Sinyal|Radyo türü|Bant|Kanal|Yük|İstasyon|Kullanım|Hızlar', { percent: '%#' }),
  cp866: language('Проверка|Сигнал|Тип радио|Диапазон|Канал|Нагрузка|Станции|Занято|Скорости', {
    colon: ': ',
    unit: ' ГГц',
  }),
  cp932: language('認証|シグナル|無線タイプ|バンド|チャネル|負荷|端末|使用率|レート'),
  cp936: language('身份验证|信号|无线电类型|波段|信道|负载|站点|利用率|速率', { colon: '：' }),
  cp949: language('인증|신호|송수신 장치 종류|밴드|채널|로드|스테이션|사용률|속도'),
  cp950: language('驗證|訊號|無線電波類型|頻帶|通道|負載|工作站|使用率|速率'),
};

type NetshRadio = [address: number, percent: number, band: string, channel: number, standard?: string];

export function netsh(
  networks: [string, NetshRadio[]][],
  words = ENGLISH,
  security = 'WPA2-Personal',
): string {
  const [authentication, signal, type, band, channel, load, stations, use, rates] = words.labels;
  const field = (indent: number, label: string, value: string | number): string =>
    `${' '.repeat(indent)}${label}${words.colon}${value}\n`;
  const radio = ([address, percent, gigahertz, number, standard = 'ax']: NetshRadio, index: number): string =>
    field(4, `BSSID ${index + 1}`, mac(address)) +
    field(9, signal, `${words.percent.replace('#', String(percent))}  `) +
    field(9, type, `802.11${standard}`) +
    (gigahertz && field(9, band, gigahertz + words.unit)) +
    field(9, channel, number) +
    field(9, load, '') +
    field(13, stations, 3) +
    field(13, use, '51 (20 %)') +
    field(9, rates, '6 12 24');
  const blocks = networks.map(
    ([ssid, radios], index) =>
      field(0, `SSID ${index + 1}`, ssid) + field(4, authentication, security) + radios.map(radio).join(''),
  );
  return `Interface name : Wi-Fi\n\n${blocks.join('\n')}`;
}

export const NETSH_NETWORKS: [string, NetshRadio[]][] = [
  [
    'Mill: east',
    [
      [1, 85, '2,4', 5],
      [2, 40, '6', 5],
    ],
  ],
  ['', [[3, 100, '5', 149]]],
];

export const NMCLI_TABLE = `IN-USE  BSSID              SSID       MODE   CHAN  RATE        SIGNAL  BARS  SECURITY
        ${upperMac(1)}  Mill  2    Infra  6     130 Mbit/s  87      ▂▄▆█  WPA1 WPA2
        ${upperMac(2)}  水車小屋   Infra  44    540 Mbit/s  64      ▂▄▆_  --
*       ${upperMac(3)}  --         Infra  11    65 Mbit/s   50      ▂▄__  WPA2
`;

export function iw(address: number, frequency: string, ...lines: string[]): string {
  const head = [`freq: ${frequency}`, 'signal: -61.00 dBm', 'last seen: 40 ms ago', 'SSID: Mill'];
  return `BSS ${mac(address)}(on wlan0)\n${[...head, ...lines].map((line) => `\t${line}\n`).join('')}`;
}

export const PROFILER = `Wi-Fi:

      Interfaces:
        en0:
          MAC Address: ${mac(99)}
          Supported PHY Modes: 802.11 a/b/g/n/ac/ax
          Supported Channels: 1 (2GHz), 36 (5GHz), 5 (6GHz)
          Current Network Information:
            Mill: east:
              PHY Mode: 802.11ax
              Channel: 5 (6GHz, 160MHz)
              Signal / Noise: -55 dBm / -92 dBm
          Other Local Wi-Fi Networks:
            <redacted>:
              PHY Mode: 802.11b/g/n
              Channel: 11 (2GHz, 20MHz)
              Signal / Noise: -77 dBm / -90 dBm
            Quiet:
              PHY Mode: 802.11ac
              Channel: 36 (5GHz, 80MHz)
            Mill: east:
              PHY Mode: 802.11ax
              Channel: 5 (6GHz, 160MHz)
              Signal / Noise: -57 dBm / -92 dBm
        awdl0:
          Current Network Information:
              Network Type: Infrastructure
`;

export const AIRPORT = `            SSID BSSID             RSSI CHANNEL HT CC SECURITY (auth/unicast/group)
  Mill -20 1 Y x ${mac(1)} -48  36,+1   Y  DE WPA2(PSK/AES/AES)
           Forge                   -71  149,80  Y  -- WPA2(PSK/AES/AES)
            Barn 2:ab:0:0:0:3      -80  6,-1    Y  -- NONE
`;
