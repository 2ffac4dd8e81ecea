import type { z } from 'zod';
import { say } from '../../base/messages/index.ts';
import type { Caller } from './caller.ts';
import { Rejection } from './rejection.ts';

/** It checks what it is given, so at run time it may be given anything. */
export type Route<Input, Answer, From = Caller> = (input: Input, from: From) => Promise<Answer>;

export function route<Shape extends z.ZodType, Answer, From = Caller>(
  shape: Shape,
  answer: (input: z.output<Shape>, from: From) => Answer | Promise<Answer>,
): Route<z.input<Shape>, Answer, From> {
  return async (input, from) => {
    const { success, data } = shape.safeParse(input);
    if (!success) throw new Rejection(400, say('desk.badRequest'));
    return answer(data, from);
  };
}

/** Gives a table's routes by method and path. An answer is bytes, or is sent as JSON. */
export function byName<From>(
  table: Record<string, Route<never, unknown, From>>,
): Map<string, Route<unknown, unknown, From>> {
  return new Map(Object.entries(table)) as Map<string, Route<unknown, unknown, From>>;
}
