// The languages that a tree may hold. To read one more, give its line a `read`.
import type { Language } from "./language.js";

const language = (name: string, extensions: string, read?: Language["read"]): Language => ({
  name,
  extensions: extensions.split(" "),
  read,
});

export const JAVASCRIPT = language(
  "JavaScript or TypeScript",
  "js jsx mjs cjs ts tsx mts cts vue svelte astro",
  async (tree) => (await import("./javascript/read.js")).readJavaScript(tree),
);

export const LANGUAGES: readonly Language[] = [
  JAVASCRIPT,
  language("Python", "py pyi", async (tree) => (await import("./python/read.js")).readPython(tree)),
  language("C or C++", "c cc cpp cxx"),
  language("C#", "cs"),
  language("Clojure", "clj cljs cljc"),
  language("CoffeeScript", "coffee litcoffee"),
  language("Dart", "dart"),
  language("Elixir or Erlang", "ex erl"),
  language("Elm", "elm"),
  language("Glimmer", "gjs gts"),
  language("Go", "go"),
  language("Haskell", "hs"),
  language("Java", "java"),
  language("Julia", "jl"),
  language("Kotlin", "kt"),
  language("Lua", "lua"),
  language("Marko", "marko"),
  language("Objective-C or MATLAB", "m mm"),
  language("OCaml or ReScript", "ml res"),
  language("Perl", "pm"),
  language("PHP", "php"),
  language("Ruby", "rb"),
  language("Rust", "rs"),
  language("Scala", "scala"),
  language("Swift", "swift"),
  language("Zig", "zig"),
];

const BY_EXTENSION = new Map(LANGUAGES.flatMap((each) => each.extensions.map((extension) => [extension, each])));

export const extensionOf = (path: string): string => /\.(\w+)$/.exec(path)?.[1] ?? "";

export const languageOf = (path: string): Language | undefined => BY_EXTENSION.get(extensionOf(path));
