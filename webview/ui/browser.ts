// What both pages need of the browser: sizes, focus, keys, frames and the editor's theme.
import type { RefObject } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Point } from '../../src/plan/plan';
import { PAPER, type Box, type Theme } from '../../src/present/maps';

type Size = Pick<Box, 'width' | 'height'>;

/** A reference to put on an element, and the size of that element's content. */
export function useSize<T extends HTMLElement>(): [RefObject<T>, Size] {
  const element = useRef<T>(null);
  const [size, setSize] = useState<Size>({ width: 0, height: 0 });
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([{ contentRect }]) =>
      setSize({ width: contentRect.width, height: contentRect.height }),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  return [element, size];
}

/** So that the keys of the map work at once. */
export function focusMap(): void {
  document.querySelector<HTMLElement>('.map')?.focus();
}

/** However often the state changes, the screen is drawn once a frame, and not at all while it rests. */
export function onceAFrame(draw: () => void): () => void {
  let scheduled = false;
  return () => {
    if (scheduled) return;
    scheduled = true;
    requestAnimationFrame(() => {
      scheduled = false;
      draw();
    });
  };
}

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

/** A reference to a field that takes the focus whenever `cause` changes. */
export function useFocus<T extends HTMLElement>(cause: unknown): RefObject<T> {
  const field = useRef<T>(null);
  // A frame later, since the click that brought the field focuses the map after this has run.
  useLayoutEffect(() => {
    const frame = requestAnimationFrame(() => field.current?.focus());
    return () => cancelAnimationFrame(frame);
  }, [cause]);
  return field;
}

/** Where the pointer is, from the element's corner. */
export function placeIn({ current }: RefObject<HTMLElement>, { clientX, clientY }: MouseEvent): Point {
  const { left = 0, top = 0 } = current?.getBoundingClientRect() ?? {};
  return { x: clientX - left, y: clientY - top };
}

/** VS Code listens on the window, and would act on the key too. */
export function keepFromEditor(event: KeyboardEvent): void {
  event.stopPropagation();
  event.preventDefault();
}
