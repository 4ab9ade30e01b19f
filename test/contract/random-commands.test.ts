// Random command sequences over a pool of collections, their views, their clones and the results of algebra.
import fc from 'fast-check';
import { describe, it } from 'vitest';
import { allFlavours, effort, range } from '../support/collections.js';
import { domains, lateDomains } from '../support/domains.js';
import { derivations, inPlaceAlgebra, itemsFor, pureAlgebra, reads, writes } from '../support/operations.js';
import { Twin } from '../support/twin.js';

const POOL_SIZE = 5;
const RUNS = Number(process.env.RUNS ?? effort(12, 3));

function commands(span) {
  const rank = fc.noBias(fc.integer({ min: -1, max: span }));
  const pick = fc.noBias(fc.nat(9999));
  const command = fc.record({
    group: fc.constantFrom('read', 'derive', 'write', 'write', 'pure', 'inPlace', 'addBurst', 'deleteBurst'),
    target: pick,
    operand: pick,
    choice: pick,
    rank,
    other: fc.nat(span),
    tag: fc.nat(3),
    ranks: fc.array(rank, { maxLength: Math.min(span >> 1, 300), size: 'max' }),
  });
  return fc.array(command, { minLength: 1, maxLength: 50, size: 'max' });
}

function callsFor(flavour, domain, command, pool) {
  const { group, ranks, tag, choice } = command;
  const one = (calls) => [calls[choice % calls.length]];
  const operand = tag === 0 ? itemsFor(flavour, domain, ranks) : pool[command.operand % pool.length];
  const burst = choice % 2 ? ranks : ranks.toSorted((a, b) => (choice % 4 ? a - b : b - a));
  const keys = burst.map((rank) => domain.key(rank, tag));
  if (group === 'read') return reads(flavour, domain, command);
  if (group === 'derive') return one(derivations(flavour, domain, command));
  if (group === 'write') return one(writes(flavour, domain, command));
  if (group === 'pure') return one(pureAlgebra(flavour, operand));
  if (group === 'inPlace') return one(inPlaceAlgebra(flavour, operand));
  if (group === 'deleteBurst') return keys.map((key) => ['delete', [key]]);
  return keys.map((key) => [flavour.adder, flavour.isMap ? [key, tag] : [key]]);
}

function run(flavour, domain, capacity, span, sequence) {
  const first = Twin.empty(flavour, domain, capacity);
  first.call(
    `${flavour.adder}Many`,
    range(span >> 1, 1, 2).map((rank) => flavour.item(domain.key(rank))),
  );
  const pool = [first, first.call('clone')];
  for (const command of sequence) {
    const target = pool[command.target % pool.length];
    if (target.real.size > span * 2) target.call('clear');
    for (const [method, args] of callsFor(flavour, domain, command, pool)) {
      const result = target.call(method, ...args);
      if (result)
        pool[pool.length < POOL_SIZE ? pool.length : 1 + (command.operand % (POOL_SIZE - 1))] = result;
    }
    for (const twin of pool) twin.check();
  }
}

describe.each(allFlavours)('$name', (flavour) => {
  describe.each(domains)('of $name', (domain) => {
    it.each([
      [2, 40, RUNS],
      [5, 60, RUNS],
      [9, 100, RUNS],
      // A run at full capacity takes as long as a dozen others, so a small sample has one only for the first domain.
      ...(RUNS >= 12 || domain === domains[0] ? [[undefined, 1500, Math.ceil(RUNS / 12)]] : []),
    ])('agrees with the model at run capacity %s', (capacity, span, numRuns) => {
      fc.assert(
        fc.property(commands(span), (sequence) => run(flavour, domain, capacity, span, sequence)),
        { numRuns },
      );
    });
  });

  it.each(lateDomains.map((make) => [make().name, make]))(
    'of %s agrees with the model as a guess fails',
    (_, make) => {
      const property = fc.property(
        commands(60),
        fc.integer({ min: 45, max: 58 }),
        fc.constantFrom(2, 5, 16),
        (sequence, late, capacity) => run(flavour, make(late), capacity, 60, sequence),
      );
      fc.assert(property, { numRuns: 2 * RUNS });
    },
  );
});
