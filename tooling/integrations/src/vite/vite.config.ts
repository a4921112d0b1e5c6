import { defineConfig } from 'vite';

export default defineConfig({
  build: { ssr: 'server.ts', target: 'node22' },
  ssr: { noExternal: [/mikro-orm/, /mikro-inject/] },
});
