import { createHash } from 'node:crypto';

/** Seeded choices. The seed is hashed, so neighbouring seeds are unrelated. */
export class Dice {
  private state: number;

  constructor(seed: number | string) {
    this.state = (createHash('sha1').update(String(seed)).digest().readUInt32BE() % 2_147_483_646) + 1;
  }

  /** Both ends included. */
  int(least: number, most: number): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return least + Math.floor((this.state / 2_147_483_647) * (most - least + 1));
  }

  pick<T>(choices: readonly T[]): T {
    return choices[this.int(0, choices.length - 1)]!;
  }

  /** A reading between the ends, as it is written down. */
  text(least: number, most: number, decimals = 0): string {
    const scale = 10 ** decimals;
    return (this.int(Math.round(least * scale), Math.round(most * scale)) / scale).toFixed(decimals);
  }

  series(count: number, least: number, most: number, decimals = 0): string[] {
    return Array.from({ length: count }, () => this.text(least, most, decimals));
  }
}

/** A series for each group. A number stands for groups named 1, 2, 3, … */
export function groups(names: number | string[], series: () => string[]): Record<string, string[]> {
  const keys = typeof names === 'number' ? Array.from({ length: names }, (_, index) => String(index + 1)) : names;
  return Object.fromEntries(keys.map((name) => [name, series()]));
}
