import { Utils } from '@mikro-orm/core';

/** Of the MikroORM that this process runs on. */
export const ormMajor: number = Number.parseInt(Utils.getORMVersion(), 10);
