/** The link that a visitor opened before signing in. Only our own pages count, so it leads nowhere else. */
export function nextPage(link: unknown): string | undefined {
  return /^\/((claims|receipts)(\/[\w/-]+|\?page=\d+)|account\b)/.exec(String(link))?.[0];
}

export function withNext(path: string, link: unknown): string {
  const next = nextPage(link);
  return next ? `${path}?next=${encodeURIComponent(next)}` : path;
}
