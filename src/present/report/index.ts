export type { ReportMap } from './content';
export { reportHtml } from './page';
export { neighbourLabels } from './anonymous';
