import assert from 'node:assert/strict';
import { applyEdits, parsePlan } from '../../../src/language';
import { errorsOf, isNotOfStep, lines, marking } from './support';

const BOX = 'outline brick (0, 0) (30, 0) (30, 20) (0, 20)';
const AP = 'ap a at (1, 1)';

/** `[[ ]]` marks the range of the one diagnostic, and `fixed` is what its first quick fix puts there. */
function expects(severity: string) {
  return (marked: string, message: RegExp, fixed?: string | { text: string }) =>
    it(marked.replaceAll('\n', ' / '), () => {
      const text = marked.replace(/\[\[(.*)\]\]/, '$1');
      const findings = (source: string) =>
        parsePlan(source).diagnostics.filter((each) => each.severity !== 'hint' || severity === 'hint');
      const [found, ...others] = findings(text).filter(isNotOfStep);
      assert.deepEqual(others, []);
      assert.equal(found.severity, severity);
      assert.equal(marking(text, found.range), marked);
      assert.match(found.message, message);
      if (fixed === undefined) return;
      const after = applyEdits(text, found.fixes[0].edits);
      assert.equal(after, typeof fixed === 'string' ? marked.replace(/\[\[.*\]\]/, fixed) : fixed.text);
      assert.deepEqual(findings(after), []);
    });
}
const [error, warning, hint] = ['error', 'warning', 'hint'].map(expects);

