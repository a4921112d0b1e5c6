import {
  applyChanges,
  pendingChanges,
  serializeChanges,
  syncFromEntity,
  syncToEntity,
} from '@mikro-inject/proxy';
import type { Scene } from './album.ts';

export interface Operation {
  readonly title: string;
  /** Whether the album starts with every photo. */
  readonly isFull?: true;
  /** Returns how many items it dealt with. */
  run(scene: Scene): number;
}

export const operations: readonly Operation[] = [
  {
    title: 'Make live proxies',
    run: ({ live, photos }) => live(photos).filter((proxy, index) => proxy !== photos[index]).length,
  },
  {
    title: 'Make drafts',
    run: ({ draft, photos }) => draft(photos).filter((proxy, index) => proxy !== photos[index]).length,
  },
  {
    title: "Add to a live proxy's collection, one by one",
    run({ live, album, photos }) {
      for (const photo of photos) live(album).photos.add(photo);
      return album.photos.length;
    },
  },
  {
    title: "Add to a draft's collection, one by one",
    run({ draft, album, photos }) {
      for (const photo of photos) draft(album).photos.add(photo);
      return draft(album).photos.length;
    },
  },
  {
    title: "Add to a draft's collection, and read after each",
    run({ draft, album, photos }) {
      const list = draft(album).photos;
      return photos.filter((photo) => {
        list.add(photo);
        return list.isDirty() && list.contains(photo) && list[list.length - 1]?.id === photo.id;
      }).length;
    },
  },
  {
    title: "Add to a draft's collection, and sync after each",
    run({ addAndSync, album, photos }) {
      for (const photo of photos) addAndSync(photo);
      return album.photos.length;
    },
  },
  {
    title: "Remove from a draft's collection, one by one",
    isFull: true,
    run({ draft, album, photos }) {
      const list = draft(album).photos;
      for (const photo of photos) if (!list.isEmpty() && list.contains(photo)) list.remove(photo);
      return photos.length - list.length;
    },
  },
  {
    title: "Reorder a draft's collection, then list, store, apply and sync it",
    isFull: true,
    run(scene) {
      const { draft, album, sameAlbum, photos } = scene;
      draft(album).photos.set(photos.toReversed());
      carryOver(scene);
      return sameAlbum.photos.filter(({ id }, index) => id === photos.length - index).length;
    },
  },
  {
    title: "Fill a draft's JSON value, then list, store, apply and sync it",
    run(scene) {
      const { draft, album, sameAlbum, photos } = scene;
      for (const { id } of photos) draft(album).captions.push({ text: `Photo ${id}` });
      carryOver(scene);
      return sameAlbum.captions.length;
    },
  },
];

function carryOver({ draft, album, sameAlbum }: Scene): void {
  pendingChanges(draft(album));
  applyChanges(sameAlbum, serializeChanges(draft(album)));
  syncToEntity(draft(album));
  syncFromEntity(draft(album));
}
