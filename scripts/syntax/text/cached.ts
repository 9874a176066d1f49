/** Works a thing out once for each object. */
export function cached<Key extends object, Value>(
  workOut: (key: Key) => Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, workOut(key));
    return cache.get(key) as Value;
  };
}
