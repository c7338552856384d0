// A fast first split of text into runs of word bytes. Runs repeat across a site, so each is tokenized only once.

/** The bytes that a word may hold, or that the tokenizer looks at beside one. */
const IN_RUN = Uint8Array.from({ length: 256 }, (_, code) =>
  Number(code > 127 || /[\w.:+#-]/.test(String.fromCharCode(code))),
);

const FULL_STOP = 46;
const COLON = 58;
const BACKSLASH = 92;
const LETTER_U = 117;

/**
 * What each run stands for. Runs are known by two hashes of their bytes, because making a string of each, to
 * look it up in a Map, was most of the cost of indexing.
 */
export class Runs<T> {
  private readonly meanings: T[] = [];
  /** Three numbers to a slot: the two hashes, and one more than the index of the meaning. */
  private slots = new Int32Array(3 * 2048);
  private readonly learn: (run: string) => T;

  constructor(learn: (run: string) => T) {
    this.learn = learn;
  }

  /** `bytes` are JSON, in which nothing that is escaped can be part of a word. */
  each(bytes: Buffer, visitor: { addRun(meaning: T): void }): void {
    for (let start = 0, at = 0; at < bytes.length; start = ++at) {
      let one = 0;
      let other = 0;
      for (; at < bytes.length; at++) {
        const byte = bytes[at] as number;
        if (IN_RUN[byte] === 0) break;
        one = Math.imul(one ^ byte, 0x01000193) + 1;
        other = Math.imul((other << 5) ^ (other >>> 27) ^ byte, 0x5bd1e995);
      }
      const end = at;
      if (bytes[at] === BACKSLASH) at += bytes[at + 1] === LETTER_U ? 5 : 1;
      if (end === start) continue;
      const slot = this.find(one | 0, other);
      const known = this.slots[slot + 2] as number;
      visitor.addRun(known > 0 ? (this.meanings[known - 1] as T) : this.add(slot, one | 0, other, bytes, start, end));
    }
  }

  private find(one: number, other: number): number {
    const { slots } = this;
    const mask = slots.length / 3 - 1;
    for (let index = (other ^ (other >>> 15)) & mask; ; index = (index + 1) & mask) {
      const slot = 3 * index;
      if (slots[slot + 2] === 0 || (slots[slot] === one && slots[slot + 1] === other)) return slot;
    }
  }

  private add(slot: number, one: number, other: number, bytes: Buffer, start: number, end: number): T {
    const last = bytes[end - 1];
    const meaning = this.learn(bytes.toString('utf8', start, last === FULL_STOP || last === COLON ? end - 1 : end));
    this.fill(slot, one, other, this.meanings.push(meaning));
    if (6 * this.meanings.length > this.slots.length) this.grow();
    return meaning;
  }

  private fill(slot: number, one: number, other: number, known: number): void {
    this.slots[slot] = one;
    this.slots[slot + 1] = other;
    this.slots[slot + 2] = known;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(4 * old.length);
    for (let slot = 0; slot < old.length; slot += 3) {
      const [one, other, known] = [old[slot] as number, old[slot + 1] as number, old[slot + 2] as number];
      if (known > 0) this.fill(this.find(one, other), one, other, known);
    }
  }
}