describe('diagnostics', () => {
  describe('words', () => {
    error('[[wal]] brick (0, 0) (1, 0)', /^Unknown statement "wal"\. Did you mean "wall"\?$/, 'wall');
    error('[[rgeion]] EU', /"region"/, 'region');
    error('[[level]] One', /"floor"/, 'floor');
    error('[[xylophone]] 3', /starts with a word such as wall/);
    error(
      'wall [[concret]] (0, 0) (1, 0)',
      /^Unknown material "concret"\. Did you mean "concrete"\?$/,
      'concrete',
    );
    error('wall [[adobe]] (0, 0) (1, 0)', /declare it on a line such as: material /);
    error('room [[Kitchen]] (0, 0) (5, 5)', /needs a material/, 'Kitchen drywall');
    error('room [["Big room"]] (0, 0) (5, 5)', /needs a material/, '"Big room" drywall');
    error(lines('room [[party]] (0, 0) (5, 5)', 'material party loss 8'), /needs a name/, 'room1 party');
    error('users [[1,000]]', /thousands/, '1000');
    error('users [[1.200]] demand 1', /thousands/, '1200');
    error('model m price [[1,234,567]]', /thousands/, '1234567');
    error(`${AP} height [[2,500]]`, /decimals with a point/, '2.500');
    warning(`${AP} height [[250]]`, /above the ceiling/, '250cm');
    warning(lines('units ft', `${AP} height [[96]]`), /above the ceiling/, '96in');
    warning('floor a height [[280]]', /280 m high/, '280cm');
    error(`${AP} [[chanel]] 6`, /not an option of "ap"\. Did you mean "channel"/, 'channel');
    error(`${AP} power 3 [[power]] 4`, /given twice/);
    error(`${AP} antenna [[omnii]]`, /Unknown antenna/, 'omni');
    error('region EU [[or US]]', /complete before "or"/);
    error('material [[foam]]', /Expected "loss DB" after this/);
    error(lines('zone hall (0, 0) (4, 4)', 'require sinr 20 in [[Hall]]'), /Unknown zone/, 'hall');
    error('require jammed 5% [[over 90%]]', /share of the area already/, { text: 'require jammed 5%' });
    error(`${AP} bssid [[00:11:22]]`, /MAC address/);
  });

  describe('names', () => {
    error('site [[City library]]', /spaces needs quotes/, '"City library"');
    error('ap [[front desk]] at (1, 1)', /spaces needs quotes/, '"front desk"');
    error("site [['City library']]", /double quotes/, '"City library"');
    error('ap [[a/b]] at (1, 1)', /needs quotes/, '"a/b"');
    error('site [["City library]]', /never closed/);
    error('site [[""]]', /cannot be empty/);
    error('ap [[at]] (1, 1)', /needs a name first/, 'ap1 at');
    error('room [[drywall]] (0, 0) (1, 1)', /needs a name first/, 'room1 drywall');
    error(
      lines('ap ap1 at (1, 1)', 'ap [[ap1]] at (2, 1)', 'ap ap2 at (3, 1)'),
      /already used on line 1/,
      'ap3',
    );
    error(lines(AP, 'neighbour [[a]] at (2, 1) channel 1'), /already used/, 'a-2');
    error(lines('floor One', 'floor [[One]]'), /already used/, 'One-2');
    error(lines('client c at (1, 1)', 'client [[c]] at (1, 1)'), /already used/, 'c-2');
    error(lines('material foam loss 1', 'material [[FOAM]] loss 2'), /already declared on line 1/);
    error(lines(`${AP} bssid 020000000001`, 'ap b at (2, 2) bssid [[02-00-00-00-00-01]]'), /belongs to "a"/);
    warning(lines('[[noise -90]]', 'noise -95'), /again on line 2, which counts/, { text: 'noise -95' });
  });

  describe('numbers and points', () => {
    error(
      'ap a at [[(1,5, 2,5)]]',
      /^Write decimals with a point, not a comma: \(1\.5, 2\.5\)\.$/,
      '(1.5, 2.5)',
    );
    error('ap a at [[(1,5,2,5)]]', /with a point/, '(1.5, 2.5)');
    error('ap a at [[(1, 2,5)]]', /with a point/, '(1, 2.5)');
    error('ap a at [[(1,5; 2,5)]]', /with a point/, '(1.5, 2.5)');
    error('ap a at [[(1,5 2)]]', /with a point/, '(1.5, 2)');
    error('ap a at [[(1,5;2)]]', /with a point/, '(1.5, 2)');
    error('ap a at [[(1,5,2)]]', /two numbers/);
    error('ap a at [[(1, 2, 3)]]', /two numbers.*"height"/);
    error('ap a at [[(1 2)]]', /comma between x and y/, '(1, 2)');
    error('ap a at (1, [[2]]', /closing bracket/);
    error(`${AP} height [[2,5]]`, /with a point/, '2.5');
    error('material foam loss 2.4GHz [[3,5]]', /with a point/, '3.5');
    error('channels [[2,4GHz]] 1', /with a point/, '2.4GHz');
    error(`${AP} height 2.5[[dB]]`, /not a unit of a height\. Use m, cm, mm, ft or in/);
    error(`${AP} power 17 [[dB]]`, /Use dBm, mW or W/, 'dBm');
    error(`${AP} power [[100]]`, /For milliwatts/, '100mW');
    error(`${AP} power [[0 mW]]`, /a power from -50 to 60 dBm/);
    error(`${AP} channel [[1.5]]`, /whole number/);
    error('noise [[92]]', /Did you mean -92/, '-92');
    error('resolution [[0]]', /a grid step from 0\.005 to 5 m/);
    error('material foam loss [[-3]]', /from 0 to 200 dB/);
    error('ap a at ([[1e999]], 0)', /a coordinate/);
    error('require signal -67 over [[0.95]]', /per cent/, '95%');
    error('wall brick (0, 0[[)]]', /Expected a point/);
    error('door wood (0, 0) (1, 0) [[(2, 0)]]', /just two points/);
    error('wall brick (0, 0) (1, 0) repeat [[0]] by (1, 0)', /number of copies/);
  });

  describe('radios', () => {
    error(
      lines('region US', `${AP} channel [[13]]`),
      /^Channel 13 is not legal in US\. Use 1\.\.11\.$/,
      '11',
    );
    error(`${AP} channel [[12]]`, /names no region/, '11');
    error(lines('region JP', `${AP} channel [[14]]`), /only for 802\.11b/, '13');
    error(`${AP} channel [[36]] # hall`, /no channel 36 at 2\.4GHz/, {
      text: lines(`${AP} # hall`, '  radio 5GHz channel 36'),
    });
    error(lines(AP, 'radio 5GHz channel [[37]]'), /no channel 37 at 5GHz/);
    error(lines('region EU', AP, 'radio 5GHz width 40 channel [[140]]'), /40 MHz block/, '136');
    error(lines('region US', AP, 'radio 5GHz width 40 channel [[165]]'), /40 MHz/, '161');
    error(lines(AP, 'radio 2.4GHz width [[80]]'), /no 80 MHz channels\. Use 20 or 40/, '40');
    error(lines('standard 802.11g', `${AP} width [[40]]`), /802\.11g at 2\.4GHz/, '20');
    error(`${AP} width [[30]]`, /20, 40, 80, 160 or 320/);
    error(lines(AP, 'radio 6GHz standard [[802.11ac]]'), /does not exist at 6GHz/, '802.11ax');
    error('[[radio 5GHz]]', /Put an "ap" line above/);
    error(lines('floor Down', AP, 'floor Up', '[[radio 5GHz]]'), /on the same floor/);
    error('channels 2.4GHz 1, 6, [[13]]', /channel 13 is not legal/);
    error('channels 5GHz [[1..11]]', /no channel from 1 to 11 at 5GHz/);
    warning(lines('region EU', `${AP} power [[23]]`), /limit at 2\.4GHz in EU is 20 dBm/, '20');
    warning(lines('region EU', `${AP} antenna [[sector]]`), /With 12 dBi .* 29 dBm/, 'sector power 8');
    warning(lines('region EU', 'dfs avoid', AP, 'radio 5GHz channel [[52]]'), /radar/, '48');
    warning(`${AP} [[locked]]`, /no channel to keep/, { text: AP });
    warning(lines(`${AP} channel [[40]]`, 'radio 5GHz channel 36'), /not used/);
    warning(lines(`${AP} channel [[6]]`, 'radio 5GHz channel 36'), /replaces the 2.4GHz radio/, {
      text: lines(AP, 'radio 2.4GHz channel 6', 'radio 5GHz channel 36'),
    });
    error(
      lines(`${AP} channel [[6]] locked power 14 # hall`, '  radio 5GHz'),
      /replaces the 2.4GHz radio.*5GHz only/,
      {
        text: lines(`${AP} power 14 # hall`, '  radio 2.4GHz channel 6 locked', '  radio 5GHz'),
      },
    );
    warning(lines('[[wall brick (0, 0) (1, 0)]]', 'floor Up', BOX), /a storey of its own under "Up"/, {
      text: lines('floor Up', 'wall brick (0, 0) (1, 0)', BOX),
    });
    warning(lines('dfs avoid', 'channels 5GHz [[52..64]]', AP, 'radio 5GHz'), /None of these suits "a"/);
    warning(lines('[[standard 802.11a]]', AP), /every radio is at 2\.4GHz/);
    warning('[[neighbour]] n at (0, 0)', /interferes with nothing/);
    warning(lines(AP, 'client c at (2, 2) band [[5GHz]]'), /No access point serves 5GHz/);
    hint('[[ap]] a at (1, 1)', /left out of the interference figures/);
  });

  describe('places and shapes', () => {
    warning(lines(BOX, 'ap a at [[(35, 10)]]'), /"a" is 5 m outside the floor/, '(29.5, 10)');
    // Half a metre further in would be out again on the other side.
    warning(lines('outline none (0, 0) (30, 0.1)', 'ap a at [[(5, 4)]]'), /outside/, '(5, 0.1)');
    warning(lines(BOX, 'client c at [[(3, -2)]]'), /2 m outside/, '(3, 0.5)');
    error(lines(BOX, 'ap a at [[(300, 10)]]'), /270 m outside the floor, and is left out/, '(29.5, 10)');
    warning(lines('floor A', `${AP} height [[4]]`, 'floor B'), /above the ceiling/);
    warning('wall brick [[(1, 1) (1, 1)]]', /no length/);
    warning('outline brick [[(0, 0) (9, 0) (0, 9) (9, 9)]]', /cross each other/);
    error('outline brick [[(0, 0) (5, 0) (9, 0)]]', /encloses nothing/);
    warning('wall brick (0, 0) (1, 0) repeat [[3 by (0, 0)]]', /lie on one another/);
    warning(lines(BOX, 'wall brick (5, 0) [[(5, 900)]]'), /from 30 m to 900 m/);
    error(lines('picture a.png width 9', '[[picture b.png width 9]]'), /already has a picture/);
  });

  describe('habits whose meaning is not plain', () => {
    error('units [[mm]]', /never in mm\. Give each length its unit/);
    error('region [[Iraq]]', /database of \d{4}-\d\d-\d\d has no country "Iraq"/);
    error('channels [[1]], 6, 11', /Name the band first/, '2.4GHz 1');
    error('channels [[6]], 11', /Name the band first/, '2.4GHz 6');
    error('channels [[5]] 36..48', /Name the band first/, '5GHz');
    error('channels 2.4GHz [[1/6/11]]', /Expected a channel/, '1, 6, 11');
    error('require signal -67 [[in]] 95%', /follows "over"/, 'over');
    error('channels 5GHz [[48..36]]', /36\.\.48/, '36..48');
    error(`${AP} channel [[5+9]]`, /primary channel alone/, '5 width 40 bond up');
    error(`${AP} channel 5 width [[HT40-]]`, /which way it bonds/, '40 bond down');
    error(lines(AP, 'radio 5GHz channel [[36/80]]'), /primary channel alone/, '36 width 80');
    error(
      lines(AP, 'radio 5GHz width 80 channel [[42]]'),
      /^42 is the centre of the 80 MHz block from 36 to 48/,
      '36',
    );
    error(lines(AP, 'radio 5GHz channel [[46]]'), /40 MHz block from 44 to 48/, '44 width 40');
    error(
      lines('region US', `${AP} standard 802.11be`, 'radio 6GHz width 320 channel [[63]]'),
      /from 33 to 93/,
      '33 bond up',
    );
    error(lines('region EU', AP, 'radio 5GHz width 80 channel [[155]]'), /That block is not legal in EU/);
    error('outline brick [[0,0 8,0 8,5 0,5]]', /decimals with a comma/, '(0, 0) (8, 0) (8, 5) (0, 5)');
    error('wall brick [[[0, 0] [5,0]]]', /round brackets/, '(0, 0) (5, 0)');
    error('wall (0, 0) (5, 0) [[brick]]', /before the points/, { text: 'wall brick (0, 0) (5, 0)' });
    error(`${AP} height [[25 dm]]`, /not a unit of a height/, '2.5m');
    error(`${AP} channel 6[[;]]`, /no semicolon/, '');
    error(`${AP} [[//hall]]`, /comment starts with #/, '#hall');
    error('ap ha[[\ufffd]]ll at (1, 1)', /byte that does not belong/, '');
    error('ap a at (1, [[\u0001]]1)', /control character \(U\+0001\)/, '');
    error('ap [[hall¤]] at (1, 1)', /character "¤" \(U\+00A4\)\. Remove it if it is a stray/);
    error(lines(`${AP} band [[5GHz]]`, '  radio 2.4GHz'), /a line of its own/, {
      text: lines(AP, '  radio 5GHz', '  radio 2.4GHz'),
    });

    it('get no fix that would change what they mean', () => {
      for (const text of [
        'units mm',
        'wall stone (0, 0) (1, 0)',
        'wall grass (0, 0) (1, 0)',
        'roof (0, 0) (1, 1)',
        lines('model ap2', `${AP} model ap3`),
        `${AP} channel 63`,
        `${AP} height 1,250mm`,
        'users 5 demand 1,500',
        'wall brick (0, 0) (12,500, 0)',
        'require jammed 1',
        'units cm',
        'region UX',
        'region Iraq',
        'standard 802.11ad',
        `${AP} power 3 dBW`,
        lines(AP, 'radio 60GHz'),
      ])
        assert.deepEqual(
          errorsOf(text).map(({ fixes }) => fixes),
          [[]],
          text,
        );
    });
  });

  describe('countries, blocks and receivers', () => {
    warning(
      lines('region US', AP, 'radio 5GHz channel 52 power [[30]]'),
      /into the antenna.* channel 52 in US is 24 dBm/,
      '24',
    );
    warning(lines('region US', `${AP} channel 1 power [[36]]`), /into the antenna.* is 30 dBm/, '30');
    warning(lines('region DE', AP, '[[radio]] 5GHz channel 149'), /in DE is 14 dBm/);
    error(lines('region AU', AP, 'radio 5GHz channel [[124]]'), /not legal in AU/);
    error(lines('region IN', AP, 'radio 5GHz width 160 channel [[36]]'), /may not be 160 MHz wide in IN/);
    warning(lines('region CN', AP, '[[radio]] 6GHz'), /6GHz is not open to Wi-Fi there/);
    error(`${AP} width 40 bond down channel [[1]]`, /no partner to bond down with/, {
      text: `${AP} width 40 bond up channel 1`,
    });
    warning(lines(AP, 'radio 5GHz width 40 channel 36 bond [[down]]'), /no effect/, {
      text: lines(AP, 'radio 5GHz width 40 channel 36'),
    });
    warning(
      lines('region EU', 'channels 5GHz 100..116', AP, 'radio 5GHz width 80 channel [[116]]'),
      /also occupies 120\.\.128/,
    );
    warning(`${AP} height [[25]]`, /25 m up, on a floor 3 m high/, {
      text: lines('floor "Ground" height 25', `${AP} height 25`),
    });
    it("never offer another country's rules to a plan that names its own", () => {
      for (const region of ['GB', 'US', 'Atlantis']) {
        const text = lines(`region ${region}`, `${AP} channel 14 standard 802.11b`);
        const fixed = errorsOf(text).flatMap(({ fixes }) =>
          fixes.map(({ edits }) => applyEdits(text, edits)),
        );
        assert.deepEqual(
          fixed.map((each) => each.match(/region \w+/g)),
          [[`region ${region}`]],
        );
      }
    });
  });

  describe('a building in the wrong unit', () => {
    error(
      lines(
        'outline brick [[(0, 0) (30000, 20000)]]',
        'door wood (1000, 0) (1900, 0) repeat 2 by (5000, 0)',
        'ap a at (2500, 3m)',
      ),
      /30,000 m across.*drawn in millimetres \(30 m\)/,
      {
        text: lines(
          'outline brick (0, 0) (30, 20)',
          'door wood (1, 0) (1.9, 0) repeat 2 by (5, 0)',
          'ap a at (2.5, 3m)',
        ),
      },
    );
    warning(
      lines('outline brick [[(0, 0) (1200, 800)]]', 'wall brick (400, 0) (400, 800)'),
      /drawn in centimetres \(12 m\)/,
      {
        text: lines('outline brick (0, 0) (12, 8)', 'wall brick (4, 0) (4, 8)'),
      },
    );
  });

  it('keeps control characters and long text out of messages', () => {
    const [{ message }] = parsePlan(`\u001b[31m${'x'.repeat(5000)}`).diagnostics;
    assert.ok(message.length < 200 && !message.includes('\u001b'));
  });
});

describe('a typed address', () => {
  it('needs all twelve digits, in any usual notation', () => {
    const errors = (address: string) => errorsOf(`ap a at (1, 1) bssid ${address}`).length;
    assert.deepEqual(['02-00-5E-10-00-01', '0200.5e10.0001', '02005e100001'].map(errors), [0, 0, 0]);
    assert.deepEqual(['02:00:5e:1:00:01', '2:0:5e:10:0:1'].map(errors), [1, 1]);
  });
});
