import { Worker } from 'node:worker_threads';
import type { Question } from '../logic/question.js';
import { Control } from './control.js';
import { type Jobs, piecesOf } from './jobs.js';

/** The heaps of all workers together. As much again goes to typed arrays and external provers. */
const TOTAL_HEAP_MB = 2000;
const LEAST_HEAP_MB = 100;
/** The engines recurse over formulas, which may nest 10,000 deep. */
const STACK_MB = 256;

export type Completion<T> =
  { readonly reply: T } | { readonly death: NodeJS.ErrnoException } | { readonly isStopped: true };

/** Worker threads, started on demand and kept between jobs so that their compiled code stays warm. */
export class WorkerPool {
  readonly heapMegabytes: number;
  private readonly idle: Worker[] = [];

  /** `patienceMs` is how long a stopped worker may take to notice, before it is discarded. */
  constructor(
    cores: number,
    private readonly patienceMs = 10,
  ) {
    this.heapMegabytes = Math.max(LEAST_HEAP_MB, Math.floor(TOTAL_HEAP_MB / cores));
  }

  async run<Kind extends keyof Jobs>(
    job: { kind: Kind; question: Question; request: Jobs[Kind]['request'] },
    stop?: AbortSignal,
    control: Control = new Control(),
  ): Promise<Completion<Jobs[Kind]['reply']>> {
    if (stop?.aborted) return { isStopped: true };
    const worker = this.idle.pop() ?? this.start();
    let patience: NodeJS.Timeout | undefined;
    let onStop = (): void => {};
    const completion = await new Promise<Completion<Jobs[Kind]['reply']>>((resolve) => {
      onStop = () => {
        control.stop();
        patience = setTimeout(resolve, this.patienceMs, { isStopped: true });
      };
      stop?.addEventListener('abort', onStop);
      worker.once('message', (reply) => resolve({ reply }));
      worker.removeAllListeners('error').on('error', (death) => resolve({ death }));
      worker.postMessage({ pieces: piecesOf(job.question), ...job, control: control.buffer });
    });
    clearTimeout(patience);
    stop?.removeEventListener('abort', onStop);
    if ('reply' in completion) this.idle.push(worker);
    else await worker.terminate();
    return completion;
  }

  async close(): Promise<void> {
    await Promise.all(this.idle.splice(0).map((worker) => worker.terminate()));
  }

  private start(): Worker {
    const resourceLimits = { maxOldGenerationSizeMb: this.heapMegabytes, stackSizeMb: STACK_MB };
    // The caller's own flags, such as --input-type, would keep a worker from starting.
    return new Worker(new URL('./worker.cjs', import.meta.url), { resourceLimits, execArgv: [] });
  }
}
