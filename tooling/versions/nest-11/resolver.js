const { join } = require('node:path');

const replacements = {
  vitest: join(__dirname, 'vitest.js'),
  '@mikro-orm/sqlite': join(__dirname, 'sqlite.js'),
  '@mikro-orm/decorators/legacy': '@mikro-orm/core',
};

/** Gives the repository's code this folder's Nest and MikroORM. Installed packages find their own. */
module.exports = (request, options) => {
  const isRedirected =
    /^(@nestjs\/|@mikro-orm\/|vitest$)/.test(request) && !options.basedir.includes('node_modules');
  if (!isRedirected) return options.defaultResolver(request, options);
  return options.defaultResolver(replacements[request] ?? request, { ...options, basedir: __dirname });
};
