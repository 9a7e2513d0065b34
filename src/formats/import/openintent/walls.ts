import { cached } from '../../../base';
import { boundsOf } from '../../../plan/geometry';
import { builtInMaterials } from '../../../plan/materials';
import type { Point } from '../../../plan/plan';
import { BANDS, perBand, type PerBand } from '../../../plan/radio-terms';
import { EXTRAS } from '../../openintent-terms';
import { guessedMaterial, kindNamed, type FloorBuilder } from '../floor-builder';
import type { ImportDraft } from '../import-draft';
import { byKey, Json } from '../json';
import type { Frame } from './frame';

/** Walls that fill less of the picture than this, read as pixels, are not in pixels. */
const LEAST_SHARE = 0.15;

/** The losses by band from a WILDE export. If another tool has since changed the single stated loss, that wins. */
export function byBand(extra: Json, statedDb?: number): PerBand<number> | undefined {
  const values = BANDS.map((band) => extra.number(band));
  const current =
    values.every((db) => db !== undefined) && (statedDb === undefined || values.includes(statedDb));
  if (current) return perBand((band) => extra.number(band) ?? 0);
  return statedDb === undefined ? undefined : perBand(() => statedDb);
}

/** Adds the walls of floor after floor, and declares each material when it is first used. */
export class WallReader {
  private readonly declared: Map<string | undefined, Json>;
  private readonly materials = new Map<string, string>();

  constructor(
    document: Json,
    private readonly draft: ImportDraft,
  ) {
    this.declared = byKey(document.list('wall_materials'), 'name');
  }

  add(floorplan: Json, frame: Frame, builder: FloorBuilder): void {
    const segments = floorplan.list('wall_segments');
    const metres = this.wallUnitM(segments, frame, builder.floor.name);
    const walls = segments.flatMap((segment) => {
      const [from, to] = endsOf(segment).map(({ x, y }) => ({ x: x * metres, y: y * metres }));
      if (!to) this.draft.leftOut.add('wall(s) whose ends are missing');
      const name = segment.text('wall_type') ?? 'unknown';
      const type = this.declared.get(name) ?? new Json();
      const bottomM = type.number('bottom_height') ?? segment.number('bottom_height');
      const topM = type.number('top_height') ?? segment.number('height');
      if (!to || !builder.isInTheWay('wall(s)', bottomM, topM)) return [];
      return [{ from, to, kind: kindNamed(name), material: this.materialOf(name, type, segment) }];
    });
    builder.addWalls(walls);
  }

  /** Wall points carry no unit. They are pixels where the floor has a size in pixels, unless they plainly are not. */
  private wallUnitM(segments: Json[], { pixelM, unitM, widthM, depthM }: Frame, floorName: string): number {
    const bounds = boundsOf(segments.flatMap(endsOf));
    if (!pixelM || !bounds) return unitM;
    const share = (metres: number): number =>
      Math.max((bounds.maxX * metres) / widthM, (bounds.maxY * metres) / depthM);
    if (share(pixelM) >= LEAST_SHARE || share(unitM) > 1.05 || unitM <= pixelM) return pixelM;
    this.draft.warn(
      `The walls of floor "${floorName}" would be tiny in pixels, and were read in the floor's real unit. Check them.`,
    );
    return unitM;
  }

  private materialOf(name: string, type: Json, segment: Json): string {
    const properties = type.at('rf_properties');
    const thicknessM = type.number('thickness_m') ?? segment.number('thickness');
    const perMetreDb = properties.number('attenuation_per_m');
    const byThicknessDb = perMetreDb !== undefined && thicknessM ? perMetreDb * thicknessM : undefined;
    const statedDb =
      properties.number('attenuation_flat') || (byThicknessDb ?? properties.number('attenuation_flat'));
    return cached(this.materials, `${statedDb} ${name}`, () => this.declare(name, type, statedDb));
  }

  private declare(name: string, type: Json, statedDb: number | undefined): string {
    const lossDb = byBand(type.at(EXTRAS).at('loss_db'), statedDb);
    if (!lossDb)
      return guessedMaterial([name, type.text('itu_material_type')].filter(Boolean).join(' '), this.draft);
    const reflectionDb = byBand(type.at(EXTRAS).at('reflection_db'));
    const builtIn = builtInMaterials().get(name);
    const same =
      JSON.stringify([builtIn?.lossDb, builtIn?.reflectionDb]) === JSON.stringify([lossDb, reflectionDb]);
    return same ? name : this.draft.addMaterial(name, lossDb, reflectionDb);
  }
}

function endsOf(segment: Json): Point[] {
  return ['start_point', 'end_point'].flatMap((key) => segment.at(key).point() ?? []);
}
