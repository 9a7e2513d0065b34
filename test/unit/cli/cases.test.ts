import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { PICTURE } from '../formats/esx-builder';
import { assertWithin, friisDb } from '../propagation/support';
import { CLI, commandLine } from './wilde';

const HALL = 'outline brick (0, 0) (20, 10)\nap hall at (5, 5) channel 1 bssid 02:00:00:00:00:10\n';

// Each file of test/cases stands for a kind of input that is easy to get wrong without a word.
const PHONE_DB = 10;

describe('wilde, on inputs that invite a silent fault', () => {
  const { folder, wilde, json } = commandLine();
  beforeEach(() => cpSync(join(__dirname, '../../cases'), folder.path(), { recursive: true }));
  const predicted = async (plan: string, points: string) =>
    Number((await wilde(`predict ${plan} --points ${points}`)).out.trim().split(',').at(-1));

  describe('figures', () => {
    it('keep the cells round the corners of a room out of its zone', async () => {
      assert.equal((await json('check zone-corner.wlan')).passed, true);
      const text = folder.read('zone-corner.wlan');
      folder.write('all.wlan', text.replace('-40', '0'));
      folder.write('excluded.wlan', text.replace(/^zone.*/m, '$& excluded'));
      assertWithin((await json('check all.wlan')).requirements[0].failingArea, 5.4 ** 2, 1e-6);
      assertWithin((await json('simulate excluded.wlan')).bands[0].area, 240 - 5.4 ** 2, 1e-6);
    });

    it('give a neighbour behind the client the same antenna gain as the client', async () => {
      // Equal powers, in one line, at 10 and 20 m.
      assertWithin((await json('simulate uplink-antenna.wlan')).bands[0].clients[0].uplinkSinrDb, 6.02, 0.5);
    });

    it('count the receiving antenna in carrier sense', async () => {
      // Isotropic antennas 20 m apart receive -49 dBm. A sector adds 12 dB ahead, and takes 13 behind.
      const costWith = async (directionDeg: number, carrierSenseDbm: number) => {
        const aps = `ap a at (10, 5) channel 1 antenna sector direction ${directionDeg}\nap b at (30, 5) channel 1`;
        folder.write('a.wlan', `region US\noutline none (0, 0) (40, 10)\n${aps}`);
        return (await json(`simulate a.wlan --carrier-sense ${carrierSenseDbm}`)).bands[0].referenceCost;
      };
      assert.deepEqual(
        [await costWith(90, -40), await costWith(90, -34), await costWith(270, -55)],
        [4, 0, 0],
      );
    });

    it("take the lossier of coincident walls in each band, whatever another band's loss", async () => {
      folder.write('p.csv', 'x,y,ap\n13,5,a\n');
      const text = folder.read('coincident-walls.wlan');
      folder.write('other.wlan', text.replace('6GHz 30', '6GHz 1'));
      folder.write('alone.wlan', text.replace(/^wall brick.*/m, ''));
      const aloneDbm = await predicted('alone.wlan', 'p.csv');
      assert.deepEqual(
        [await predicted('coincident-walls.wlan', 'p.csv'), await predicted('other.wlan', 'p.csv')],
        [aloneDbm, aloneDbm],
      );
    });

    it("take the receiver's loss from predictions, cells and margins", async () => {
      folder.write('p.csv', 'x,y,ap\n15,5,hall\n');
      const figuresWith = async (receiver: string) => {
        folder.write('a.wlan', `receiver ${receiver}\n${HALL}require signal -67 over 90%`);
        const cells = (await wilde('export a.wlan --format cells')).out;
        const { requirements } = await json('check a.wlan');
        return [
          await predicted('a.wlan', 'p.csv'),
          Number(cells.trim().split(',').at(-1)),
          requirements[0].marginDb,
        ];
      };
      const [ideal, phone] = [await figuresWith('ideal'), await figuresWith('phone')];
      ideal.forEach((db, index) => assertWithin(db - phone[index], 10, 0.011));
    });
  });

  describe('files', () => {
    it('are never overwritten where the plan names them', async () => {
      folder.write('floor.png', PICTURE);
      folder.write('p.csv', 'x,y,ap\n1,1,hall\n');
      folder.write(
        'a.wlan',
        `survey "survey-pixels.csv"\nantenna x file "antenna-2g.msi"\npicture "floor.png" width 20\n${HALL}`,
      );
      const contents = () => folder.list().map(folder.read);
      const before = contents();
      for (const line of [
        'compare a.wlan -o floor.png',
        'render a.wlan -o ./floor.png',
        'export a.wlan --format cells -o survey-pixels.csv',
        'predict a.wlan --points p.csv -o survey-pixels.csv',
        'report a.wlan -o antenna-2g.msi',
      ]) {
        const { status, err } = await wilde(line);
        assert.deepEqual([status, /a file that the plan names/.test(err)], [2, true], line);
      }
      assert.deepEqual(contents(), before);
    });

    it('are simulated under a limit on addresses, or the limit is named', function () {
      if (process.platform !== 'linux') this.skip();
      const limited = (NODE_OPTIONS: string) =>
        spawnSync(
          'sh',
          ['-c', 'ulimit -v 8000000 && exec "$0" "$1" check zone-corner.wlan', process.execPath, CLI],
          {
            cwd: folder.path(),
            env: { ...process.env, NODE_OPTIONS },
            encoding: 'utf8',
          },
        );
      const plain = limited('');
      assert.ok(
        plain.status === 0 || /ulimit -v.*NODE_OPTIONS=--disable-wasm-trap-handler/.test(plain.stderr),
        plain.stderr,
      );
      assert.equal(limited('--disable-wasm-trap-handler').status, 0);
    });
  });

  describe('radios', () => {
    const messagesOf = async (plan: string) =>
      (await json(`check ${plan}`)).diagnostics.map(({ message }) => message).join('\n');

    it('are read as people type them, but for a centre channel and a height', async () => {
      const { diagnostics } = await json('check typed.wlan');
      assert.deepEqual(
        diagnostics.map(({ line, severity }) => [line, severity]),
        [
          [11, 'warning'],
          [13, 'error'],
        ],
      );
    });

    it('keep their blocks within the listed ranges, while a lone channel stands for its block', async () => {
      const channelsIn = async (plan: string) =>
        (await json(`optimize ${plan}`)).bands[0].radios.map(({ channel }) => channel).sort();
      assert.deepEqual(await channelsIn('channels-block-leaves-list.wlan'), [100, 100]);
      folder.write('lone.wlan', folder.read('channels-block-leaves-list.wlan').replace('132..140', '36'));
      assert.deepEqual(await channelsIn('lone.wlan'), [100, 36]);
    });

    it('get the 320 MHz block centred on 63 where the list holds no other', async () => {
      await wilde('optimize channels-320.wlan --write');
      assert.match(folder.read('channels-320.wlan'), /width 320 channel 37 bond up$/m);
      assert.equal(await messagesOf('channels-320.wlan'), '');
    });

    it("are held to the limit with their pattern file's gain, and to its band", async () => {
      const messages = await messagesOf('antenna-band-and-limit.wlan');
      assert.match(messages, /14 dBi.* 34 dBm.*channel 1 in EU is 20 dBm\. Lower the power to 6\./);
      assert.match(messages, /is for 2\.4GHz, and this radio is at 5GHz/);
    });

    it('are held to conducted limits', async () => {
      assert.match(
        await messagesOf('power-us.wlan'),
        /channel 52 in US is 24 dBm[^]*channel 1 in US is 30 dBm/,
      );
    });
  });

  describe('surveys', () => {
    const reportOf = async (plan: string) => (await wilde(`report ${plan} -o -`)).out.replace(/\s+/g, ' ');

    it('that cannot be read stop every command', async () => {
      for (const command of ['check', 'simulate', 'optimize', 'report -o out.html']) {
        const { status, err } = await wilde(`${command} survey-missing.wlan`);
        assert.deepEqual([status, /error: .*does not exist/.test(err)], [1, true], command);
      }
    });

    it('in pixels give a warning, and no error figure', async () => {
      const { err, out } = await wilde('simulate survey-pixels.wlan');
      assert.match(err, /15 readings left out .* outside the floor, and look like pixels/);
      assert.doesNotMatch(out + (await reportOf('survey-pixels.wlan')), /RMSE/);
      const { survey } = await json('simulate survey-pixels.wlan');
      assert.deepEqual(
        [survey.count, survey.rmseDb, survey.biasDb, survey.unusable[0].count],
        [0, null, null, 15],
      );
    });

    it('say in every command how many rows were left out, the largest cause first', async () => {
      folder.write(
        'survey-partly-outside.csv',
        folder.read('survey-partly-outside.csv').replace('rssi\n', 'rssi\n1,1,cafe,-70\n'),
      );
      const causes = /13 readings left out .*outside the floor[^]*1 reading left out .*no radio/;
      for (const command of ['check', 'simulate', 'calibrate'])
        assert.match((await wilde(`${command} survey-partly-outside.wlan`)).err, causes);
      assert.match(await reportOf('survey-partly-outside.wlan'), /Left out: 14 readings/);
    });

    it("and point lists may be in pixels of the floor's picture, with y downward", async () => {
      folder.write('floor.svg', '<svg xmlns="http://www.w3.org/2000/svg" width="1000" height="500"/>');
      folder.write(
        'a.wlan',
        `picture "floor.svg" at (1, 0) width 20\nsurvey "survey-px-header.csv"\n${HALL}`,
      );
      folder.write('b.wlan', `survey "metres.csv"\n${HALL}`);
      folder.write('metres.csv', 'x,y,ap,rssi\n2,1,hall,-46\n6,1,hall,-44\n');
      const [inPixels, inMetres] = [
        (await json('simulate a.wlan')).survey,
        (await json('simulate b.wlan')).survey,
      ];
      assert.deepEqual([inPixels.count, inPixels.rmseDb], [2, inMetres.rmseDb]);
      assert.equal(
        await predicted('a.wlan', 'survey-px-header.csv'),
        await predicted('b.wlan', 'metres.csv'),
      );
    });
  });

  describe('imports', () => {
    const radiosOf = async (file: string) => {
      await wilde(`import ${file} -o a.wlan --force`);
      return (await json('simulate a.wlan')).bands.flatMap(({ radios }) => radios);
    };
    const exported = async () => JSON.parse((await wilde('export a.wlan --format openintent')).out);

    it("keep Ekahau's blocks, through an export too", async () => {
      const blocksOf = (radios) => radios.map(({ channel, bond, jammedArea }) => [channel, bond, jammedArea]);
      const blocks = [
        [1, undefined, 0],
        [9, 'up', 0],
      ];
      assert.deepEqual(blocksOf(await radiosOf('ekahau-40mhz.esx')), blocks);
      assert.match(
        (await wilde('export a.wlan --format channels-csv')).out,
        /,bond\n.*,1,40,14,up\n.*,9,40,14,up\n/,
      );
      folder.write('again.json', JSON.stringify(await exported()));
      assert.deepEqual(blocksOf(await radiosOf('again.json')), blocks);
    });

    it('give the gain that both planes of an antenna state', async () => {
      await radiosOf('ekahau-two-cuts.esx');
      assertWithin(await predicted('a.wlan', 'ekahau-two-cuts.csv'), 14 - PHONE_DB + friisDb(15, 5500), 0.3);
      // To the side the horizontal plane says 4 dBi.
      folder.write('side.csv', 'x,y,ap\n5,9.9,ap0\n');
      assertWithin(await predicted('a.wlan', 'side.csv'), 18 - PHONE_DB + friisDb(4.9, 5500), 0.7);
    });

    it("add up OpenIntent's chains, and export what the schema means", async () => {
      assertWithin((await radiosOf('openintent-chains.json'))[0].power, 17, 0.03);
      const [{ dot11_radios, antennas }] = (await exported()).accesspoints;
      const [{ transmit_power, mimo_chains, transmit_eirp }] = dot11_radios;
      assert.equal(transmit_eirp, 22);
      assertWithin(transmit_power + 10 * Math.log10(mimo_chains) + antennas[0].bands[0].gain, 22, 0.5);
    });

    it("take the file's country", async () => {
      assert.deepEqual(
        (await radiosOf('openintent-gb.json')).map(({ channel }) => channel),
        [13, 149, 153],
      );
      assert.match(folder.read('a.wlan'), /^region GB$/m);
    });
  });
});
