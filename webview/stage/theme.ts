import { PAPER, type Theme } from '../../src/present/maps';

export function readTheme(): Theme {
  const style = getComputedStyle(document.documentElement);
  const colour = (name: string, fallback: string): string =>
    style.getPropertyValue(`--vscode-${name}`).trim() || fallback;
  return {
    background: colour('editor-background', PAPER.background),
    foreground: colour('editor-foreground', PAPER.foreground),
    muted: colour('descriptionForeground', PAPER.muted),
    accent: colour('textLink-foreground', PAPER.accent),
  };
}

/** VS Code rewrites the variables on the root element. */
export function onThemeChange(listener: () => void): void {
  new MutationObserver(listener).observe(document.documentElement, { attributeFilter: ['style'] });
}
