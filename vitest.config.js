import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: { include: ['{www/src,package,tests}/**/*.test.{js,ts}'], testTimeout: 120_000 },
});
