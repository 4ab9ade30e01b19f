import { signOf } from './checked.js';
import type { Compare } from './types.js';

/**
 * Maps the keys of one kind to doubles that never contradict their order, so that a tree can search the doubles
 * and compare only the keys that share one. All codings have one shape, which keeps their call sites fast.
 */
export class Coding {
  constructor(
    /** Under one order, codings with the same name give the same codes. */
    readonly name: string,
    /** A key's code, or NaN if the key is of another kind or cannot be ordered. */
    readonly code: (key: unknown) => number,
    /** How to tell apart keys with equal codes. Null if those are always equal. */
    readonly ties: Ties | null,
    /** Whether a key that has no code may still equal one that has, as 1n equals 1. */
    readonly mayEqual: (key: unknown) => boolean,
    /** 1 or -1 if each key is its code times this, and so need not be stored. Else 0. */
    readonly sign: number = 0,
    /** A coding that gives the same codes, and can code more keys because it allows ties. */
    readonly wider: Coding | null = null,
  ) {}
}

/** Two tests in place of a comparer: strings need two passes for a sign, but a search step needs only one. */
export interface Ties {
  readonly precedes: (a: unknown, b: unknown) => boolean;
  readonly equals: (a: unknown, b: unknown) => boolean;
  /** Whether the tests do all that the comparer would, so that a code which many keys share saves nothing. */
  readonly whole: boolean;
}

export function tiesBy(compare: Compare, whole: boolean = false): Ties {
  return {
    whole,
    precedes: (a, b) => signOf(compare(a, b), a, b) < 0,
    equals: (a, b) => signOf(compare(a, b), a, b) === 0,
  };
}

// Computing and searching a code costs as much as the comparisons that this many groups of keys save.
const ENOUGH_CODES = 24;

/** False if so many keys share their codes, as paths and URLs do, that the comparer alone is faster. */
export function isWorthKeeping(coding: Coding, codes: ArrayLike<number>, from: number, to: number): boolean {
  if (coding.ties?.whole !== true) return true;
  const enough = Math.min(ENOUGH_CODES, (to - from + 1) / 2);
  let distinct = 1;
  for (let i = from + 1; i < to && distinct < enough; i++) if (codes[i] !== codes[i - 1]) distinct++;
  return distinct >= enough;
}

/** The code of a key that is about to be stored, or NaN. The holder's coding widens if that gives the key a code. */
export function admit(holder: { coding: Coding | null }, key: unknown): number {
  const coding = holder.coding;
  if (coding === null) return NaN;
  const code = coding.code(key) - 0;
  return code === code || coding.wider === null ? code : widen(holder, coding.wider, key);
}

function widen(holder: { coding: Coding | null }, wider: Coding, key: unknown): number {
  holder.coding = wider;
  return wider.code(key);
}

/** A coding that holds for the keys of two trees under one order, if there is one. */
export function commonCoding(a: Coding | null, b: Coding | null): Coding | null {
  return a === null || a.name !== b?.name ? null : a.wider === null ? a : b;
}

/** Derives one coding from each that it is given, and remembers it. */
export function deriving(derive: (inner: Coding) => Coding): (inner: Coding | null) => Coding | null {
  let known: Map<Coding, Coding> | undefined;
  return (inner) => {
    if (inner === null) return null;
    let coding = (known ??= new Map<Coding, Coding>()).get(inner);
    if (coding === undefined) known.set(inner, (coding = derive(inner)));
    return coding;
  };
}
