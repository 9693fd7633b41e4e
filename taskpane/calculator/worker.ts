/** The worker's script. It answers each request on the port that comes with it. */
import { explain } from "../state/tasks";
import type { Reply, Request } from "./calculator";
import { direct } from "./direct";

globalThis.onmessage = async ({ data: { job, takenNames }, ports: [port] }: MessageEvent<Request>) => {
  const reply = (message: Reply) => port?.postMessage(message);
  try {
    const work = takenNames
      ? direct.layOut(job, takenNames, (...progress) => reply({ progress }))
      : direct.preview(job);
    reply({ result: await work });
  } catch (error) {
    reply({ failure: explain(error) });
  }
};
