/** Gives what `make` gave for the same key before. It remembers up to `most` keys, and then starts again. */
export function boundedCache<T>(most: number): (key: string, make: (key: string) => T) => T {
  const known = new Map<string, T>();
  return (key, make) => {
    let result = known.get(key);
    if (result === undefined) {
      if (known.size >= most) known.clear();
      known.set(key, (result = make(key)));
    }
    return result;
  };
}

/** The same names come again in dossier after dossier, so `work` is done once for each. */
export function memoised<T>(most: number, work: (text: string) => T): (text: string) => T {
  const cache = boundedCache<T>(most);
  return (text) => cache(text, work);
}
