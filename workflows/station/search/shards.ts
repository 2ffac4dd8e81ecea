import type { Filed } from './filing.ts';
import { afterPrefix, files, packKey, shardRange } from './format.ts';
import { commonLength, countUpTo } from './keys.ts';
import { membersOf, pack } from './sets.ts';

function merged(lists: number[][], count: number): number[] {
  if (lists.length === 1) return lists[0] ?? [];
  if (lists.length < 16) return [...new Set(([] as number[]).concat(...lists))].sort((a, b) => a - b);
  const set = new Uint8Array(count);
  for (const members of lists) for (const member of members) set[member] = 1;
  return membersOf(set);
}

/** Each prefix whose keys span more than two shards is common to two starts that follow each other. */
function widePrefixes(starts: readonly string[]): Set<string> {
  const prefixes = new Set<string>();
  starts.forEach((start, index) => {
    for (let length = commonLength(start, starts[index + 1] ?? ''); length > 1; length -= 1) {
      const prefix = start.slice(0, length);
      if (shardRange(starts, prefix).wide) prefixes.add(prefix);
    }
  });
  return prefixes;
}

/** The shards' files by name, with a joined set for each prefix that would otherwise take more than two of them. */
export function cutIntoShards(
  { keys, lists }: Filed,
  count: number,
  shardBytes: number,
): { starts: string[]; contents: Map<string, string> } {
  const starts = [''];
  const contents = new Map<string, string>();
  let shard = { keys: [] as string[], sets: [] as string[], bytes: 0 };
  const close = (): void => {
    contents.set(files.shard(starts.length - 1), `[${JSON.stringify(shard.keys.join(' '))},[${shard.sets.join(',')}]]`);
    shard = { keys: [], sets: [], bytes: 0 };
  };
  keys.forEach((key, index) => {
    const previous = keys[index - 1] ?? '';
    const set = JSON.stringify(pack(merged(lists[index] ?? [], count), count));
    const size = Buffer.byteLength(key.slice(commonLength(key, previous))) + set.length + 3;
    if (shard.bytes > 0 && shard.bytes + size > shardBytes) {
      close();
      starts.push(key.slice(0, commonLength(key, previous) + 1));
    }
    shard.keys.push(packKey(key, shard.bytes > 0 ? previous : ''));
    shard.sets.push(set);
    shard.bytes += size;
  });
  close();

  for (const prefix of widePrefixes(starts)) {
    const upTo = countUpTo(keys, prefix);
    const from = keys[upTo - 1] === prefix ? upTo - 1 : upTo;
    const members = merged(lists.slice(from, countUpTo(keys, afterPrefix(prefix))).flat(), count);
    contents.set(files.union(shardRange(starts, prefix).first, prefix), JSON.stringify(pack(members, count)));
  }
  return { starts, contents };
}
