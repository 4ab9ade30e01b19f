// One suite, rerun on every collection, kind of view and kind of key. Twin holds the assertions.
import { describe, expect, it } from 'vitest';
import { allFlavours, effort, range, shuffled } from '../support/collections.js';
import { domains, numbers, plainRecords, scaledDomains } from '../support/domains.js';
import { derivations, inPlaceAlgebra, itemsFor, pureAlgebra, reads, writes } from '../support/operations.js';
import { Twin } from '../support/twin.js';

const VIEWS = {
  whole: () => [],
  reversed: () => [['reversed']],
  'from, included': (key) => [['rangeFrom', key(4)]],
  'from, excluded': (key) => [['rangeFrom', key(4), { inclusive: false }]],
  'to, excluded': (key) => [['rangeTo', key(12)]],
  'to, included': (key) => [['rangeTo', key(12), { inclusive: true }]],
  between: (key) => [['range', key(3), key(13)]],
  'between, reversed': (key) => [
    ['range', key(4), key(12), { fromInclusive: false, toInclusive: true }],
    ['reversed'],
  ],
  nested: (key) => [
    ['reversed'],
    ['rangeFrom', key(2)],
    ['range', key(1), key(14)],
    ['reversed'],
    ['rangeTo', key(10)],
  ],
  'probed, between bounds': (key, rank) => [
    ['rangeFrom', key(2)],
    ['rangeBy', (stored) => Math.sign((rank(stored) + 3) >> 4)],
    ['within', { gt: key(3), lte: key(14) }],
  ],
  'bounds crossed': (key) => [['range', key(12), key(4)]],
};
const STORED = shuffled([0, 2, 4, 4, 4, 4, 4, 5, 6, 8, 8, 10, 11, 12, 12, 14, 16]);
const draw = (rank) => ({ rank, other: (rank * 7 + 12) % 18, tag: (rank + 1) % 4, ranks: [rank, 7, 8, 7] });

describe.each(allFlavours)('$name', (flavour) => {
  describe.each(effort([...domains, ...scaledDomains], [numbers, plainRecords]))('of $name', (domain) => {
    describe.each(Object.keys(VIEWS))('%s', (viewName) => {
      function fixture(ranks = STORED) {
        const whole = Twin.empty(flavour, domain, 3);
        // The view comes first, so every answer also shows that it is live.
        const view = VIEWS[viewName](domain.key, domain.rank).reduce(
          (twin, step) => twin.call(...step),
          whole,
        );
        whole.call(`${flavour.adder}Many`, itemsFor(flavour, domain, ranks));
        return { whole, view };
      }

      it('reads as the model does', () => {
        for (const ranks of [STORED, [], [8]]) {
          const { whole, view } = fixture(ranks);
          for (const rank of range(19, -1)) {
            const calls = [
              ...reads(flavour, domain, draw(rank)),
              ...derivations(flavour, domain, draw(rank)),
            ];
            for (const [method, args] of calls) view.call(method, ...args);
          }
          for (const operand of [whole, view, itemsFor(flavour, domain, [8, 4, 9, 4])]) {
            for (const [method, args] of pureAlgebra(flavour, operand)) view.call(method, ...args);
          }
          const visited = [];
          view.real.forEach((value, key, collection) => visited.push([key, value, collection === view.real]));
          expect(visited).toEqual(view.model.entries().map((entry) => [...entry, true]));
          whole.check();
        }
      });

      it('changes as the model does', () => {
        const plans = [
          ...[-1, 4, 7, 12, 17].map((rank) => () => writes(flavour, domain, draw(rank))),
          ({ whole }) => inPlaceAlgebra(flavour, whole),
          ({ view }) => inPlaceAlgebra(flavour, view),
          () => inPlaceAlgebra(flavour, itemsFor(flavour, domain, [8, 9, 5, 8], 1)),
        ];
        for (const plan of plans) {
          for (const index of plan(fixture()).keys()) {
            const twins = fixture();
            const [method, args] = plan(twins)[index];
            twins.view.call(method, ...args);
            twins.view.check();
            twins.whole.check();
          }
        }
      });
    });
  });
});
