import { unpackGrid, type PixelGrid, type Scene } from '../../src/maps';
import type { HostMessage } from '../protocol';
import { submitNext } from './changes';
import type { Settings } from './state';
import type { Store } from './store';
import type { Sync } from './sync';

type Message<Type> = Extract<HostMessage, { type: Type }>;

/** Turns the host's messages, other than pictures, into state. */
export class Receiver {
  /** Kept apart from the answer, since the host leaves a grid out even if we dropped the frame that had it. */
  private grid?: PixelGrid;
  /** A requirement's line, asked for before there was a scene to look it up in. */
  private requirementLine?: number;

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
        return store.set({ selectedLine: message.line });
      case 'optimized':
        return store.choose({ before: message.before });
      case 'sketch':
        return store.set({ designing: message.sketch });
      case 'designed': {
        const { version, design } = message;
        const { band = store.state.settings.band, requirement } = design;
        store.set({ designed: { version, design } });
        return store.choose({
          band,
          requirement,
          layout: 'single',
          kind: 'signal',
          channel: undefined,
          radio: undefined,
        });
      }
      case 'comparison': {
        const { version, tables } = message;
        const { band } =
          tables.find((table) => table.band === store.state.settings.band) ??
          tables[0] ??
          store.state.settings;
        return store.choose({
          comparison: { version, tables },
          band,
          sides: undefined,
          layout: 'criteria',
          kind: 'sinr',
        });
      }
      case 'show':
        return this.show(message);
      case 'refused':
        return store.set({ pending: [], notice: message.reason || undefined });
    }
  }

  private takeScene({ version, sceneJson, problems }: Message<'scene'>): void {
    const { store } = this;
    const before = store.state;
    const scene = JSON.parse(new TextDecoder().decode(sceneJson)) as Scene;
    const made = version !== before.version && before.pending.length > 0;
    const pending = made ? before.pending.slice(1) : before.pending;
    const picture = scene.floor.picture;
    const newPicture = picture && picture.path !== before.scene?.floor.picture?.path;
    // The solver may have failed on this very text before its scene was ready.
    const failure = before.failure?.version === version ? before.failure : undefined;
    store.set({ scene, version, problems, pending, failure });
    if (newPicture && before.awaitingPicture) {
      store.set({ awaitingPicture: false, tool: 'measure', sketch: [] });
      store.choose({ camera: undefined });
    }
    if (made && before.pending[0].kind === 'setPicture') store.choose({ camera: undefined });
    if (made) submitNext(store);
    this.showRequirement();
  }

  private takeFrame({ id, version, frame }: Message<'frame'>): void {
    if (frame.grid) this.grid = unpackGrid(frame.grid);
    const titles = this.sync.answered(id);
    if (!titles) return;
    this.store.set({
      answer: { id, version, frame, grid: this.grid, titles },
      failure: undefined,
      progress: undefined,
    });
  }

  private show({ floor, band, layer, requirement, beforeAndAfter }: Message<'show'>): void {
    const patch: Partial<Settings> = { layout: beforeAndAfter ? 'before-after' : 'single' };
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

export function showFloor(store: Store, floor: number): void {
  if (floor === store.state.settings.floor) return;
  store.set({ sketch: [], selectedLine: undefined });
  store.choose({ floor });
}
