import { InputError } from '../../base';
import type { AccessPoint, Radio } from '../../plan/plan';
import { BANDS, type Band } from '../../plan/radio-terms';
import { withUnplaced } from '../../plan/radios';
import { words } from '../literals';
import { radioLinesOf, type Device, type RadioLines } from '../meaning/analysis';
import { radioLine } from '../print/devices';
import type { Key } from '../syntax/statement';
import type { EditWriter, OptionTexts } from './edit-writer';

type Personal = 'channel' | 'bond' | 'locked' | 'off' | 'bssid';

/**
 * Changes to the radios of one access point. What its own line says holds for all its radios, and its model for
 * other access points too, so a change to one radio goes on a line of that radio. Radios are by index.
 */
export class RadioOptions {
  readonly accessPoint: AccessPoint;
  private readonly device: Device;
  private readonly model?: Device;
  private readonly lines: RadioLines[];
  private readonly ofHead: OptionTexts = {};
  private readonly ofRadios: (OptionTexts | undefined)[] = [];
  private readonly added: { band: Band; options: OptionTexts }[] = [];

  constructor(
    private readonly writer: EditWriter,
    line: number,
  ) {
    const accessPoint = withUnplaced(writer.plan).accessPoints.find((each) => each.line === line);
    if (!accessPoint) throw new InputError(`Line ${line + 1} no longer holds an access point.`, { line });
    this.accessPoint = accessPoint;
    this.device = writer.deviceOf(writer.statement(line));
    this.model = writer.analysis.models.get(accessPoint.model?.toLowerCase() ?? '');
    this.lines = radioLinesOf(this.device, this.model);
    const faulty = this.device.radios.find(({ complete }) => !complete);
    if (faulty) {
      const message = `A radio of "${accessPoint.name}" has an error, on line ${faulty.line + 1}. Fix that first.`;
      throw new InputError(message, { line: faulty.line });
    }
  }

  set(index: number, options: OptionTexts): void {
    const given = Object.entries(options).filter(([, text]) => text !== undefined);
    if (given.length > 0) this.ofRadios[index] = { ...this.ofRadios[index], ...Object.fromEntries(given) };
  }

  /** The line of the model that gives a radio this option, if any does. */
  modelLineWith(index: number, key: Key): number | undefined {
    return [this.lines[index].inherited, this.model?.head].find((each) => each?.fields[key])?.line;
  }

  /** Moves an option from the access point's line to those of the radios that it holds for. */
  handDown(key: Personal): void {
    const { head } = this.device;
    const field = head.fields[key];
    if (!field || this.ofHead[key] === false) return;
    const { radios, document } = this.writer.analysis;
    const holder = key === 'channel' ? 'channelHolder' : key === 'bssid' ? 'bssidHolder' : undefined;
    const text = field.value === true ? '' : document.lines[head.line].slice(field.start, field.end);
    this.ofHead[key] = false;
    this.accessPoint.radios.forEach(({ name }, index) => {
      const { own } = this.lines[index];
      const hasItsOwn = own !== head && own?.fields[key];
      if (!hasItsOwn && (!holder || radios.get(name)?.[holder].fields[key] === field))
        this.set(index, { [key]: text });
    });
  }

  add(band: Band, options: OptionTexts = {}): void {
    this.added.push({ band, options });
    for (const key of ['locked', 'off'] as const) this.handDown(key);
    if (this.isPlain) for (const key of ['channel', 'bond', 'bssid'] as const) this.handDown(key);
  }

  write(): void {
    const { writer, lines, ofRadios, added } = this;
    const { head, radios: written } = this.device;
    const { radios } = this.accessPoint;
    // Only a `radio` line can switch on what the model has off.
    const overridesModel = ofRadios[0]?.off === false && this.modelLineWith(0, 'off') !== undefined;
    if (this.isPlain && added.length === 0 && !overridesModel)
      return writer.setOptions(head, ofRadios[0] ?? {});

    writer.setOptions(head, { ...this.ofHead, ...(this.isPlain && { band: false }) });
    const fresh: { band: Band; options: string }[] = [];
    radios.forEach((radio, index) => {
      const { own } = lines[index];
      // Lines pair with a model's radios in turn, so those before it in its band need one too.
      const isNeeded =
        radios.some(({ band }, at) => at >= index && band === radio.band && ofRadios[at]) ||
        added.some(({ band }) => band === radio.band);
      if (own && own !== head) writer.setOptions(own, ofRadios[index] ?? {});
      else if (isNeeded || own) fresh.push({ band: radio.band, options: this.optionsText(radio, index) });
    });
    for (const { band, options } of added) fresh.push({ band, options: this.textOf(options) });
    if (fresh.length === 0) return;
    fresh.sort((a, b) => BANDS.indexOf(a.band) - BANDS.indexOf(b.band));
    const texts = fresh.map(({ band, options }) => writer.indentOf(head) + radioLine(band, options));
    writer.insertBefore((written.at(-1) ?? head).line + 1, texts);
  }

  /** Whether the access point's line is that of its only radio. */
  private get isPlain(): boolean {
    return this.lines[0].own === this.device.head;
  }

  private optionsText({ off }: Radio, index: number): string {
    const staysOffByHead = this.device.head.fields.off && this.ofHead.off !== false;
    return this.textOf({ ...(off && !staysOffByHead && { off: '' }), ...this.ofRadios[index] });
  }

  private textOf(options: OptionTexts): string {
    return words(
      ...this.device.head.form.options.map(({ key, word }) => {
        const text = options[key];
        return typeof text === 'string' && words(word, text);
      }),
    );
  }
}
