// Asking a query about one key. That needs no plan, because it stops at the first collection that decides.
import { equalIn } from '../collection/reading/searching.js';
import { Scope, WHOLE } from '../collection/views/scope.js';
import { hasKey } from '../tree/keyed/search.js';
import { keyOf } from '../tree/nodes/place.js';
import { isQuery, type Operand, passes, type Query } from './query.js';

const ABSENT = Symbol('absent');

/** Whether a flattened query has a key. Its trees must be locked. */
export function holds(query: Query, key: unknown): boolean {
  // What each shared part has answered.
  let answers: Map<Query, unknown> | undefined;

  /**
   * Gives `ABSENT` if an operand lacks the key, and else a key that equals it.
   *
   * @param needsStored - Whether that must be the stored key, as a filter needs. Finding it takes longer.
   */
  const find = (operand: Operand, needsStored: boolean): unknown => {
    if (operand instanceof Scope) {
      if (!needsStored && operand.view === WHOLE) return hasKey(operand.tree, key) ? key : ABSENT;
      const place = equalIn(operand, key, needsStored ? 'first' : 'last');
      return place.index < 0 ? ABSENT : keyOf(place);
    }
    if (!isQuery(operand))
      return !operand.has(key) ? ABSENT : needsStored ? find(operand.copyOfKeys(), true) : key;
    if (!operand.isShared) return findInPart(operand, needsStored);
    answers ??= new Map();
    if (!answers.has(operand)) answers.set(operand, findInPart(operand, true));
    return answers.get(operand);
  };

  const findInPart = (part: Query, needsStored: boolean): unknown => {
    const { operation, operands } = part;
    if (operation === 'union') {
      for (const operand of operands) {
        const stored = find(operand, needsStored);
        if (stored !== ABSENT) return stored;
      }
      return ABSENT;
    }
    if (operation === 'filter') {
      const stored = find(operands[0], true);
      return stored !== ABSENT && passes(part, stored) ? stored : ABSENT;
    }
    // The operands that have no filter go first, because they may spare a predicate the question.
    let stored: unknown;
    for (let round = 0; round < 2; round++) {
      for (let i = 0; i < operands.length; i++) {
        const operand = operands[i];
        if (+(isQuery(operand) && operand.hasFilter) !== round) continue;
        const found = find(operand, needsStored && i === 0);
        if ((found !== ABSENT) !== (operation === 'intersection' || i === 0)) return ABSENT;
        if (i === 0) stored = found;
      }
    }
    return stored;
  };

  return find(query, false) !== ABSENT;
}
