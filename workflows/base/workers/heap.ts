import { setFlagsFromString } from 'node:v8';

/**
 * V8 lets a heap grow to four times what is in use before it collects, so that most of a large build's memory is garbage.
 * This holds for the whole process, so only a command may call it, and never the library.
 */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=30');
}
