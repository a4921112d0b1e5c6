// Compiled by the tests in several ways, so it takes MikroORM as an argument and imports nothing.
export function decoratedModel({ Entity, PrimaryKey, Property, ManyToOne, OneToMany, Collection }, injected) {
  @Entity({ tableName: 'team' })
  class Team {
    #service;

    @PrimaryKey({ type: 'number' })
    id;

    @Property({ type: 'string' })
    name = 'unnamed';

    @OneToMany(() => Player, 'team')
    players = new Collection(this);

    constructor(services) {
      if (injected) this.#service = services.service;
    }

    get service() {
      return this.#service;
    }
  }

  @Entity({ tableName: 'player' })
  class Player {
    @PrimaryKey({ type: 'number' })
    id;

    @Property({ type: 'number' })
    goals = 0;

    @Property({ type: 'string' })
    nickname = null;

    @ManyToOne(() => Team)
    team;

    constructor(services) {
      if (injected) this.service = services.service;
    }
  }

  return [Team, Player];
}
