const { join } = require('node:path');

const jsc = {
  target: 'es2021',
  parser: { syntax: 'typescript', decorators: true },
  transform: { legacyDecorator: true, decoratorMetadata: true, useDefineForClassFields: false },
};

module.exports = {
  rootDir: '../../../packages/nestjs/test',
  // These start other programs, or need packages that this folder does not install.
  testPathIgnorePatterns: ['.slow.test.ts', 'graphql.test.ts'],
  transform: { '\\.ts$': [require.resolve('@swc/jest'), { jsc, module: { type: 'commonjs' } }] },
  resolver: join(__dirname, 'resolver.js'),
  testTimeout: 60_000,
};
