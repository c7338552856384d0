// Lets synchronous code use modules that are loaded by `import()`, and only if it turns out to need them.

/** Thrown by a getter whose module has yet to be loaded. `whenLoaded` catches it, and nothing else may. */
export class NotLoaded extends Error {
  readonly load: () => Promise<void>;

  constructor(load: () => Promise<void>) {
    super('a module that is loaded on demand was first asked for outside whenLoaded()');
    this.load = load;
  }
}

/** A getter for a module. It must first be called within `whenLoaded`. */
export function onDemand<T extends object>(load: () => Promise<T>): () => T {
  let loaded: T | undefined;
  return () => {
    if (loaded) return loaded;
    throw new NotLoaded(async () => {
      loaded = await load();
    });
  };
}

/** Runs `work`. If that asks for a module which is not loaded, loads it and starts over, so `work` must bear repeating. */
export async function whenLoaded<T>(work: () => T): Promise<T> {
  for (;;) {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof NotLoaded)) throw error;
      await error.load();
    }
  }
}
