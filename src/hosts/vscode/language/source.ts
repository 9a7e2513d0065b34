import { analyse, type AnalysedText, type ParsedPlan } from '../../../language';

/** One version of a text, parsed at most once. */
export class Source {
  private cached?: ParsedPlan & Pick<AnalysedText, 'document'>;

  constructor(readonly text: string) {}

  get parsed(): ParsedPlan & Pick<AnalysedText, 'document'> {
    if (this.cached) return this.cached;
    const { plan, findings, document } = analyse(this.text);
    return (this.cached = { plan, diagnostics: findings.list(), document });
  }
}
