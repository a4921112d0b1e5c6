import { EntitySchema } from '@mikro-orm/sqlite';

export class Note {
  id!: number;
  text!: string;
  owner: string;
  readonly #currentUser: string;

  constructor({ currentUser }: { currentUser: string }) {
    this.#currentUser = currentUser;
    this.owner = currentUser;
  }

  view() {
    return { text: this.text, owner: this.owner, editable: this.owner === this.#currentUser };
  }
}

export const noteSchema = new EntitySchema({
  class: Note,
  properties: {
    id: { type: 'number', primary: true },
    text: { type: 'string' },
    owner: { type: 'string' },
  },
});
