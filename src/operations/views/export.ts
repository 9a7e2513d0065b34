import type { Control } from '../../base/control';
import {
  cellsCsv,
  channelPlanCsv,
  channelPlanJson,
  openIntentJson,
  openIntentZip,
} from '../../formats/export';
import type { Study } from '../../runtime/study';
import { sharedPictures } from '../../runtime/inputs/pictures';
import type { ExportFormat } from '../operations';

export interface Export {
  /** Text comes in pieces, as the cells of a large building are more than one string can hold. */
  content: Iterable<string> | Uint8Array;
  warnings: string[];
}

/** Only `cells` starts the solver. */
export async function exportPlan(study: Study, format: ExportFormat, control: Control): Promise<Export> {
  const { plan } = study;
  switch (format) {
    case 'cells':
      return { content: cellsCsv(plan, study.analysis({}, control).coverage), warnings: [] };
    case 'channels-csv':
      return { content: [channelPlanCsv(plan)], warnings: [] };
    case 'channels-json':
      return { content: [channelPlanJson(plan)], warnings: [] };
    case 'openintent': {
      const { text, warnings } = openIntentJson(plan);
      return { content: [text], warnings };
    }
    case 'openintent-zip': {
      const pictures = await sharedPictures(study.revision);
      const files = new Map([...pictures.byPath].map(([path, { bytes }]) => [path, bytes]));
      const { bytes, warnings } = openIntentZip(plan, files);
      return { content: bytes, warnings: [...pictures.problems.map(({ message }) => message), ...warnings] };
    }
  }
}
