/** The link that a visitor opened before signing in. Only our own claims and receipts count, so it leads nowhere else. */
export function nextPage(link: unknown): string | undefined {
  return /^\/(claims|receipts)(\/[\w/-]+|\?page=\d+)/.exec(String(link))?.[0];
}

export function withNext(path: string, link: unknown): string {
  const next = nextPage(link);
  return next ? `${path}?next=${encodeURIComponent(next)}` : path;
}
