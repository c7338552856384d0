import { CATALOG, type Catalog, FOLDER, RECEIVER } from '../../../../plugins/search/format.ts';
import { find, type Results } from './find.ts';
import { Store } from './store.ts';

/** Searches the index of the site at an address. Its files load as scripts, which works from disk too. */
export class Connection {
  private readonly received = new WeakMap<Element, unknown>();
  private readonly files = new Map<string, Promise<unknown>>();
  private catalog: Promise<Catalog> | undefined;

  constructor(private readonly root: URL) {
    const receive = (data: unknown): unknown =>
      document.currentScript && this.received.set(document.currentScript, data);
    Object.assign(window, { [RECEIVER]: receive });
  }

  /** Each download waits for `wanted`, and is dropped if that fails. What is already loaded answers at once. */
  async search(query: string, count: number, wanted: () => Promise<void>): Promise<Results> {
    const load = async <Data>(name: string): Promise<Data> => {
      if (!this.files.has(name)) await wanted();
      const file = this.files.get(name) ?? this.fetch(`${name}.js`);
      this.files.set(name, file);
      file.catch(() => this.files.delete(name));
      return file as Promise<Data>;
    };
    const attempt = async (): Promise<Results> => {
      // The catalog is the only file without a content hash in its name, so it must not come from a cache.
      this.catalog ??= this.fetch(`${CATALOG}.js?${Date.now()}`) as Promise<Catalog>;
      return find(new Store(await this.catalog, load), query, count);
    };
    try {
      return await attempt();
    } catch {
      await wanted();
      // A file that is missing has most likely been replaced by a new build.
      this.catalog = undefined;
      return attempt();
    }
  }

  private fetch(file: string): Promise<unknown> {
    const script = document.createElement('script');
    script.src = new URL(FOLDER + file, this.root).href;
    document.head.append(script);
    return new Promise((resolve, reject) => {
      const settle = (): void => {
        script.remove();
        if (this.received.has(script)) resolve(this.received.get(script));
        else reject(new Error(`${script.src} did not load`));
      };
      script.addEventListener('load', settle);
      script.addEventListener('error', settle);
    });
  }
}
