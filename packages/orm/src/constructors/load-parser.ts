import * as acorn from 'acorn';

/** The build makes this load the parser on the first call: see tooling/install/src/defer-parser.js. */
export function loadParser(): typeof acorn {
  return acorn;
}
