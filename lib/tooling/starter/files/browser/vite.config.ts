import viewright from 'viewright/vite';
import { defineConfig } from 'vitest/config';

export default defineConfig(({ command }) => ({
  plugins: [viewright({ optimize: command === 'build' })],
  test: { environment: 'jsdom' },
}));
