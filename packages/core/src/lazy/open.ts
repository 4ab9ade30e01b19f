// Turning a plan into streams.
import { CheckedStream, IntersectionStream, type Shared, SharedStream } from './combined-streams.js';
import { LeafStream } from './leaf-stream.js';
import { type Branch, isFiltered, smallestFirst, type Step } from './plan.js';
import { passes } from './shape.js';
import type { Course, Stream } from './stream.js';
import { unionOfStreams } from './union-stream.js';

/** A stream on the first candidate of a step, which must be able to have keys. */
export function open(course: Course, root: Step): Stream {
  let shared: Map<Branch, Shared> | undefined;

  const streamOf = (step: Step): Stream => {
    if (step.operation === null) return new LeafStream(course, step);
    if (!step.part.isShared) return streamOfBranch(step);
    shared ??= new Map();
    if (!shared.has(step)) shared.set(step, { stream: streamOfBranch(step), turn: -1, hasTarget: false });
    return new SharedStream(course, shared.get(step)!);
  };

  const streamOfBranch = ({ operation, part, steps }: Branch): Stream => {
    if (operation === 'union') return unionOfStreams(course, steps.filter(mayHaveKeys).map(streamOf));
    if (operation === 'intersection') return streamOfIntersection(steps);
    const source = streamOf(steps[0]);
    if (operation === 'filter')
      return new CheckedStream(course, source, ({ key }) => passes(part.predicates, key));
    const others = steps.slice(1).filter(mayHaveKeys);
    if (others.length === 0) return source;
    const excluded = unionOfStreams(course, others.map(streamOf));
    return new CheckedStream(course, source, () => !(excluded.seek() && excluded.test()));
  };

  const streamOfIntersection = (steps: Step[]): Stream => {
    const sorted = smallestFirst(steps);
    const operands = sorted.map(streamOf);
    // A filter is tested last, so that it is asked only about keys that the other operands have.
    const plain = operands.filter(({ isSure }, i) => !isSure && !isFiltered(sorted[i]));
    const filtered = operands.filter(({ isSure }, i) => !isSure && isFiltered(sorted[i]));
    return new IntersectionStream(
      course,
      operands,
      plain.concat(filtered),
      operands[sorted.indexOf(steps[0])],
    );
  };

  return streamOf(root);
}

export function mayHaveKeys({ most }: Step): boolean {
  return most > 0;
}
