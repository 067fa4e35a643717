// The reader of JavaScript and TypeScript.
import type { Sources, Tree } from "../language.js";
import { type Import, type ImportProblem, noneLeftOut } from "../model.js";
import { pathFrom } from "../project/paths.js";
import { Linker } from "./link.js";
import { loadProject, type Module, type Project } from "./load.js";
import type { Loading } from "./loading.js";
import type { Site } from "./scan/types.js";

const ASSET =
  /\.(json|wasm|node|s[ac]ss|less|styl|p?css|svg|png|jpe?g|gif|webp|avif|ico|woff2?|[ot]tf|txt|md|html|ya?ml|graphql|gql|mp[34]|wav|webm)(\?.*)?$/i;

function problemOfFile({ id: file, error, isSkipped }: Module): ImportProblem[] {
  if (isSkipped)
    return [{ type: "unparsed", cause: "skipped", file, line: 1, message: "was not read, as the run was stopped" }];
  if (!error) return [];
  const message = `does not parse, so imports may be missed: ${error.message}`;
  return [{ type: "unparsed", file, line: error.line, message, detail: error.message }];
}

function problemOfSite(tree: Tree, project: Project, module: Module, site: Site, isCode: boolean): ImportProblem {
  const { specifier, line } = site;
  const place = { file: module.id, line };
  if (site.isComputed)
    return { type: "unresolved", cause: "computed", ...place, message: "imports a path that is computed at run time" };
  const what = isCode ? "is in a language that is not read" : "leads to no file";
  const message = `imports ${JSON.stringify(specifier)}, which ${what}`;
  const problem: ImportProblem = {
    type: "unresolved",
    ...(isCode && { cause: "unreadable" }),
    ...place,
    message,
    specifier,
  };
  if (ASSET.test(specifier)) return { ...problem, isAsset: true };
  const folder = isCode ? undefined : project.resolver.likelyFolder(module.job.path, specifier);
  return folder === undefined ? problem : { ...problem, likelyFolder: pathFrom(tree.root, folder) };
}

export async function readJavaScript(tree: Tree): Promise<Sources> {
  const project = await loadProject(tree);
  const { modules, assumed } = project;
  const linker = new Linker(modules);
  const leftOut = noneLeftOut();
  const problems: ImportProblem[] = [];
  const imports = new Map<Site, Import>();
  for (const module of modules) {
    problems.push(...problemOfFile(module));
    for (const [number, site] of [...module.sites.entries()].sort(([, one], [, other]) => one.line - other.line)) {
      const target = module.targets[number];
      const kind =
        typeof target === "object" ? linker.kindOf(site, target) : site.needs?.length === 0 ? "type" : site.kind;
      const counts = kind === "static" || tree.counts === "all";
      if (site.isComputed) {
        const isHarmless = !counts || ASSET.test(site.specifier) || tree.isExternal(module.id);
        if (isHarmless) leftOut.computed++;
        else problems.push(problemOfSite(tree, project, module, site, false));
      } else if (target === "excluded") leftOut.excluded++;
      else if (target === "foreign" || (site.isImplicit && (typeof target === "string" || target === module))) continue;
      else if (target === "unresolved" && tree.isExternal(site.specifier)) continue;
      else if (!counts) leftOut[kind]++;
      else if (typeof target === "object") imports.set(site, linker.describe(module, site, target, kind));
      else problems.push(problemOfSite(tree, project, module, site, target === "unreadable"));
    }
  }
  let loading: Loading | undefined;
  return {
    modules,
    imports: [...imports.values()],
    leftOut,
    problems,
    assumed,
    async markUses(tangles) {
      loading = new (await import("./loading.js")).Loading(modules, linker, imports, tangles);
      await loading.trace(tree.context.budget);
    },
    loadModel: () => (loading?.readsAtLoad ? loading.model : new Map()),
    findMoves: async (context) =>
      loading ? (await import("./moves/moves.js")).findMoves(loading, linker, context) : [],
  };
}
