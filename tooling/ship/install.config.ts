export default {
  test: {
    include: ["test/install/*.test.ts"],
    globalSetup: "test/install/setup.ts",
    testTimeout: 600_000,
    hookTimeout: 600_000,
    maxWorkers: 2,
  },
};
