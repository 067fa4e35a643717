import type { Graph, SolveResult } from "@feedarc/graph-core";
import type { JobCommand, TaskContext } from "@feedarc/jobs";

/** A resumed search gets at least this share of its time limit. */
const LEAST_SHARE = 0.05;

/** Only a search with a time limit resumes: any other must start afresh to give the answer that its seed fixes. */
async function resumable({ flags, checkpoints }: TaskContext, graph: Graph): Promise<SolveResult | undefined> {
  if (checkpoints.earlier === undefined || flags.timeLimit === undefined) return undefined;
  const { parseResult, verify } = await import("@feedarc/solver");
  try {
    const result = parseResult(checkpoints.earlier);
    return result.seconds >= 0 && verify(graph, result).valid ? result : undefined;
  } catch {
    return undefined;
  }
}

/** `feedarc solve`, with checkpoints. */
export async function search(task: TaskContext, graph: Graph): Promise<SolveResult> {
  const { flags, live, checkpoints } = task;
  const { answerSolve } = await import("@feedarc/cli-kit/solve");
  const earlier = await resumable(task, graph);
  const timeLimit = Number(flags.timeLimit);
  const whole = (result: SolveResult) => ({
    ...result,
    ...(earlier && {
      options: { ...result.options, timeLimit },
      seconds: earlier.seconds + result.seconds,
      resumedAfter: earlier.seconds,
    }),
  });
  const result = await answerSolve(graph, flags, {
    ...live,
    ...(earlier && { start: earlier, timeLimit: Math.max(timeLimit - earlier.seconds, LEAST_SHARE * timeLimit) }),
    checkpointSeconds: checkpoints.seconds,
    onCheckpoint: (soFar) => checkpoints.save(whole(soFar)),
  });
  return whole(result);
}

export const solveJob: JobCommand = {
  singleSearch: true,
  answer: async (task) => search(task, await task.graph()),
  /** An empty graph makes the solver check its options and do no more. */
  async check({ keep: _keep, start: _start, ...flags }) {
    const [{ answerSolve }, { graphFromArcs }] = await Promise.all([
      import("@feedarc/cli-kit/solve"),
      import("@feedarc/graph-core"),
    ]);
    await answerSolve(graphFromArcs([]), flags, { notice() {} });
  },
};
