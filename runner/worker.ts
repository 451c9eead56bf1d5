/** The entry point of a worker thread. It answers each path with a visit. */
import { parentPort, workerData } from 'node:worker_threads';
import { withTextReceipts } from './cache/receipts.js';
import { Visitor } from './visitor.js';
import type { WorkerData } from './worker-pool.js';

const { plan, isCaching } = workerData as WorkerData;
const visitor = new Visitor(plan);

parentPort?.on('message', (path: string) => {
  const visit = visitor.visit(path);
  parentPort?.postMessage(isCaching ? withTextReceipts(visit, visitor.history.project) : visit);
  // Each file is visited as if no other had been rewritten.
  visitor.history.rewind(0);
});
