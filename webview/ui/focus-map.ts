/** So that the keys of the map work at once. */
export function focusMap(): void {
  document.querySelector<HTMLElement>('.map')?.focus();
}
