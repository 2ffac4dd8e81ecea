/** A file at the destination. Its `tag` changes whenever anyone writes to it. */
export interface Stored {
  path: string;
  tag: string;
}

/** A place that holds a published site. Paths are from the site's root, with `/`. */
export interface Store {
  /** How messages name it. It holds no secret. */
  readonly name: string;
  list(): AsyncIterable<Stored>;
  /** It is null for a file that is not there. */
  read(path: string): Promise<Uint8Array | null>;
  /** A reader sees the old file or the whole new one. Returns the new tag. */
  write(path: string, content: Uint8Array): Promise<string>;
  remove(path: string): Promise<void>;
}

export async function readText(store: Store, path: string): Promise<string | null> {
  const bytes = await store.read(path);
  return bytes && new TextDecoder().decode(bytes);
}
