import type { PlanChange } from '../../src/plan/change';
import { unpackGrid, type PixelGrid, type Scene } from '../../src/present/maps';
import type { HostMessage } from '../../src/present/preview-protocol';
import { addedLines, followLines } from '../drawing/objects';
import { choosePicture, fitFloor, submitNext, withLines } from './changes';
import type { Settings, Store } from './state';
import type { Sync } from './sync';

type Message<Type> = Extract<HostMessage, { type: Type }>;

/** During a drag. Nobody reads figures faster, and laying them out slows the map. */
const FIGURES_EVERY_MS = 250;

/** Turns the host's messages, other than pictures, into state. */
export class Receiver {
  /** Kept apart from the answer, since the host leaves a grid out even if we dropped the frame that had it. */
  private grids?: PixelGrid[];
  /** A requirement's line, asked for before there was a scene to look it up in. */
  private requirementLine?: number;
  private figuresTimer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly store: Store,
    private readonly sync: Sync,
  ) {}

  receive(message: Exclude<HostMessage, Message<'picture'>>): void {
    const { store } = this;
    switch (message.type) {
      case 'scene':
        return this.takeScene(message);
      case 'frame':
        return this.takeFrame(message);
      case 'failure':
        this.sync.answered(message.id);
        return store.set({ failure: { ...message.problem, version: message.version }, progress: undefined });
      case 'progress':
        return store.set({ progress: message.fraction });
      case 'probe':
        return this.sync.probed(message.probe);
      case 'cursor':
        if (message.floor !== undefined) showFloor(store, message.floor);
        return store.set({ selection: [message.line], byCursor: true });
      case 'optimized':
        return store.choose({ before: message.before });
      case 'sketch':
        return store.set({ designing: message.sketch });
      case 'designed': {
        const { version, design } = message;
        const { band = store.state.settings.band, requirement } = design;
        // The summary takes some of the map's room.
        store.set({ designed: { version, design }, fitCount: store.state.fitCount + 1 });
        return store.choose({
          band,
          requirement,
          layout: 'single',
          kind: design.isOfLoad ? 'airtime' : 'signal',
          channel: undefined,
          radio: undefined,
        });
      }
      case 'comparison': {
        const { version, tables } = message;
        const { settings } = store.state;
        const { band } = tables.find((table) => table.band === settings.band) ?? tables[0] ?? settings;
        const comparison = { version, tables };
        return store.choose({ comparison, band, sides: undefined, layout: 'criteria', kind: 'sinr' });
      }
      case 'show':
        return this.show(message);
      case 'surveyed':
        return this.takeSurveyed(message);
      case 'choosePicture':
        return choosePicture(store);
      case 'refused':
        // Without a reason, the change only had nothing to do, and those after it still stand.
        if (message.reason) store.set({ pending: [], notice: message.reason });
        else store.set({ pending: store.state.pending.slice(1) });
        return submitNext(store);
    }
  }

  private takeScene({ version, sceneJson, problems }: Message<'scene'>): void {
    const { store } = this;
    const before = store.state;
    const scene = JSON.parse(new TextDecoder().decode(sceneJson)) as Scene;
    if (before.scene && this.stayOnFloor(before.scene, scene)) return;
    const made = version !== before.version ? before.pending.at(0) : undefined;
    // The solver may have failed on this very text before its scene was ready.
    const failure = before.failure?.version === version ? before.failure : undefined;
    store.set({ scene, version, problems, failure, pending: before.pending.slice(made ? 1 : 0) });
    if (before.scene && version !== before.version) this.followObjects(before.scene, scene, made);

    const { picture } = scene.floor;
    if (picture && picture.path !== before.scene?.floor.picture?.path && before.newPicture === 'awaited') {
      store.set({ newPicture: 'unscaled', tool: 'measure', sketch: [] });
      fitFloor(store);
    }
    if (made?.kind === 'setPicture' || made?.kind === 'scaleFloor') fitFloor(store);
    if (made?.kind === 'addFloor') showFloor(store, made.above + 1);
    if (made) submitNext(store);
    this.showRequirement();
  }

  /** A floor that comes or goes under the one in sight changes its number. If so, this asks for it by the new one. */
  private stayOnFloor(shown: Scene, next: Scene): boolean {
    const { store } = this;
    const { answer, settings } = store.state;
    const floor = next.floorNames.indexOf(shown.floor.name);
    const hasMoved =
      floor >= 0 && floor !== next.floorIndex && next.floorNames.length !== shown.floorNames.length;
    if (!hasMoved || Math.min(settings.floor, shown.floorNames.length - 1) !== shown.floorIndex) return false;
    store.set({
      scene: { ...shown, floorNames: next.floorNames, floorIndex: floor },
      answer:
        answer?.frame.floor === shown.floorIndex
          ? { ...answer, frame: { ...answer.frame, floor } }
          : undefined,
    });
    store.choose({ floor });
    return true;
  }

  /** All that holds a line number goes on meaning the same object. */
  private followObjects(before: Scene, after: Scene, made?: PlanChange): void {
    const { selection, byCursor, pending, dragged, notice } = this.store.state;
    const follow = followLines(before, after);
    const kept = pending.flatMap((change) => withLines(change, follow) ?? []);
    const followed = byCursor ? selection : selection.flatMap((line) => follow(line) ?? []);
    this.store.set({
      selection: made?.kind === 'paste' ? addedLines(before, after) : followed,
      byCursor: byCursor && made?.kind !== 'paste',
      pending: kept,
      dragged: dragged && withLines(dragged, follow),
      notice:
        kept.length < pending.length
          ? 'The text changed meanwhile, so the last action was not done. Try again.'
          : notice,
    });
  }

  private takeFrame({ id, version, frame, commit }: Message<'frame'>): void {
    if (frame.grids) this.grids = frame.grids.map(unpackGrid);
    const titles = this.sync.answered(id);
    if (!titles) return;
    const { dragged, designed, answer, fitCount } = this.store.state;
    const isFleeting = dragged?.kind === 'moveDevice';
    // The first map of a design brings its legend, which takes some more room.
    const isOfNewDesign = designed?.version === version && answer?.version !== version;
    this.store.set({
      fitCount: fitCount + Number(isOfNewDesign),
      answer: { id, version, frame, grids: this.grids, isFleeting, titles },
      commit,
      failure: undefined,
      progress: undefined,
    });
    if (isFleeting) this.figuresTimer ??= setTimeout(() => this.takeFigures(), FIGURES_EVERY_MS);
    else this.takeFigures();
  }

  private takeFigures(): void {
    clearTimeout(this.figuresTimer);
    this.figuresTimer = undefined;
    const frame = this.store.state.answer?.frame;
    // A list that came and went would lose its place.
    const networks = frame?.networks ?? this.store.state.figures?.networks;
    if (frame && !frame.partial)
      this.store.set({ figures: frame.networks === networks ? frame : { ...frame, networks } });
  }

  private takeSurveyed({ done, summary, warnings }: Message<'surveyed'>): void {
    const { store } = this;
    const { scanPoint, amending, figures } = store.state;
    store.set({ amending: Math.max(0, amending - 1) });
    if (!done)
      return store.set(scanPoint ? { scanPoint: { ...scanPoint, refusal: summary } } : { notice: summary });
    store.set({ scanPoint: undefined, surveyed: summary, notice: warnings.join(' ') || undefined });
    // Until one is marked, the next step is to say which are ours.
    if (scanPoint && !figures?.measured?.ours) showNetworks(store);
  }

  private show(message: Message<'show'>): void {
    const { floor, band, layer, requirement, beforeAndAfter, changes, scanning, networks } = message;
    if (scanning) this.store.set({ tool: 'scan', sketch: [], selection: [] });
    if (networks) showNetworks(this.store);
    const patch: Partial<Settings> = { layout: beforeAndAfter ? 'before-after' : 'single' };
    if (changes) {
      Object.assign(patch, { layout: 'changes', panel: true, requirement: undefined });
      this.store.set({ inspecting: false, listing: false, designed: undefined });
    }
    if (band) patch.band = band;
    if (layer) Object.assign(patch, { kind: layer.kind, channel: layer.channel, radio: layer.radio });
    this.store.choose(patch);
    if (floor !== undefined) showFloor(this.store, floor);
    this.requirementLine = requirement;
    this.showRequirement();
  }

  private showRequirement(): void {
    const { scene } = this.store.state;
    if (!scene || this.requirementLine === undefined) return;
    const requirement = scene.requirements.findIndex(({ line }) => line === this.requirementLine);
    this.requirementLine = undefined;
    this.store.choose({ requirement });
  }
}

function showNetworks(store: Store): void {
  store.set({ listing: true, inspecting: false });
  store.choose({ panel: true });
}

export function showFloor(store: Store, floor: number): void {
  if (floor === store.state.settings.floor) return;
  store.set({ sketch: [], selection: [], scanPoint: undefined });
  store.choose({ floor });
}
