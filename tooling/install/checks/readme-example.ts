import { sectionOf } from './follow-page.ts';

/** The README's `main.ts`, which prints `true`. */
export const readmeExample: string = sectionOf('README.md').match(/^```ts\n(.*?)^```/ms)?.[1] ?? '';
