import assert from 'node:assert/strict';
import { UNCONTROLLED } from '../../../src/base';
import { reportOf } from '../../../src/operations/report';
import { HOUSE, sessionOf } from '../operations/plans';

const PICTURE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="120" height="50"><rect width="9" height="9"/></svg>';

async function report(text: string, files = {}) {
  return reportOf(await sessionOf(text, files), 'untitled', UNCONTROLLED);
}

const headingsOf = (html: string) => [...html.matchAll(/<h[12]>([^<]*)/g)].map(([, title]) => title.trim());
const mapsOf = (html: string) =>
  [...html.matchAll(/aria-label="([^"]*)\. ([^·]*) · ([^·]*) ·/g)].map((found) => found.slice(1).join('|'));

describe('the report', () => {
  it('says in its summary what a step over 0.2 m costs', async () => {
    const [fine, coarse] = await Promise.all(
      [HOUSE, HOUSE.replace('resolution 0.2', 'resolution 0.5')].map((text) => report(text)),
    );
    assert.doesNotMatch(fine.html, /less accurate/);
    assert.match(
      coarse.html,
      /Summary[^]*step of 0\.5 m is coarse\.\s+Among[^<]*3\.7 dB[^]*Bill of materials/,
    );
  });

  it('has every part, and a map of what fails', async () => {
    const text = `site Home\n${HOUSE}survey "walk.csv"\nrequire signal -80\nrequire sinr 60`;
    const { html } = await report(text, { 'walk.csv': 'x,y,ap,rssi_dbm\n1,1,west,-40\n9,1,west,-55' });
    assert.deepEqual(headingsOf(html), [
      'Home',
      'Summary',
      'Requirements: 1 of 2 met',
      'Bill of materials',
      'Maps',
      'Mounting list',
      'Radios',
      'Survey',
      'The model and its assumptions',
    ]);
    const kinds = mapsOf(html).map((label) => label.split('|')[0]);
    assert.deepEqual(kinds, [
      'Signal: pass or fail',
      'Signal',
      'SINR',
      'Available rate',
      'Best server',
      'Uplink SINR',
      'Survey error',
      'SINR',
    ]);
  });

  it('prices the hardware, and tells an installer where each piece goes', async () => {
    const { html } = await report(`resolution 0.5
      model "<b>" price 1250.5 height 2.7
        radio 2.4GHz
        radio 5GHz power 14 width 40
      outline brick (0, 0) (20, 10)
      room "Ward" drywall (12, 4) (20, 10)
      ap a at (3, 4) model "<b>" channel 36
      ap b at (18.5, 6) model "<b>"
        radio 2.4GHz off
      ap c at (9, 9) channel 1
      neighbour n at (1, 1) channel 6`);
    const words = html.replace(/<[^>]*>/g, ' ').replace(/\s+/g, ' ');
    assert.match(
      words,
      /&#60;b&#62; 2.4 GHz 802.11ax, 5 GHz 802.11ax 2 1,250.50 2,501.00 No model 2.4 GHz 802.11ax 1 Total 3 2,501.00 The total leaves out 1 access point without/,
    );
    assert.match(
      words,
      /1 a 3, 4 3 from left 4 from bottom 2.7 &#60;b&#62; 2.4 GHz: no channel, 20 MHz, 17 dBm 5 GHz: ch 36, 40 MHz, 14 dBm/,
    );
    assert.match(words, /2 b Ward 18.5, 6 1.5 from right 2 from bottom 2.7 &#60;b&#62; 2.4 GHz: off/);
  });

  it('has maps of each floor and band, and stores a picture once', async () => {
    const floor = (name: string) =>
      `floor ${name}\noutline brick (0, 0) (6, 0) (6, 4) (0, 4)\nap ${name} at (2, 2)\nradio 2.4GHz channel 1\nradio 5GHz channel 36\n`;
    const { html } = await report(
      `resolution 0.5\n${floor('low')}picture "p.svg" at (0, 0) width 6\n${floor('high')}`,
      { 'p.svg': PICTURE },
    );
    const expected = ['low', 'high'].flatMap((name) => [`SINR|${name}|2.4 GHz`, `SINR|${name}|5 GHz`]);
    assert.deepEqual(
      mapsOf(html).filter((label) => label.startsWith('SINR')),
      expected,
    );
    assert.equal(html.split(btoa(PICTURE)).length, 2);
    assert.deepEqual(html.match(/\b(?:href|src)="(?!data:|#)/g), null);
  });

  it('keeps hostile names text', async () => {
    const name = (kind: string) => `"<script>${kind}</script><img src=x onerror='go()'>"`;
    const text = `site ${name('site')}
      resolution 0.5
      material ${name('material')} loss 3
      floor ${name('floor')}
      room ${name('room')} ${name('material')} (0, 0) (9, 5)
      zone ${name('zone')} (0, 0) (4, 4)
      ap ${name('ap')} at (2, 2) channel 1
      neighbour ${name('neighbour')} at (7, 2) channel 1
      client ${name('client')} at (3, 3)
      require sinr 90 in ${name('zone')}
      floor second
      <script>alert(1)</script>`;
    const { html } = await report(text);
    assert.doesNotMatch(html, /<script|<img/i);
    for (const kind of ['site', 'material', 'floor', 'zone', 'ap', 'client']) {
      assert.ok(html.includes(`&#60;script&#62;${kind}&#60;`), kind);
    }
    assert.match(html, /The plan has 1 error/);
  });

  it('names no neighbour, and quotes no file', async () => {
    const text = `${HOUSE}survey "walk.csv" neighbours
      survey "keys.csv"
      neighbour "Miller family" at (11, 2) channel 1 height 9 power 40
      floor upper`;
    const rows = ['Miller family,-90,1,', '10:11:12:13:14:15,-70,6,Dr Jones', 'Smith guest,-70,,'];
    const walk = `x,y,floor,ap,rssi_dbm,channel,ssid\n${rows.map((row) => `10,2,Ground,${row}\n`).join('')}`;
    const { html } = await report(text, { 'walk.csv': walk, 'keys.csv': 'TOKEN=secret' });
    assert.doesNotMatch(html, /Miller|Jones|Smith|14:15|secret/);
    assert.match(html, /Neighbour 1[^]*Neighbour 2[^]*keys\.csv cannot be read/);
  });

  it('leaves out a picture that is none, and says so', async () => {
    const { html, warnings } = await report(`${HOUSE}picture "notes.png" at (0, 0) width 12`, {
      'notes.png': 'private notes',
    });
    assert.match(warnings.join(), /notes\.png: The file is not a PNG/);
    assert.ok(!html.includes(btoa('private notes')));
  });

  it('is still a page for an empty plan', async () => {
    assert.match((await report('')).html, /<h1>untitled<\/h1>[^]*The plan has no access point/);
  });
});
