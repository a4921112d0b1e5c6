import { ProxyManager } from '@mikro-inject/proxy';
import { Collection, EntitySchema, MikroORM } from '@mikro-orm/core';
import { connection } from '../model/subject.ts';

export interface Photo {
  id: number;
}

export interface Album {
  id: number;
  captions: { text: string }[];
  photos: Collection<Photo>;
}

/** What one round works on. The albums are two copies of one row, and `full` ones hold every photo. */
export interface Scene {
  readonly photos: Photo[];
  readonly album: Album;
  readonly sameAlbum: Album;
  live<T extends object>(value: T): T;
  draft<T extends object>(value: T): T;
  /** Adds the photo through a method that syncs the draft. */
  addAndSync(photo: Photo): void;
}

/** No statement is sent: the entities are mapped from rows in memory. */
export async function openAlbums(
  count: number,
): Promise<{ scene(isFull: boolean): Scene; close(): Promise<void> }> {
  class StoredPhoto implements Photo {
    id!: number;
  }
  class StoredAlbum implements Album {
    id!: number;
    captions!: Album['captions'];
    photos = new Collection<Photo>(this);
  }
  class PhotoActions extends StoredPhoto {}
  class AlbumActions extends StoredAlbum {
    addPhoto(photo: Photo): void {
      this.photos.add(photo);
    }
  }
  const id = { type: 'number', primary: true } as const;
  const photos = { kind: 'm:n', entity: () => StoredPhoto, fixedOrder: true } as const;
  const entities = [
    new EntitySchema({ class: StoredPhoto, properties: { id } }),
    new EntitySchema({ class: StoredAlbum, properties: { id, captions: { type: 'json' }, photos } }),
  ];
  const orm = await MikroORM.init({ ...connection(), entities });
  const ids = Array.from({ length: count }, (_, index) => index + 1);

  function load(isFull: boolean): Pick<Scene, 'album' | 'photos'> {
    const em = orm.em.fork();
    const photos = ids.map((id) => em.getReference(StoredPhoto, id));
    const album = em.merge(StoredAlbum, { id: 1, captions: [] });
    album.photos.set(isFull ? photos : []);
    return { album, photos };
  }

  function scene(isFull: boolean): Scene {
    const { album, photos } = load(isFull);
    const live = new ProxyManager().register(StoredPhoto, PhotoActions).register(StoredAlbum, AlbumActions);
    const drafts = new ProxyManager()
      .register(StoredPhoto, PhotoActions, { mode: 'copy' })
      .register(StoredAlbum, AlbumActions, { mode: 'copy', syncMethods: ['addPhoto'] });
    return {
      album,
      photos,
      sameAlbum: load(isFull).album,
      live: (value) => live.transform(value) as typeof value,
      draft: (value) => drafts.transform(value) as typeof value,
      addAndSync: (photo) => (drafts.transform(album) as AlbumActions).addPhoto(photo),
    };
  }
  return { scene, close: () => orm.close() };
}
