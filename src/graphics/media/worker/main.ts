// The entry of the script that an image worker runs. It answers each job with one reply.

import { type Job, type Reply, runJob } from "./job.js";

interface WorkerScope {
  onmessage: (event: { data: Job }) => void;
  postMessage(reply: Reply, transfer: unknown[]): void;
}

const scope = globalThis as unknown as WorkerScope;

scope.onmessage = ({ data }) => {
  runJob(data).then(
    (frames) => scope.postMessage(frames, [...new Set(frames.bitmaps.map((bitmap) => bitmap.data.buffer))]),
    (error: Error) => scope.postMessage({ error: error.message }, []),
  );
};
