import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['packages/*/test/**/*.test.ts', 'test/**/*.test.ts'],
    // Many tests run gcc and QEMU for real. These limits only stop a stuck run.
    testTimeout: 300_000,
    hookTimeout: 900_000,
  },
});
