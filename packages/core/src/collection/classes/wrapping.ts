// Making a collection's clones and views. They are instances of the library's class, even from one of a subclass.
import { exposeContents } from '../../support/contents.js';
import { type Scope, SCOPE } from '../views/scope.js';

const CLASS = Symbol('class');
const VIEW = Symbol('view');

type Wrapping<Self> = Record<typeof CLASS | typeof VIEW, new (scope: Scope) => Self>;

/** Every class that is ordered by key calls this once. Its constructor must take a scope for its first argument. */
export function registerClass(Class: { readonly prototype: object }): void {
  // Views are made by this one flat constructor, because the class's own chain of `super` calls would cost as much as a
  // short read.
  const View = function (this: Iterable<unknown> & { [SCOPE]: Scope }, scope: Scope): void {
    this[SCOPE] = scope;
    exposeContents(this);
  };
  View.prototype = Class.prototype;
  Object.defineProperties(Class.prototype, { [CLASS]: { value: Class }, [VIEW]: { value: View } });
}

/** A new collection of the receiver's class, around a tree of its own. */
export function wrapLike<Self>(receiver: object, scope: Scope): Self {
  return new (receiver as Wrapping<Self>)[CLASS](scope);
}

/** A view of the receiver's class. */
export function viewLike<Self>(receiver: object, scope: Scope): Self {
  return new (receiver as Wrapping<Self>)[VIEW](scope);
}
