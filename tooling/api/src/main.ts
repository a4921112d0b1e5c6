import { writeFileSync } from 'node:fs';
import { currentListings } from './current-listings.ts';

for (const { file, text } of currentListings()) writeFileSync(file, text);
