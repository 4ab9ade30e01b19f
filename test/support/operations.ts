// Every member that the model mirrors, as [method, arguments] for a draw of { rank, other, tag, ranks, operand }.

export const ALGEBRA = ['union', 'intersection', 'difference', 'symmetricDifference'];
export const RELATIONS = [
  'isSubsetOf',
  'isProperSubsetOf',
  'isSupersetOf',
  'isProperSupersetOf',
  'isDisjointFrom',
  'isEqualTo',
];

const each = (methods, ...args) =>
  (typeof methods === 'string' ? methods.split(' ') : methods).map((method) => [method, args]);

export function reads(flavour, domain, { rank, other, tag }) {
  const key = domain.key(rank, tag);
  return [
    ...each('size first last getFirst getLast toArray toJSON keys values entries'),
    ...each(
      'has tryGetItem indexOf binarySearch bisectLeft bisectRight floor ceiling lower higher inRange',
      key,
    ),
    ...each('keys values entries', { gte: key, lt: domain.key(other), reverse: tag % 2 === 0 }),
    ...each('values', {
      gt: tag % 3 ? key : undefined,
      lte: tag < 2 ? domain.key(other) : undefined,
      reverse: tag > 1,
    }),
    ...each('keys', { gt: domain.key(rank - 2 + tag), gte: key }),
    ...each('at elementAt', rank),
    ...each('at elementAt slice', -other - 1),
    ['slice', [rank, other]],
    ['slice', [rank - 8, -other]],
    ['binarySearchBy', [(stored) => domain.rank(stored) - rank]],
    ['binarySearchBy', [(stored) => (domain.rank(stored) >> 2) - (rank >> 2)]],
    ['nearest', [key, (a, b) => domain.rank(a) - domain.rank(b)]],
    ...(flavour.isMulti ? each('count lastIndexOf', key) : []),
    ...(flavour.name === 'multiset' ? [...each('indexOfIdentical', key), ...each('distinct')] : []),
    ...(flavour.name === 'multimap'
      ? [...each('getAll', key), ...each('hasEntry', key, tag), ...each('distinctKeys groups')]
      : []),
    ...(flavour.isMap
      ? [
          ...each('get floorKey ceilingKey lowerKey higherKey', key),
          ...each('keyAt valueAt', rank - 8),
          ...each('firstKey lastKey firstValue lastValue'),
          ['indexOfValue', [tag]],
        ]
      : []),
  ];
}

export function derivations(flavour, domain, { rank, other, tag }) {
  const [from, to] = [domain.key(rank), domain.key(other)];
  return [
    ...each('reversed clone'),
    ['with', flavour.isMap ? [domain.key(rank, tag), tag] : [domain.key(rank, tag)]],
    ['without', [domain.key(rank, tag)]],
    ['filter', [(value, key) => value === tag || (domain.rank(key) + 9) % (other + 2) > tag]],
    ...(flavour.isMap ? each('mapValues', (value, key) => (value ? domain.rank(key) : tag)) : []),
    ['cloneContents', [(value) => value]],
    ['range', [from, to]],
    ['range', [from, to, { fromInclusive: tag % 2 === 0, toInclusive: tag < 2 }]],
    ['within', [{ gt: from, lte: to }]],
    ['within', [{ gt: domain.key(rank - 2 + tag), gte: from, lt: tag % 2 ? to : undefined }]],
    ['rangeBy', [(stored) => (domain.rank(stored) >> 3) - (rank >> 3)]],
    ...(domain.name === 'pairs' ? each('prefixRange', from.slice(0, tag % 3), to.slice(0, other % 3)) : []),
    ...each('rangeFrom rangeTo', from),
    ...each('rangeFrom rangeTo', from, { inclusive: tag % 2 === 0 }),
    ...(flavour.isMulti ? each('equalRange', from) : []),
  ];
}

export const itemsFor = (flavour, domain, ranks, tag = 0) =>
  ranks.map((rank, i) => flavour.item(domain.key(rank, (tag + i) % 4), (tag + i) % 5 || null));

export function writes(flavour, domain, { rank, other, tag, ranks }) {
  const key = domain.key(rank, tag);
  const items = itemsFor(flavour, domain, ranks, tag);
  const isDoomed = (stored) => (domain.rank(stored) + 9) % (other + 2) < tag;
  return [
    ...each('removeFirst removeLast shift pop clear'),
    ['delete', [key]],
    ['removeAt', [rank]],
    ['deleteSlice', [rank - 4, other - 6]],
    ['deleteMany', [ranks.map((doomed) => domain.key(doomed, tag))]],
    ...(flavour.name === 'multimap' ? [...each('add deleteEntry', key, tag), ...each('deleteAll', key)] : []),
    ...(flavour.name === 'map'
      ? [
          ...each('set tryAdd getOrInsert', key, tag || undefined),
          ['getOrInsertComputed', [key, domain.rank]],
          ['update', [key, (value) => (value ? null : tag)]],
        ]
      : []),
    ...(flavour.isMap
      ? [
          [`${flavour.adder}Many`, [items]],
          ['deleteWhere', [(value, stored) => value === tag || isDoomed(stored)]],
        ]
      : [
          ...each(flavour.isMulti ? 'add deleteAll deleteIdentical' : 'add addOrReplace tryAdd', key),
          ['addMany', [items]],
          ['deleteWhere', [isDoomed]],
        ]),
  ];
}

/** The operations between two collections that leave both as they are. */
export function pureAlgebra(flavour, operand) {
  if (!flavour.isMap) return each([...ALGEBRA, ...RELATIONS, ...(flavour.isMulti ? ['sum'] : [])], operand);
  if (flavour.isMulti) return each('clone');
  const combine = (mine, theirs, key) => `${mine}${theirs}${typeof key}`.slice(-12);
  return [
    ...each('union intersection difference diff isEqualTo', operand),
    ...each('union intersection', operand, combine),
  ];
}

export function inPlaceAlgebra(flavour, operand) {
  if (flavour.isMap) return each(`${flavour.adder}Many`, operand);
  const names = [...ALGEBRA, ...(flavour.isMulti ? ['sum'] : [])].map((name) => `${name}With`);
  return each([...names, 'addMany', 'deleteMany'], operand);
}
