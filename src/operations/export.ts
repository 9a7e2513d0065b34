import { cellsCsv, channelPlanCsv, channelPlanJson, openIntentJson, openIntentZip } from '../formats/export';
import { sharedPictures } from '../runtime/pictures';
import type { Session } from '../runtime/session';
import { asWarnings, surveyNotes } from './notes';
import type { Answer, Content, Operation } from './operation';
import { oneOf, option } from './options';

const FORMATS = ['cells', 'channels-csv', 'channels-json', 'openintent', 'openintent-zip'] as const;
export type ExportFormat = (typeof FORMATS)[number];

export interface Exported {
  content: Content;
  /** What the format could not hold, or what could not be read. */
  warnings: string[];
}

/** `streamed` gives the cells line by line, which takes no memory but cannot cross to another thread. */
export const exportPlan: Operation<{ format: ExportFormat; streamed?: boolean }, Exported> = {
  options: { format: { ...option(oneOf(FORMATS), 'name', 'what to export'), isRequired: true } },
  async run(session, { format, streamed }, context) {
    const { plan, revision } = session;
    switch (format) {
      case 'cells': {
        const lines = cellsCsv(plan, session.analysis({}, context).coverage);
        const content = streamed ? lines : Buffer.concat(Array.from(lines, (text) => Buffer.from(text)));
        return { content, warnings: [] };
      }
      case 'channels-csv':
        return { content: channelPlanCsv(plan), warnings: [] };
      case 'channels-json':
        return { content: channelPlanJson(plan), warnings: [] };
      case 'openintent': {
        const { text, warnings } = openIntentJson(plan);
        return { content: text, warnings };
      }
      case 'openintent-zip': {
        const pictures = await sharedPictures(revision);
        const files = new Map([...pictures.byPath].map(([path, { bytes }]) => [path, bytes]));
        const { bytes, warnings } = openIntentZip(plan, files);
        return {
          content: bytes,
          warnings: [...pictures.problems.map(({ message }) => message), ...warnings],
        };
      }
    }
  },
  answer: exportAnswer,
};

export function exportAnswer({ content, warnings }: Exported, session: Session): Answer<never> {
  return { content, notes: [...surveyNotes(session), ...asWarnings(warnings)] };
}
