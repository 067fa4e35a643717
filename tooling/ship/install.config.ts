export default {
  test: {
    include: ["test/install/*.test.ts"],
    globalSetup: ["../config/skipped.js", "test/install/setup.ts"],
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
};
