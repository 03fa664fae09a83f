import { defineConfig } from 'vitest/config';

const project = (name, include, exclude = []) => ({
  test: { name, include: [`${include}/**/*.test.ts`], exclude, testTimeout: 60_000, hookTimeout: 60_000 },
});

export default defineConfig({
  test: {
    projects: [
      project('node', 'test', ['test/{browser,postgres}/**']),
      project('browser', 'test/browser'),
      project('postgres', 'test/postgres'),
    ],
  },
});
