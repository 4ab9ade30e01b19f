// Turning a plan into streams.
import { type Coding, commonCoding, trusted } from '../order/coding.js';
import type { Order } from '../order/order.js';
import { byHalves } from './build.js';
import {
  DifferenceStream,
  type Follower,
  IntersectionStream,
  LookUp,
  UnionStream,
} from './combined-streams.js';
import { LeafStream } from './leaf-stream.js';
import { type Plan, smallestFirst } from './plan.js';
import { type Stream, StreamOrder } from './stream.js';

// An intersection or a difference that may have this many times the leader's keys is asked about each, and not streamed.
const LOOK_UP_RATIO = 16;

/** A stream on the first key of a plan, or null if it surely has none. The plan's trees must be locked. */
export function open(plan: Plan, { compare, lookUp }: Order, isReversed: boolean): Stream | null {
  if (plan.most === 0) return null;
  const coding = trusted(codingOf(plan));
  const step = isReversed ? -1 : 1;
  // Keys that the natural order cannot compare are an error only in a union whose keys are given out.
  const strict = new StreamOrder(compare, coding, step);
  const lenient = new StreamOrder(lookUp, coding, step);

  const streamOf = (part: Plan, order: StreamOrder): Stream => {
    if (part.operation === null) return new LeafStream(lenient, part);
    if (part.operation === 'union') return unionOfAll(part.parts.filter(mayHaveKeys), order);
    const [first] = part.parts;
    const [leading, ...rest] = part.operation === 'difference' ? part.parts : smallestFirst(part.parts);
    const leader = streamOf(leading, order);
    const isLookedUp = (other: Plan): boolean => isSparse(other) && other.most > LOOK_UP_RATIO * leading.most;
    if (part.operation === 'intersection') {
      const followers = rest.map((other) =>
        isLookedUp(other) ? new LookUp(other) : streamOf(other, lenient),
      );
      return new IntersectionStream(lenient, leader, followers, followers[rest.indexOf(first)] ?? leader);
    }
    // A difference never leaps to a key that it excludes, so it has no use for the next key of a sparse operand.
    const excluded: Follower[] = rest.filter(isSparse).map((other) => new LookUp(other));
    const streamed = rest.filter((other) => mayHaveKeys(other) && !isSparse(other));
    if (streamed.length > 0) excluded.unshift(unionOfAll(streamed, lenient));
    return new DifferenceStream(lenient, leader, excluded);
  };

  const unionOfAll = (parts: Plan[], order: StreamOrder): Stream =>
    byHalves(
      parts.map((part) => streamOf(part, order)),
      (a, b) => new UnionStream(order, a, b),
    );

  return streamOf(plan, strict);
}

function mayHaveKeys({ most }: Plan): boolean {
  return most > 0;
}

/** Whether a plan may have to read many items to find its next key. */
function isSparse(plan: Plan): boolean {
  return plan.operation === 'union' ? plan.parts.some(isSparse) : plan.operation !== null;
}

/** A coding that holds for every collection that has items to read, of which there must be one. */
function codingOf(plan: Plan): Coding | null {
  return plan.operation === null
    ? plan.scope.tree.coding
    : plan.parts.filter(mayHaveKeys).map(codingOf).reduce(commonCoding);
}
