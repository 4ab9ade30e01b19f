// Turning a plan into streams.
import {
  CheckedStream,
  IntersectionStream,
  type Shared,
  SharedStream,
  unionOfStreams,
} from './combined-streams.js';
import { LeafStream } from './leaf-stream.js';
import { type Branch, isFiltered, smallestFirst, type Term } from './plan.js';
import { passes } from './query.js';
import type { Course, Stream } from './stream.js';

/** A stream on the first candidate of a term, which must be able to have keys. */
export function open(course: Course, root: Term): Stream {
  let shared: Map<Branch, Shared> | undefined;

  const streamOf = (term: Term): Stream => {
    if (term.operation === null) return new LeafStream(course, term);
    if (!term.part.isShared) return streamOfBranch(term);
    shared ??= new Map();
    if (!shared.has(term)) shared.set(term, { stream: streamOfBranch(term), turn: -1, hasTarget: false });
    return new SharedStream(course, shared.get(term)!);
  };

  const streamOfBranch = ({ operation, part, terms }: Branch): Stream => {
    if (operation === 'union') return unionOfStreams(course, terms.filter(mayHaveKeys).map(streamOf));
    if (operation === 'intersection') return streamOfIntersection(terms);
    const source = streamOf(terms[0]);
    if (operation === 'filter') return new CheckedStream(course, source, ({ key }) => passes(part, key));
    const others = terms.slice(1).filter(mayHaveKeys);
    // An operand that has about as many keys as the source moves at nearly each of them. A tournament would spare it
    // nothing, so it is asked by itself, and may spare asking the rest.
    const isDense = (term: Term): boolean => 2 * term.most > terms[0].most && !isFiltered(term);
    const excluded = others.filter(isDense).map(streamOf);
    const sparse = others.filter((term) => !isDense(term));
    if (sparse.length > 0) excluded.push(unionOfStreams(course, sparse.map(streamOf)));
    const hasTarget = (stream: Stream): boolean => stream.seek() && stream.test();
    return others.length === 0 ? source : new CheckedStream(course, source, () => !excluded.some(hasTarget));
  };

  const streamOfIntersection = (terms: Term[]): Stream => {
    const sorted = smallestFirst(terms);
    const operands = sorted.map(streamOf);
    const unsure = (hasFilter: boolean): Stream[] =>
      operands.filter(({ isSure }, i) => !isSure && isFiltered(sorted[i]) === hasFilter);
    const first = operands[sorted.indexOf(terms[0])];
    return new IntersectionStream(course, operands, unsure(false), unsure(true), first);
  };

  return streamOf(root);
}

export function mayHaveKeys({ most }: Term): boolean {
  return most > 0;
}
