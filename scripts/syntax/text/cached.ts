interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value under a key, which is computed and stored if there is none yet. */
export function getOrCompute<Key, Value>(
  store: Store<Key, Value>,
  key: Key,
  compute: (key: Key) => Value,
): Value {
  let value = store.get(key);
  if (value === undefined && !store.has(key)) store.set(key, (value = compute(key)));
  return value as Value;
}

/** Memoises a function of one object. A call that recurses to its own argument gets `inCycle`. */
export function cached<Key extends object, Value>(
  compute: (key: Key) => Value,
  inCycle?: Value,
): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    if (!cache.has(key)) {
      if (inCycle !== undefined) cache.set(key, inCycle);
      cache.set(key, compute(key));
    }
    return cache.get(key) as Value;
  };
}

/** Memoises a function without arguments. */
export function once<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => (known ??= { value: compute() }).value;
}
