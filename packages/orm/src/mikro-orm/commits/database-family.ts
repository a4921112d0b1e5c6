import type { Platform } from '@mikro-orm/core';

export type DatabaseFamily = 'sqlite' | 'postgresql' | 'mysql' | 'mongodb' | 'other';

/** Told by what the platform does, since its class cannot be imported and a bundler may rename it. */
export function familyOf(platform: Platform): DatabaseFamily {
  if (!platform.usesPivotTable()) return 'mongodb';
  if (platform.getDefaultSchemaName() === 'public') return 'postgresql';
  if (platform.quoteIdentifier('a') !== '`a`') return 'other';
  return platform.getDefaultCharset() === 'utf8mb4' ? 'mysql' : 'sqlite';
}
