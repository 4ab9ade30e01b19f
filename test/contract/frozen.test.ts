import { describe, expect, it } from 'vitest';
import { allFlavours, range } from '../support/collections.js';
import { domains } from '../support/domains.js';
import { derivations, pureAlgebra, reads } from '../support/operations.js';
import { twinOf } from '../support/twin.js';

function freezeDeeply(value) {
  if (Object(value) !== value || Object.isFrozen(value)) return;
  Object.freeze(value);
  for (const key of Reflect.ownKeys(value)) freezeDeeply(value[key]);
}

describe.each(allFlavours)('a deeply frozen $name', (flavour) => {
  it.each(domains)('of $name can be read, viewed and cloned', (domain) => {
    const whole = twinOf(flavour, domain, 3, range(20));
    const view = whole.call('range', domain.key(2), domain.key(15));
    const sibling = whole.call('clone');
    whole.call('removeAt', 5);
    const draw = { rank: 6, other: 11, tag: 1 };
    for (const twin of [view, whole]) {
      freezeDeeply(twin.real);
      expect(Object.isFrozen(twin.real)).toBe(true);
      const calls = [
        ...reads(flavour, domain, draw),
        ...derivations(flavour, domain, draw),
        ...pureAlgebra(flavour, sibling),
      ];
      for (const [name, args] of calls) twin.call(name, ...args);
    }
    for (const copy of [whole.call('clone'), sibling]) {
      copy.call('removeAt', 3);
      copy.check();
    }
    whole.check();
  });
});
