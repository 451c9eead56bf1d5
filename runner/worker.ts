/** The entry point of a worker thread. It takes files until none is left, and posts each visit. */
import { parentPort, workerData } from 'node:worker_threads';
import { withTextReceipts } from './cache/receipts.js';
import { Claims } from './claims.js';
import { Visitor } from './visitor.js';
import type { WorkerData, WorkerMessage } from './worker-pool.js';

const { plan, isCaching, claims: shared, thread, start, first } = workerData as WorkerData;
const claims = new Claims(shared.paths, shared.memory);
const visitor = new Visitor(plan);
const { history } = visitor;

function answer(path: string): void {
  const visit = visitor.visit(path);
  const message: WorkerMessage = [
    path,
    isCaching ? withTextReceipts(visit, history.project) : visit,
  ];
  parentPort?.postMessage(message);
  // Each file is visited as if no other had been rewritten.
  history.rewind(0);
}

if (first !== undefined) answer(first);
for (let count = 0; count < claims.paths.length; count++) {
  const next = claims.paths.at(start - count) as string;
  for (const path of claims.takeWithParsed(next, thread, history.project)) answer(path);
}
