import { runInNewContext } from 'node:vm';

/** Runs a user's function, and fails if it loops or waits for ever. A loop after an `await` cannot be stopped. */
export async function withinTime<T>(seconds: number, work: () => T): Promise<Awaited<T>> {
  const tooLong = new Error(`it did not finish within ${seconds} seconds`);
  let giveUp: (error: Error) => void = () => {};
  const givenUp = new Promise<never>((_, reject) => {
    giveUp = reject;
  });
  // With nothing left to wait for, Node would end without a word.
  const stuck = (): void => giveUp(new Error('it waits for something that can never happen, such as itself'));
  const timer = setTimeout(giveUp, seconds * 1000, tooLong).unref();
  process.once('beforeExit', stuck);
  try {
    // Only a script's time limit can interrupt a loop.
    return await Promise.race([runInNewContext('work()', { work }, { timeout: seconds * 1000 }) as T, givenUp]);
  } catch (error) {
    const code = (error as { code?: unknown } | null)?.code;
    throw code === 'ERR_SCRIPT_EXECUTION_TIMEOUT' ? tooLong : error;
  } finally {
    clearTimeout(timer);
    process.off('beforeExit', stuck);
  }
}
