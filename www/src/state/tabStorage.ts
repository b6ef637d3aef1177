// What one tab remembers across a reload. A browser may forbid storage, and then it remembers nothing.

/** Copies of the site on one host share their storage. */
function keyOf(name: string): string {
  return `hypermap-explorer:${location.pathname}:${name}`;
}

export function recallInTab(name: string): string | undefined {
  try {
    return sessionStorage.getItem(keyOf(name)) ?? undefined;
  } catch {
    return undefined;
  }
}

export function rememberInTab(name: string, value: string): void {
  try {
    sessionStorage.setItem(keyOf(name), value);
  } catch {
    // The page works as well without it.
  }
}
