/**
 * Everything that the packages export.
 *
 * @module API
 */
export * from '@ordered-collections/core';
export * from '@ordered-collections/list';
export * from '@ordered-collections/map';
export * from '@ordered-collections/multimap';
export * from '@ordered-collections/multiset';
export * from '@ordered-collections/queue';
export * from '@ordered-collections/ranges';
export * from '@ordered-collections/summary';
export * from '@ordered-collections/value-map';
