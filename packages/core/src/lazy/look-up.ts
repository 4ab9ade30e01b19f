// Asking a query about one key. That needs no plan, because it stops at the first collection that decides.
import { equalIn } from '../collection/reading/searching.js';
import { Scope, WHOLE } from '../collection/views/scope.js';
import { hasKey } from '../tree/keyed/search.js';
import { keyOf } from '../tree/nodes/place.js';
import { copyOfForeign } from './plan.js';
import { hasFilter, Part, type PartOperand, passes } from './shape.js';

const ABSENT = Symbol('absent');

/** Whether a part has a key. Its trees must be locked. */
export function holds(part: Part, key: unknown): boolean {
  return new LookUp(key).find(part, false) !== ABSENT;
}

class LookUp {
  /** What each shared part has answered. */
  private answers: Map<Part, unknown> | undefined;

  constructor(private readonly key: unknown) {}

  /**
   * `ABSENT`, unless an operand has the key.
   *
   * @param needsStored - Whether it must then give the stored key, for a filter. That takes longer.
   */
  find(operand: PartOperand, needsStored: boolean): unknown {
    const { key } = this;
    if (operand instanceof Scope) {
      if (!needsStored && operand.view === WHOLE) return hasKey(operand.tree, key) ? key : ABSENT;
      const place = equalIn(operand, key, needsStored ? 'first' : 'last');
      return place.index < 0 ? ABSENT : keyOf(place);
    }
    if (!(operand instanceof Part))
      return !operand.has(key) ? ABSENT : needsStored ? this.find(copyOfForeign(operand), true) : key;
    if (!operand.isShared) return this.findInPart(operand, needsStored);
    const answers = (this.answers ??= new Map<Part, unknown>());
    if (!answers.has(operand)) answers.set(operand, this.findInPart(operand, true));
    return answers.get(operand);
  }

  private findInPart({ operation, operands, predicates }: Part, needsStored: boolean): unknown {
    if (operation === 'union') {
      for (const operand of operands) {
        const stored = this.find(operand, needsStored);
        if (stored !== ABSENT) return stored;
      }
      return ABSENT;
    }
    if (operation === 'filter') {
      const stored = this.find(operands[0], true);
      return stored !== ABSENT && passes(predicates, stored) ? stored : ABSENT;
    }
    // The operands that have no filter go first, because they may spare a predicate the question.
    let stored: unknown;
    for (let round = 0; round < 2; round++) {
      for (let i = 0; i < operands.length; i++) {
        if (+hasFilter(operands[i]) !== round) continue;
        const found = this.find(operands[i], needsStored && i === 0);
        if ((found !== ABSENT) !== (operation === 'intersection' || i === 0)) return ABSENT;
        if (i === 0) stored = found;
      }
    }
    return stored;
  }
}
