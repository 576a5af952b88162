export default { test: { testTimeout: 120_000, reporters: ['default'] } };
