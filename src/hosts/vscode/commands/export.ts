import * as vscode from 'vscode';
import type { ExportFormat } from '../../../operations/export';
import type { OpenPlan } from '../plans/open-plan';
import { saveBeside } from '../save';
import { stem } from '../uris';
import { runWithProgress } from './progress';

const FORMATS: Record<ExportFormat, { label: string; detail: string; ending: string }> = {
  'channels-csv': {
    label: 'Channel plan as CSV',
    detail: 'Name, floor, place, band, channel, width and power of each radio',
    ending: '-channels.csv',
  },
  'channels-json': {
    label: 'Channel plan as JSON',
    detail: 'The same, for scripts',
    ending: '-channels.json',
  },
  'openintent-zip': {
    label: 'OpenIntent 2 with pictures',
    detail: 'A zip archive for other planning tools and for controllers',
    ending: '-openintent.zip',
  },
  openintent: { label: 'OpenIntent 2 as JSON', detail: 'Walls and radios only', ending: '-openintent.json' },
  cells: { label: 'Cells as CSV', detail: 'The signal of each radio in each cell', ending: '-cells.csv' },
};

export async function exportPlan(plan: OpenPlan): Promise<void> {
  const items = Object.entries(FORMATS).map(([format, item]) => ({
    ...item,
    format: format as ExportFormat,
  }));
  const chosen = await vscode.window.showQuickPick(items, { title: 'Export', placeHolder: 'What to export' });
  if (!chosen) return;
  const { format, ending, label } = chosen;
  await saveBeside(plan, stem(plan.document.uri) + ending, `Export ${label}`, () =>
    runWithProgress(plan, 'Exporting', 'export', { format }),
  );
}

export async function exportReport(plan: OpenPlan): Promise<void> {
  const title = stem(plan.document.uri);
  await saveBeside(plan, `${title}-report.html`, 'Export Report', () =>
    runWithProgress(plan, 'Writing the report', 'report', { title }),
  );
}
