import viewright, { serverRendering } from 'viewright/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ command }) => ({
  plugins: [viewright({ optimize: command === 'build' }), serverRendering('src/server.ts')],
  test: { environment: 'jsdom' },
}));
