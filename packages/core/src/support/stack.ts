// The most frames of the library that may lie between a user's call and an error. The deepest are those of a sort.
const OWN_FRAMES = 64;

/**
 * Makes an error whose stack reaches the user's call. V8 and JavaScriptCore keep only `Error.stackTraceLimit` frames,
 * by default ten in V8, and a comparer is often called deeper in the library than that. So the limit is raised for as
 * long as it takes to make the error. Where `Error` is frozen, `Reflect.set` does nothing, and the stack is the usual.
 */
export function newError<E extends Error>(
  Type: new (message: string, options?: ErrorOptions) => E,
  message: string,
  options?: ErrorOptions,
): E {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  // Other engines have no limit to raise, and a limit of 0 means that the application wants no stacks.
  if (typeof limit !== 'number' || limit <= 0) return new Type(message, options);
  Reflect.set(Error, 'stackTraceLimit', limit + OWN_FRAMES);
  try {
    return new Type(message, options);
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}
