import type { Graph } from "@feedarc/graph-core";
import type { JobCommand } from "@feedarc/jobs";
import { search, solveJob } from "./solve.js";

export const drawJob: JobCommand = {
  singleSearch: true,
  check: solveJob.check,
  async answer(task) {
    const { graph, path, flags, live, checkpoints } = task;
    const [{ drawingOf }, { pictureBytes }] = await Promise.all([
      import("../commands/draw-action.js"),
      import("@feedarc/viz-layout/node"),
    ]);
    async function searchAndSave(problem: Graph) {
      const result = await search(task, problem);
      // The drawing that follows may take longer than a stopped task is given.
      if (live.signal.aborted) checkpoints.save(result);
      return result;
    }
    const { result, drawing } = await drawingOf(graph, flags, { ...live, search: searchAndSave }, path);
    const picture = async (name: string) => Buffer.from(await pictureBytes(drawing, name)).toString();
    task.setDrawing({ svg: await picture("graph.svg"), html: await picture("graph.html") });
    return result;
  },
};
