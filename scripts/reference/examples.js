// A shared member has an example for each family of collection. A class's page shows the one for its own.

/** The class whose examples hold for each of these too, once renamed. The tests run them so. */
const KIN = {
  OrderedMultiSet: 'OrderedSet',
  BigList: 'OrderedSet',
  OrderedMultiMap: 'OrderedMap',
  ValueOrderedMap: 'OrderedMap',
};

/** An example of a shared member as the page of one class shows it, or null if it is for another family. */
export function exampleFor(className, code) {
  const suited = className in KIN ? code.replaceAll(`new ${KIN[className]}`, `new ${className}`) : code;
  return suited.includes(`new ${className}`) ? suited : null;
}
