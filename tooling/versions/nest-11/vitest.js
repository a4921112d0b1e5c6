// Replaces Vitest, with Jest's globals.
module.exports = { afterEach, describe, expect, test };
