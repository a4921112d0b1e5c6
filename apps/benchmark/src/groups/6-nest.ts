import type { Entrant, Group } from '../harness/comparison.ts';

export const comparisons: Group = (scale) =>
  (['singleton', 'request-scoped'] as const).map((lifetime) => {
    const entrant = (name: string, isInjected: boolean): Entrant => ({
      name,
      async start() {
        // Only now, so that listing the comparisons does not load Nest.
        const { nestRunner } = await import('../nest/nest-runner.ts');
        return nestRunner({ isInjected, isPerRequest: lifetime === 'request-scoped' }, Math.ceil(20 * scale));
      },
    });
    return {
      title: `Request through Nest: load 10 rows, ${lifetime} provider`,
      entrants: [entrant('plain MikroORM', false), { ...entrant('mikro-inject', true), time: 1.05 }],
      rounds: 401,
      warmUps: 200,
    };
  });
