// Messages and names, made fit for the editor.

/** As many of the phrases as suit a notification. */
export function abridged(phrases: string[]): string {
  const shown = phrases.filter(
    (_, index) => index === 0 || phrases.slice(0, index + 1).join(', ').length <= 100,
  );
  return shown.join(', ') + (shown.length < phrases.length ? ' and more' : '');
}

/** Notifications turn `[text](command:…)` into a link that runs a command, and a plan's names end up in them. */
export function withoutLinks(message: string): string {
  return message.replaceAll('](', ']\u200b(');
}

/** Lenses and lists turn `$(name)` into an icon. */
export function withoutIcons(name: string): string {
  return name.replaceAll('$(', '$\u200b(');
}
