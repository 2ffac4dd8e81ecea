/** The same names come again in dossier after dossier. This remembers up to `most` of them, and then starts again. */
export function memoised<T>(most: number, work: (text: string) => T): (text: string) => T {
  const known = new Map<string, T>();
  return (text) => {
    let result = known.get(text);
    if (result === undefined) {
      if (known.size >= most) known.clear();
      known.set(text, (result = work(text)));
    }
    return result;
  };
}
