import { deepStrictEqual, strictEqual } from 'node:assert';
import { Model } from './model.js';
import { itemsFor } from './operations.js';

function attempt(target, method, args) {
  try {
    return { result: method === 'size' ? target.size : target[method](...args) };
  } catch (error) {
    if (error instanceof RangeError) return { threw: true };
    if (error instanceof TypeError && error.message.includes('shuts out all'))
      return { threw: 'for a blank bound' };
    throw error;
  }
}

/** A real collection or view beside its model. Every call goes to both, and the answers must agree. */
export class Twin {
  constructor(real, model) {
    Object.assign(this, { real, model });
  }

  static empty(flavour, domain, capacity?) {
    return new Twin(flavour.of([], domain.comparer, capacity), new Model(flavour, domain.rank));
  }

  /** Returns a twin if the method returns a new collection or view. */
  call(method, ...args) {
    const side = (name) => args.map((arg) => (arg instanceof Twin ? arg[name] : arg));
    const expected = attempt(this.model, method, side('model'));
    const actual = attempt(this.real, method, side('real'));
    if (expected.result === this.model) {
      strictEqual(actual.result, this.real, `${method} returns this`);
    } else if (expected.result instanceof Model) {
      return new Twin(actual.result, expected.result).check();
    } else {
      if (actual.result?.next) actual.result = [...actual.result];
      deepStrictEqual({ method, args: side('real'), ...actual }, { method, args: side('real'), ...expected });
    }
    return undefined;
  }

  check() {
    deepStrictEqual([...this.real], this.model.toArray());
    strictEqual(this.real.size, this.model.size);
    this.real.validate();
    return this;
  }
}

export function twinOf(flavour, domain, capacity, ranks, tag = 0) {
  const twin = Twin.empty(flavour, domain, capacity);
  twin.call(`${flavour.adder}Many`, itemsFor(flavour, domain, ranks, tag));
  return twin;
}
